/* PubMed: MEDLINE text (.txt, .nbib), XML, and the short CSV, which has no abstracts. */
#include <string.h>

#include "article.h"
#include "common/exports/export.h"

static const TagSyntax tags = {
  .has_dash = TRUE,
  .longest = 4,
  .first = "PMID",
  .single = "OWN STAT DP TI",
};

/* "*Neoplasms/drug therapy" is the MeSH term Neoplasms, as a major topic and with a subheading. */
static void
add_mesh_terms (Entry *entry)
{
  g_auto (GStrv) headings = g_strsplit (entry_get (entry, "MH") ?: "", ENTRY_BREAK, -1);
  entry_add (entry, "keywords", entry_get (entry, "OT"));
  for (char **heading = headings; *heading; heading++) {
    (*heading)[strcspn (*heading, "/")] = '\0';
    entry_add (entry, "mesh", *heading + (**heading == '*'));
  }
  entry_add (entry, "keywords", entry_get (entry, "mesh"));
}

static void
prepare (Entry *entry)
{
  add_mesh_terms (entry);
  if (entry_find (entry, "FAU"))
    entry_add (entry, "FAU", entry_get (entry, "CN"));
  const char *const holders[] = { entry_get (entry, "AID"), entry_get (entry, "LID") };
  for (guint i = 0; i < G_N_ELEMENTS (holders); i++) {
    g_auto (GStrv) ids = g_strsplit (holders[i] ?: "", ENTRY_BREAK, -1);
    for (char **id = ids; *id; id++)
      if (g_str_has_suffix (*id, "[doi]")) {
        /* A long one is wrapped, which has left a space in it. */
        g_autoptr (GString) doi =
            g_string_new_len (*id, (gssize) (strlen (*id) - strlen ("[doi]")));
        g_string_replace (doi, " ", "", 0);
        entry_add (entry, "doi", doi->str);
      }
  }
  /* The CSV's "Wu D, Zou C, Cao W." */
  EntryField *authors = entry_find (entry, "Authors");
  if (authors && g_str_has_suffix (authors->text->str, "."))
    g_string_truncate (authors->text, authors->text->len - 1);
  if (authors)
    g_string_replace (authors->text, ", ", "; ", 0);
}

/* Some publishers mark major keywords as MeSH does. */
static void
tidy_terms (GString *text)
{
  g_string_replace (text, ENTRY_BREAK "*", ENTRY_BREAK, 0);
  g_string_erase (text, 0, text->str[0] == '*');
  tidy_keywords (text);
}

static const Field fields[] = {
  { "id", "PMID" },
  { "title", "TI|Title|BTI|TT", tidy_prose },
  { "abstract", "AB|OAB", tidy_prose },
  { "keywords", "keywords", tidy_terms },
  { "authors", "FAU|AU|Authors|CN", tidy_list },
  { "year", "Publication Year|+DP|+DEP|+EDAT", tidy_year },
  { "source", "JT|TA|Journal/Book|BTI", tidy_prose },
  { "doi", "doi", tidy_doi },
  { "references", "references", tidy_members },
  { "mesh", "mesh", tidy_keywords },
  { "mesh_headings", "MH", tidy_members },
  { "author_keywords", "OT", tidy_terms },
  { "short_authors", "AU", tidy_members },
  { "type", "PT", tidy_members },
  { "published", "DP" },
  { "volume", "VI" },
  { "issue", "IP" },
  { "pages", "PG" },
  { "affiliations", "AD", tidy_members },
  { "grants", "GR", tidy_members },
  { "substances", "RN", tidy_members },
  { "language", "LA", tidy_members },
  { "issn", "IS", tidy_members },
  { "pmid", "PMID" },
  { "citation", "SO|Citation" },
  { NULL },
};

static const Export pubmed = {
  "PubMed",
  fields,
  prepare,
  .tags = &tags,
  .headers = (const char *const[]){ "PMID&Journal/Book", NULL },
  .xml_roots =
      (const char *const[]){ "PubmedArticleSet", "PubmedBookArticleSet", "PubmedArticle", NULL },
  .xml_records = (const char *const[]){ "PubmedArticle", "PubmedBookArticle", NULL },
  .read_tree = read_article,
};

DEFINE_EXPORT_LOADER (pubmed, .summary = "Reads PubMed files: MEDLINE text, XML or CSV")
