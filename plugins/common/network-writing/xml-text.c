#include "xml-text.h"

void
append_xml_text (GString *xml, const char *text)
{
  for (; *text; text = g_utf8_next_char (text)) {
    gunichar character = g_utf8_get_char (text);
    if (character == '&')
      g_string_append (xml, "&amp;");
    else if (character == '<')
      g_string_append (xml, "&lt;");
    else if (character == '>')
      g_string_append (xml, "&gt;");
    else if (character == '"')
      g_string_append (xml, "&quot;");
    else if (character == '\t' || character == '\n' || character == '\r')
      g_string_append_printf (xml, "&#%u;", character);
    else if (character < ' ' || character == 0xfffe || character == 0xffff)
      g_string_append_unichar (xml, 0xfffd);
    else
      g_string_append_unichar (xml, character);
  }
}

void
append_xml_attribute (GString *xml, const char *name, const char *text)
{
  g_string_append_printf (xml, " %s=\"", name);
  append_xml_text (xml, text);
  g_string_append_c (xml, '"');
}

void
append_xml_number (GString *xml, const char *name, double value)
{
  char buffer[SMAP_NUMBER_SIZE];
  append_xml_attribute (xml, name, smap_format_number (buffer, value));
}

const char *
xml_type_of (SmapColumn *column)
{
  SmapColumnType type = smap_column_type (column);
  return type == SMAP_COLUMN_INTEGER ? "long" : type == SMAP_COLUMN_NUMBER ? "double" : "string";
}
