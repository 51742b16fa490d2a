#pragma once

#include <smap.h>

/* Appends @text so that it reads back the same from an element or an attribute. The control
 * characters that XML cannot hold at all become U+FFFD. */
void append_xml_text (GString *xml, const char *text);

/* Appends ` name="text"`. */
void append_xml_attribute (GString *xml, const char *name, const char *text);
void append_xml_number (GString *xml, const char *name, double value);

/* What GraphML and GEXF call the column's type. */
const char *xml_type_of (SmapColumn *column);
