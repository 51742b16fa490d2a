/* Reads Smap's own XML formats against their RELAX NG schemas, and writes them. */
#pragma once

#include <libxml/tree.h>
#include <smap.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

/* Parses the file. Nothing is fetched, and a DOCTYPE is refused. */
xmlDoc *xml_file_read (const char *path, GError **error);

/* The same for text that is at hand. @path is only for messages. */
xmlDoc *xml_file_parse (const char *text, gsize length, const char *path, GError **error);

xmlDoc *xml_file_new (const char *root, guint version);
char *xml_file_to_text (xmlDoc *document, gboolean indent);

/* Refuses another root, and any version but 1 to @newest. */
gboolean xml_file_check_root (xmlDoc *document, const char *name, guint newest, GError **error);

/* Refuses unknown and missing elements and attributes, naming the nearest valid one: libxml2's own
 * messages do not. The schema must spell out each element in place, with no <ref>. */
gboolean xml_file_check_names (xmlDoc *document, xmlDoc *schema, GError **error);

/* The full validation. */
gboolean xml_file_validate (xmlDoc *document, xmlDoc *schema, GError **error);

/* xml-node.c */

/* Borrowed from the node; NULL if it is absent. */
const char *xml_attribute (const xmlNode *node, const char *name);
gboolean xml_is (const xmlNode *node, const char *name);
gboolean xml_is_true (const xmlNode *node, const char *attribute);

/* The text within it, and the element as markup. Both are new text; the first is "" for NULL. */
char *xml_content (const xmlNode *node);
char *xml_to_text (xmlNode *node);

/* The first child of that name; with @attribute, the first in which that is @value. */
xmlNode *xml_find_child (xmlNode *parent, const char *name, const char *attribute,
                         const char *value);

/* One prefixes the node's file and line to @error, and the other sets it so. Both return FALSE. */
gboolean xml_blame (const xmlNode *node, GError **error);
G_GNUC_PRINTF (3, 4)
gboolean xml_refuse (const xmlNode *node, GError **error, const char *format, ...);

/* Replaces what XML cannot hold: invalid UTF-8, most control characters, U+FFFE and U+FFFF. */
char *xml_fit (const char *text);

/* A NULL @value removes the attribute. */
void xml_set (xmlNode *node, const char *name, const char *value);
void xml_set_number (xmlNode *node, const char *name, double value);
void xml_set_colour (xmlNode *node, const char *name, SmapColour colour);

/* Adds an element with name and value pairs, ended by a NULL name. NULL values are left out. */
G_GNUC_NULL_TERMINATED xmlNode *xml_add (xmlNode *parent, const char *element, const char *text,
                                         ...);
