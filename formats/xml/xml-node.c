#include "xml-file.h"

const char *
xml_attribute (const xmlNode *node, const char *name)
{
  const xmlAttr *attribute = xmlHasProp (node, BAD_CAST name);
  if (!attribute)
    return NULL;
  return attribute->children ? (const char *) attribute->children->content : "";
}

gboolean
xml_is (const xmlNode *node, const char *name)
{
  return xmlStrEqual (node->name, BAD_CAST name);
}

gboolean
xml_is_true (const xmlNode *node, const char *attribute)
{
  const char *value = xml_attribute (node, attribute);
  return g_strcmp0 (value, "true") == 0 || g_strcmp0 (value, "1") == 0;
}

char *
xml_content (const xmlNode *node)
{
  xmlChar *content = node ? xmlNodeGetContent (node) : NULL;
  char *text = g_strdup (content ? (const char *) content : "");
  xmlFree (content);
  return text;
}

xmlNode *
xml_find_child (xmlNode *parent, const char *name, const char *attribute, const char *value)
{
  for (xmlNode *node = xmlFirstElementChild (parent); node; node = xmlNextElementSibling (node))
    if (xml_is (node, name) &&
        (!attribute || g_strcmp0 (xml_attribute (node, attribute), value) == 0))
      return node;
  return NULL;
}

gboolean
xml_blame (const xmlNode *node, GError **error)
{
  g_prefix_error (error, "%s:%ld: ", (const char *) node->doc->URL, xmlGetLineNo (node));
  return FALSE;
}

gboolean
xml_refuse (const xmlNode *node, GError **error, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *fault = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  smap_fail (error, SMAP_ERROR_USAGE, "%s", fault);
  return xml_blame (node, error);
}

char *
xml_fit (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *fit = g_string_new (valid);
  g_string_replace (fit, "\uFFFE", "\uFFFD", 0);
  g_string_replace (fit, "\uFFFF", "\uFFFD", 0);
  for (char *c = fit->str; *c; c++)
    if ((guchar) *c < ' ' && !strchr ("\t\n\r", *c))
      *c = ' ';
  return g_string_free (fit, FALSE);
}

void
xml_set (xmlNode *node, const char *name, const char *value)
{
  g_autofree char *fit = value ? xml_fit (value) : NULL;
  if (fit)
    xmlSetProp (node, BAD_CAST name, BAD_CAST fit);
  else
    xmlUnsetProp (node, BAD_CAST name);
}

xmlNode *
xml_add (xmlNode *parent, const char *element, const char *text, ...)
{
  g_autofree char *content = text ? xml_fit (text) : NULL;
  xmlNode *node = xmlNewTextChild (parent, NULL, BAD_CAST element, BAD_CAST content);
  va_list pairs;
  va_start (pairs, text);
  for (const char *name; (name = va_arg (pairs, const char *));)
    xml_set (node, name, va_arg (pairs, const char *));
  va_end (pairs);
  return node;
}

void
xml_set_number (xmlNode *node, const char *name, double value)
{
  char text[SMAP_NUMBER_SIZE];
  xml_set (node, name, smap_format_number (text, value));
}

void
xml_set_colour (xmlNode *node, const char *name, SmapColour colour)
{
  g_autofree char *text = (colour & 0xff) == 0xff ? g_strdup_printf ("#%06x", colour >> 8)
                                                  : g_strdup_printf ("#%08x", colour);
  xml_set (node, name, text);
}

char *
xml_to_text (xmlNode *node)
{
  xmlBuffer *buffer = xmlBufferCreate ();
  xmlNodeDump (buffer, node->doc, node, 0, FALSE);
  char *text = g_strdup ((const char *) xmlBufferContent (buffer));
  xmlBufferFree (buffer);
  return text;
}
