#include "xml-text.h"

#include "xml/xml-file.h"

#include <string.h>

static void
replace (GString *text, gsize start, gsize end, const char *with)
{
  g_string_erase (text, (gssize) start, (gssize) (end - start));
  g_string_insert (text, (gssize) start, with);
}

static void
append_quoted (GString *markup, const char *value, char quote)
{
  g_autofree char *valid = xml_fit (value);
  g_string_append_c (markup, quote);
  for (const char *c = valid; *c; c++)
    if (*c == '&')
      g_string_append (markup, "&amp;");
    else if (*c == '<')
      g_string_append (markup, "&lt;");
    else if (*c == '"')
      g_string_append (markup, "&quot;");
    else if (strchr ("\t\n\r", *c))
      g_string_append_printf (markup, "&#%d;", *c);
    else
      g_string_append_c (markup, *c);
  g_string_append_c (markup, quote);
}

char *
xml_text_element (const char *element, ...)
{
  GString *markup = g_string_new (NULL);
  g_string_printf (markup, "<%s", element);
  va_list pairs;
  va_start (pairs, element);
  for (const char *name; (name = va_arg (pairs, const char *));) {
    g_string_append_printf (markup, " %s=", name);
    append_quoted (markup, va_arg (pairs, const char *), '"');
  }
  va_end (pairs);
  return g_string_free (g_string_append (markup, "/>"), FALSE);
}

void
xml_text_set (GString *text, const TextElement *element, const char *name, const char *value)
{
  const TextAttribute *old = NULL;
  for (guint i = 0; i < element->attributes->len; i++)
    if (g_str_equal (g_array_index (element->attributes, TextAttribute, i).name, name))
      old = &g_array_index (element->attributes, TextAttribute, i);
  if (g_strcmp0 (old ? old->value : NULL, value) == 0)
    return;
  g_autoptr (GString) markup = g_string_new (NULL);
  if (!old)
    g_string_printf (markup, " %s=", name);
  /* The author's quotes stay, unless the value has one of them. */
  if (value)
    append_quoted (markup, value, old && !strchr (value, '\'') ? text->str[old->open] : '"');
  if (old)
    replace (text, value ? old->open : old->start, old->end, markup->str);
  else
    g_string_insert (text, (gssize) element->attributes_end, markup->str);
}

static gsize
blanks_before (const char *text, gsize at)
{
  while (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t'))
    at--;
  return at;
}

static gboolean
begins_line (const char *text, gsize at)
{
  at = blanks_before (text, at);
  return at == 0 || text[at - 1] == '\n';
}

/* A line break of the kind that the text has, and the indent of the line on which @at lies. */
static char *
line_break_like (const char *text, gsize at, const char *deeper)
{
  while (at > 0 && text[at - 1] != '\n')
    at--;
  return g_strdup_printf ("%s%.*s%s", strstr (text, "\r\n") ? "\r\n" : "\n",
                          (int) strspn (text + at, " \t"), text + at, deeper);
}

static gsize
after_comment_beside (const char *text, gsize at)
{
  const char *next = text + at + strspn (text + at, " \t");
  const char *end = strncmp (next, "<!--", 4) == 0 ? strstr (next + 4, "-->") : NULL;
  return end ? (gsize) (end - text) + 3 : at;
}

static gsize
before_comments_above (const char *text, gsize at)
{
  for (;;) {
    gsize end = blanks_before (text, at);
    end -= end > 0 && text[end - 1] == '\n';
    end -= end > 0 && text[end - 1] == '\r';
    end = blanks_before (text, end);
    const char *start = end > 3 && strncmp (text + end - 3, "-->", 3) == 0
                            ? g_strrstr_len (text, (gssize) end - 3, "<!--")
                            : NULL;
    if (!start || !begins_line (text, start - text))
      return at;
    at = start - text;
  }
}

void
xml_text_insert (GString *text, const TextElement *parent, const TextElement *sibling,
                 const char *markup)
{
  gboolean is_indented = sibling && begins_line (text->str, sibling->start);
  g_autofree char *outer = line_break_like (text->str, parent->start, "");
  g_autofree char *inner = is_indented ? line_break_like (text->str, sibling->start, "")
                                       : line_break_like (text->str, parent->start, "  ");
  g_autofree char *line = g_strconcat (inner, markup, NULL);
  if (parent->content == parent->end) {
    g_autofree char *opened = g_strdup_printf (">%s%s</%s>", line, outer, parent->name);
    replace (text, parent->attributes_end, parent->end, opened);
    return;
  }
  gsize at = after_comment_beside (text->str, sibling ? sibling->end : parent->content);
  if (at == parent->close)
    g_string_insert (text, (gssize) at, outer);
  g_string_insert (text, (gssize) at, line);
  if (sibling && sibling->start == parent->content)
    g_string_insert (text, (gssize) sibling->start, inner);
}

void
xml_text_insert_before (GString *text, const TextElement *sibling, const char *markup)
{
  g_autofree char *line_break = line_break_like (text->str, sibling->start, "");
  g_autofree char *line = g_strconcat (markup, line_break, NULL);
  g_string_insert (text, (gssize) before_comments_above (text->str, sibling->start), line);
}

static void
erase (GString *text, gsize start, gsize end)
{
  gsize rest = end + strspn (text->str + end, " \t\r");
  if (begins_line (text->str, start) && text->str[rest] == '\n')
    replace (text, blanks_before (text->str, start), rest + 1, "");
  else
    replace (text, start, end, "");
}

void
xml_text_remove (GString *text, const TextElement *element)
{
  erase (text, element->start, element->end);
}

char *
xml_text_cut (GString *text, const TextElement *element)
{
  gsize start = before_comments_above (text->str, element->start);
  gsize end = after_comment_beside (text->str, element->end);
  char *markup = g_strndup (text->str + start, end - start);
  erase (text, start, end);
  return markup;
}

void
xml_text_collapse (GString *text, const TextElement *element)
{
  if (element->content < element->end &&
      element->content + strspn (text->str + element->content, " \t\r\n") == element->close)
    replace (text, element->attributes_end, element->end, "/>");
}
