/* Reads Smap's own XML formats against their RELAX NG schemas. */
#pragma once

#include <libxml/tree.h>
#include <smap.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

/* Parses the file. Nothing is fetched, and a DOCTYPE is refused. */
xmlDoc *xml_file_read (const char *path, GError **error);

/* Refuses unknown and missing elements and attributes, naming the nearest valid one: libxml2's own
 * messages do not. The schema must spell out each element in place, with no <ref>. */
gboolean xml_file_check_names (xmlDoc *document, xmlDoc *schema, const char *path, GError **error);

/* The full validation. */
gboolean xml_file_validate (xmlDoc *document, xmlDoc *schema, const char *path, GError **error);

/* Borrowed from the node; NULL if it is absent. */
const char *xml_attribute (const xmlNode *node, const char *name);
gboolean xml_is (const xmlNode *node, const char *name);
