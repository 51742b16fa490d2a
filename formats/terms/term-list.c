#include "term-list.h"

#include <string.h>

static void
clear_entry (gpointer data)
{
  TermEntry *entry = data;
  g_free (entry->term);
  g_free (entry->replacement);
}

/* Leaves @cursor on the character that ends the term. */
static char *
read_term (const char **cursor, const char *ends)
{
  GString *term = g_string_new (NULL);
  for (; !strchr (ends, **cursor); (*cursor)++) {
    *cursor += **cursor == '\\' && (*cursor)[1];
    g_string_append_c (term, **cursor);
  }
  return g_strstrip (g_string_free (term, FALSE));
}

GArray *
term_list_parse (const char *text, gboolean has_replacements)
{
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (TermEntry));
  g_array_set_clear_func (entries, clear_entry);
  while (text && *text) {
    TermEntry entry = { read_term (&text, has_replacements ? ";=" : ";") };
    if (*text == '=') {
      text++;
      entry.replacement = read_term (&text, ";");
    }
    text += *text == ';';
    if (*entry.term || entry.replacement)
      g_array_append_val (entries, entry);
    else
      clear_entry (&entry);
  }
  return entries;
}

void
term_list_remove (GArray *entries, const char *term)
{
  g_autofree char *unwanted = g_utf8_casefold (term, -1);
  for (guint i = entries->len; i-- > 0;) {
    g_autofree char *listed = g_utf8_casefold (g_array_index (entries, TermEntry, i).term, -1);
    if (g_str_equal (listed, unwanted))
      g_array_remove_index (entries, i);
  }
}

void
term_list_add (GArray *entries, const char *term, const char *replacement)
{
  term_list_remove (entries, term);
  TermEntry entry = { g_strdup (term), g_strdup (replacement) };
  g_array_append_val (entries, entry);
}

static void
append_term (GString *text, const char *before, const char *term)
{
  g_string_append (text, before);
  for (; *term; term++) {
    if (strchr ("\\;=", *term))
      g_string_append_c (text, '\\');
    g_string_append_c (text, *term);
  }
}

char *
term_list_write (const GArray *entries)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < entries->len; i++) {
    const TermEntry *entry = &g_array_index (entries, TermEntry, i);
    append_term (text, i ? "; " : "", entry->term);
    if (entry->replacement)
      append_term (text, " = ", entry->replacement);
  }
  return g_string_free (text, FALSE);
}
