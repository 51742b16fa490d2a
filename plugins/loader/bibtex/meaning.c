/* What BibTeX's fields mean, with the additions of Scopus and Web of Science. */
#include "meaning.h"

#include <string.h>

#include "common/exports/columns.h"
#include "latex.h"

static const char *const verbatim_keys[] = {
  "citationkey", "doi",   "url",         "file",     "eprint", "biburl",
  "ee",          "pages", "authoremail", "crossref", NULL,
};

/* Names are parted by "and" outside braces: {Barnes and Noble} is one. */
static void
part_names (GString *text)
{
  int depth = 0;
  for (char *at = text->str; *at; at++) {
    depth += (*at == '{') - (*at == '}');
    if (depth <= 0 && g_ascii_isspace (at[0]) && g_ascii_strncasecmp (at + 1, "and", 3) == 0 &&
        g_ascii_isspace (at[4])) {
      memset (at, ' ', 4);
      *at = ENTRY_BREAK[0];
    }
  }
}

static void
decode (EntryField *field)
{
  GString *text = field->text;
  if (g_str_equal (field->key, "author") || g_str_equal (field->key, "editor"))
    part_names (text);
  /* Web of Science gives each reference a line, and ends it with a full stop. */
  if (g_str_equal (field->key, "citedreferences"))
    g_string_replace (text, ".\n", ENTRY_BREAK, 0);
  g_autofree char *plain = g_strv_contains (verbatim_keys, field->key) ? latex_unescape (text->str)
                                                                       : latex_decode (text->str);
  g_string_truncate (text, 0);
  for (const char *at = g_strstrip (plain); *at; at++)
    if (!g_ascii_isspace (*at))
      g_string_append_c (text, *at);
    else if (!g_ascii_isspace (at[1]))
      g_string_append_c (text, ' ');
}

static void
tidy_authors (GString *text)
{
  tidy_members (text);
  if (g_str_has_suffix (text->str, "; others"))
    g_string_truncate (text, text->len - strlen ("; others"));
}

/* Most programs part keywords by commas; those that use semicolons allow commas within one. */
static void
tidy_either_keywords (GString *text)
{
  if (!strchr (text->str, ';'))
    g_strdelimit (text->str, ",", ';');
  tidy_keywords (text);
}

static const Field fields[] = {
  { "id", "citation_key" },
  { "title", "title", tidy_prose },
  { "abstract", "abstract|abstractnote", tidy_prose },
  { "keywords", "author_keywords|keywords|keyword", tidy_either_keywords },
  { "authors", "author", tidy_authors },
  { "year", "year|+date|+early access date|+earlyaccessyear", tidy_year },
  { "source", "journal|journaltitle|booktitle|school|institution", tidy_prose },
  { "doi", "doi", tidy_doi },
  { "references", "cited-references|references", tidy_list },
  { "citations", "times-cited|citations", tidy_digits },
  { "index_keywords", "keywords-plus|index_keywords", tidy_keywords },
  { "type", "document_type|type|+entry_type" },
  { "volume", "volume" },
  { "issue", "number|issue" },
  { "affiliations", "affiliations|affiliation", tidy_list },
  { "pmid", "pmid|pubmed_id" },
  { "database", "source" },
  { NULL },
};

/* Scopus has the index's terms under `keywords`, and the citations in a note. */
static void
prepare (Entry *entry)
{
  EntryField *keywords = entry_find (entry, "keywords");
  if (keywords && entry_find (entry, "author_keywords")) {
    entry_add (entry, "index_keywords", keywords->text->str);
    entry_remove (entry, keywords);
  }
  const char *note = entry_get (entry, "note");
  if (note && g_ascii_strncasecmp (note, "cited by", strlen ("cited by")) == 0)
    entry_add (entry, "citations", note);
  const char *address = entry_get (entry, "url|ee");
  if (address && !entry_find (entry, "doi"))
    entry_add (entry, "doi", strstr (address, "doi.org/10."));
}

void
store_bibtex_entry (Entry *entry, SmapSink *sink)
{
  for (guint i = entry->filled->len; i-- > 0;) {
    EntryField *field = entry->filled->pdata[i];
    decode (field);
    if (field->text->len == 0)
      entry_remove (entry, field);
  }
  prepare (entry);
  store_entry (fields, entry, sink);
}
