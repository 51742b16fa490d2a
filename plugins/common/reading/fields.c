#include "fields.h"

const char *const common_fields[] = {
  "id",    "title",      "abstract",  "keywords",    "authors",  "year",    "source",
  "doi",   "references", "citations", "directorate", "division", "program", "organization",
  "state", "start",      "end",       "amount",      NULL,
};

/* Only headings that can mean nothing else: users look for their columns by name. */
static const char *const synonyms[][8] = {
  { "id", "award id", "award number", "grant id", "paper id", "record id" },
  { "title", "paper title", "article title", "document title", "project title", "award title",
    "grant title" },
  { "abstract", "paper abstract", "project abstract", "abstract note", "abstract text",
    "abstracts" },
  { "keywords", "keyword", "author keywords" },
  { "authors", "author", "author names" },
  { "year", "publication year", "pub year", "year published" },
  { "source", "source title", "publication title", "journal", "journal title" },
  { "doi", "paper doi", "article doi" },
  { "references", "cited references" },
  { "citations", "times cited", "cited by count", "citation count" },
  { "program", "programme" },
  { "organization", "organisation" },
  { "start", "start date" },
  { "end", "end date" },
  { "amount", "award amount", "awarded amount", "grant amount" },
};

static const char *
skip_punctuation (const char *text)
{
  while (*text && strchr (" \t\n_-.():", *text))
    text++;
  return text;
}

gboolean
headings_match (const char *a, const char *b)
{
  for (;; a++, b++) {
    a = skip_punctuation (a);
    b = skip_punctuation (b);
    if (g_ascii_tolower (*a) != g_ascii_tolower (*b))
      return FALSE;
    if (*a == '\0')
      return TRUE;
  }
}

const char *
common_field_for (const char *heading)
{
  for (guint i = 0; common_fields[i]; i++)
    if (headings_match (heading, common_fields[i]))
      return common_fields[i];
  for (guint i = 0; i < G_N_ELEMENTS (synonyms); i++)
    for (guint k = 1; synonyms[i][k]; k++)
      if (headings_match (heading, synonyms[i][k]))
        return synonyms[i][0];
  return NULL;
}

void
set_table_field (SmapSink *sink, const char *field, const char *heading, const char *text)
{
  gboolean is_references = g_str_equal (field, "references");
  gboolean is_keywords = g_str_equal (field, "keywords");
  gboolean is_foreign_list = (is_references || is_keywords || g_str_equal (field, "authors")) &&
                             !g_str_equal (field, heading);
  if (!is_foreign_list)
    smap_sink_set (sink, field, text);
  if (!is_foreign_list && !is_references)
    return;
  g_auto (GStrv) members = g_strsplit (text, is_keywords && !strchr (text, ';') ? "," : ";", -1);
  for (guint i = 0; members[i]; i++) {
    g_strstrip (members[i]);
    if (is_foreign_list)
      smap_sink_append (sink, field, members[i]);
    if (is_references)
      smap_sink_add_citation (sink, members[i]);
  }
}
