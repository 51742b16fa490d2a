#include "columns.h"

#include <string.h>

static gboolean
is_placeholder (const char *text)
{
  static const char *const placeholders[] = {
    "[No abstract available]",
    "[No author name available]",
    "[No title available]",
    "No abstract available",
    "No Abstract provided",
    "Not Applicable",
    "No NIH Category available",
    "Not Available",
    "n/a",
  };
  for (guint i = 0; i < G_N_ELEMENTS (placeholders); i++)
    if (g_ascii_strcasecmp (text, placeholders[i]) == 0)
      return TRUE;
  return FALSE;
}

static void
cite (SmapSink *sink, const char *references)
{
  g_autofree char *copy = g_strdup (references);
  for (char *reference = copy, *next; reference; reference = next) {
    for (next = strchr (reference, ';'); next && next[1] != ' '; next = strchr (next + 1, ';'))
      continue;
    if (next) {
      *next = '\0';
      next += 2;
    }
    if (!strchr (reference, ' '))
      smap_sink_add_citation (sink, reference);
    gsize length = 0;
    for (const char *doi = reference; (doi = find_doi (doi, &length)); doi += length) {
      g_autofree char *key = g_strndup (doi, length);
      if (strcmp (key, reference) != 0)
        smap_sink_add_citation (sink, key);
    }
  }
}

static const char *
next_name (const char *names)
{
  names += strcspn (names, "|");
  return names + (*names == '|');
}

/* These are labels that mostly look like numbers: "12", but also "S1" and "3-4". */
static const char *const label_columns[] = { "id",        "pmid",  "issn",       "volume",
                                             "issue",     "pages", "first_page", "last_page",
                                             "published", NULL };

/* A program that took the column for numbers has written 1540938 as "1540938.0" or "1,540,938". */
static void
restore_digits (GString *text)
{
  if (text->str[strspn (text->str, "0123456789,.")] != '\0' || !strpbrk (text->str, ",."))
    return;
  if (!g_regex_match_simple ("^(\\d+|\\d{1,3}(,\\d{3})+)(\\.0)?$", text->str, 0, 0))
    return;
  g_string_truncate (text, strcspn (text->str, "."));
  g_string_replace (text, ",", "", 0);
}

static void
store_column (const Field *row, Entry *entry, GString *text, SmapSink *sink)
{
  g_string_truncate (text, 0);
  /* A field may yield nothing, as "in press" does for a year; then the next is tried. */
  for (const char *name = row->from; *name && text->len == 0; name = next_name (name)) {
    EntryField *field = entry_find_one (entry, name);
    if (!field)
      continue;
    gboolean is_blank = is_placeholder (field->text->str);
    g_string_assign (text, is_blank ? "" : field->text->str);
    /* Where only the first of several values is used, the others must not be lost. */
    gboolean is_whole = row->tidy || !strchr (text->str, ENTRY_BREAK[0]);
    (row->tidy ? row->tidy : tidy_first) (text);
    field->taken |= *name != '+' && is_whole && (is_blank || text->len > 0);
  }
  gboolean is_label = g_strv_contains (label_columns, row->name);
  if (is_label)
    restore_digits (text);
  smap_sink_set (sink, row->name, text->str);
  if (text->len == 0)
    return;
  if (is_label)
    smap_sink_declare (sink, row->name, TRUE);
  if (g_str_equal (row->name, "references"))
    cite (sink, text->str);
  else if (g_str_equal (row->name, "pmid"))
    smap_sink_add_alias (sink, text->str);
}

static gboolean
has_column (const Field *table, const char *name)
{
  for (const Field *row = table; row->name; row++)
    if (g_ascii_strcasecmp (row->name, name) == 0)
      return TRUE;
  return FALSE;
}

void
store_entry (const Field *table, Entry *entry, SmapSink *sink)
{
  g_autoptr (GString) text = g_string_new (NULL);
  smap_sink_begin_record (sink);
  for (const Field *row = table; row->name; row++)
    store_column (row, entry, text, sink);

  for (guint i = 0; i < entry->filled->len; i++) {
    EntryField *field = entry->filled->pdata[i];
    if (field->taken)
      continue;
    g_autofree char *renamed =
        has_column (table, field->name) ? g_strconcat ("original_", field->name, NULL) : NULL;
    g_string_assign (text, field->text->str);
    if (strchr (text->str, ENTRY_BREAK[0])) {
      tidy_members (text);
      smap_sink_declare (sink, renamed ? renamed : field->name, TRUE);
    }
    smap_sink_set (sink, renamed ? renamed : field->name, text->str);
  }
}

void
declare_columns (const Field *table, Entry *headings, SmapSink *sink)
{
  for (const Field *row = table; row->name; row++)
    for (const char *name = row->from; *name; name = next_name (name)) {
      EntryField *field = entry_find_one (headings, name);
      if (!field)
        continue;
      smap_sink_declare (sink, row->name, FALSE);
      field->taken |= *name != '+';
      break;
    }
  for (guint i = 0; i < headings->filled->len; i++) {
    const EntryField *field = headings->filled->pdata[i];
    if (!field->taken && !has_column (table, field->name))
      smap_sink_declare (sink, field->name, FALSE);
  }
}

gboolean
describes_a_work (const Field *table, Entry *entry)
{
  static const char *const telling[] = { "title", "abstract", "authors", "doi", NULL };
  for (const Field *row = table; row->name; row++) {
    const char *text = entry_get (entry, row->from);
    if (text && (g_str_equal (row->name, "id") ? strpbrk (text, "0123456789") != NULL
                                               : g_strv_contains (telling, row->name) &&
                                                     g_ascii_strcasecmp (text, "total") != 0))
      return TRUE;
  }
  return FALSE;
}
