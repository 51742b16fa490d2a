/* Finds where each element and attribute stands in the text. */
#include "xml-text.h"

#include "xml/xml-file.h"

#define SPACE " \t\r\n"

static void
clear_attribute (gpointer data)
{
  TextAttribute *attribute = data;
  g_free (attribute->name);
  g_free (attribute->value);
}

void
text_element_free (TextElement *self)
{
  g_free (self->name);
  g_array_unref (self->attributes);
  g_ptr_array_unref (self->children);
  g_free (self);
}

static gsize
skip_past (const char *text, gsize at, const char *ending)
{
  const char *found = strstr (text + at, ending);
  return found ? (gsize) (found - text) + strlen (ending) : strlen (text);
}

static gsize
next_tag (const char *text, gsize at)
{
  for (;;) {
    at += strcspn (text + at, "<");
    if (strncmp (text + at, "<!--", 4) == 0)
      at = skip_past (text, at + 4, "-->");
    else if (strncmp (text + at, "<![", 3) == 0)
      at = skip_past (text, at, "]]>");
    else if (strncmp (text + at, "<?", 2) == 0)
      at = skip_past (text, at, "?>");
    else
      return at;
  }
}

static char *
decode (const char *quoted, gsize length)
{
  g_autofree char *markup = g_strdup_printf ("<a b=%.*s/>", (int) length, quoted);
  g_autoptr (xmlDoc) document = xml_file_parse (markup, strlen (markup), "", NULL);
  return g_strdup (document ? xml_attribute (xmlDocGetRootElement (document), "b") : "");
}

static gsize
scan_attributes (TextElement *self, const char *text, gsize at)
{
  for (;;) {
    gsize name = at + strspn (text + at, SPACE), open = name + strcspn (text + name, "\"'");
    if (strchr ("/>", text[name]) || !text[open])
      return at;
    gsize end = skip_past (text, open + 1, (char[]){ text[open], '\0' });
    TextAttribute attribute = { g_strndup (text + name, strcspn (text + name, SPACE "=")),
                                decode (text + open, end - open), at, open, end };
    g_array_append_val (self->attributes, attribute);
    at = end;
  }
}

static TextElement *
scan_element (const char *text, gsize start)
{
  TextElement *self = g_new0 (TextElement, 1);
  gsize name = start + (text[start] == '<'), length = strcspn (text + name, SPACE "/>");
  self->name = g_strndup (text + name, length);
  self->start = start;
  self->attributes = g_array_new (FALSE, FALSE, sizeof (TextAttribute));
  g_array_set_clear_func (self->attributes, clear_attribute);
  self->children = g_ptr_array_new_with_free_func ((GDestroyNotify) text_element_free);
  self->attributes_end = scan_attributes (self, text, name + length);
  self->content = self->close = self->end = skip_past (text, self->attributes_end, ">");
  if (self->end < 2 || text[self->end - 2] == '/')
    return self;
  self->close = next_tag (text, self->content);
  while (text[self->close] && text[self->close + 1] != '/') {
    TextElement *child = scan_element (text, self->close);
    g_ptr_array_add (self->children, child);
    self->close = next_tag (text, child->end);
  }
  self->end = skip_past (text, self->close, ">");
  return self;
}

TextElement *
xml_text_scan (const char *text)
{
  return scan_element (text, next_tag (text, 0));
}

const char *
text_element_attribute (const TextElement *self, const char *name)
{
  for (guint i = 0; i < self->attributes->len; i++)
    if (g_str_equal (g_array_index (self->attributes, TextAttribute, i).name, name))
      return g_array_index (self->attributes, TextAttribute, i).value;
  return NULL;
}

TextElement *
text_element_find (const TextElement *self, const char *name, const char *attribute,
                   const char *value)
{
  for (guint i = self->children->len; i-- > 0;) {
    TextElement *child = self->children->pdata[i];
    if (g_str_equal (child->name, name) &&
        (!attribute || g_strcmp0 (text_element_attribute (child, attribute), value) == 0))
      return child;
  }
  return NULL;
}
