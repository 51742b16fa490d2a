/* Reads Smap's own XML formats against their RELAX NG schemas, and writes them. */
#pragma once

#include <libxml/tree.h>
#include <smap.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

/* Parses the file. Nothing is fetched, and a DOCTYPE is refused. */
xmlDoc *xml_file_read (const char *path, GError **error);

/* The same for text that is at hand. @path is only for messages. */
xmlDoc *xml_file_parse (const char *text, gsize length, const char *path, GError **error);

/* Refuses unknown and missing elements and attributes, naming the nearest valid one: libxml2's own
 * messages do not. The schema must spell out each element in place, with no <ref>. */
gboolean xml_file_check_names (xmlDoc *document, xmlDoc *schema, const char *path, GError **error);

/* The full validation. */
gboolean xml_file_validate (xmlDoc *document, xmlDoc *schema, const char *path, GError **error);

/* Borrowed from the node; NULL if it is absent. */
const char *xml_attribute (const xmlNode *node, const char *name);
gboolean xml_is (const xmlNode *node, const char *name);
gboolean xml_is_true (const xmlNode *node, const char *attribute);

/* A NULL @value removes the attribute. */
void xml_set (xmlNode *node, const char *name, const char *value);

/* Adds an element with name and value pairs, ended by a NULL name. NULL values are left out. */
G_GNUC_NULL_TERMINATED xmlNode *xml_add (xmlNode *parent, const char *element, const char *text,
                                         ...);
