/* Web of Science: the tagged "plain text" file, the tab-delimited one, which has the same tags for
 * headers, and the spreadsheet, which spells them out. */
#include "common/exports/export.h"

static const TagSyntax tags = {
  .longest = 2,
  .first = "PT",
  .last = "ER",
  .single = "AU TI",
  .lists = "AU AF BA BF BE CA GP C1 CR",
  .framing = "FN VR EF",
};

/* An early-access record has no PY until it is printed. */
static const Field fields[] = {
  { "id", "UT|UT (Unique WOS ID)|UT (Unique ID)" },
  { "title", "TI|Article Title", tidy_prose },
  { "abstract", "AB|Abstract", tidy_prose },
  { "keywords", "DE|Author Keywords", tidy_keywords },
  { "authors", "AF|Author Full Names|AU|Authors|CA|Group Authors", tidy_list },
  { "year", "PY|Publication Year|+EY|+EA|+Early Access Date|+PD|+Publication Date", tidy_year },
  { "source", "SO|Source Title", tidy_prose },
  { "doi", "DI|DOI", tidy_doi },
  { "references", "CR|Cited References", tidy_list },
  { "citations", "TC|Times Cited, WoS Core|Z9|Times Cited, All Databases" },
  { "index_keywords", "ID|Keywords Plus", tidy_keywords },
  { "short_authors", "AU|Authors", tidy_list },
  { "type", "DT|Document Type" },
  { "volume", "VL|Volume" },
  { "issue", "IS|Issue" },
  { "first_page", "BP|Start Page" },
  { "last_page", "EP|End Page" },
  { "addresses", "C1|Addresses", tidy_list },
  { "affiliations", "C3|Affiliations", tidy_list },
  { "categories", "WC|WoS Categories", tidy_list },
  { "research_areas", "SC|Research Areas", tidy_list },
  { "publisher", "PU|Publisher" },
  { "language", "LA|Language" },
  { "issn", "SN|ISSN" },
  { "pmid", "PM|Pubmed Id" },
  { NULL },
};

static const char *const headers[] = {
  "PT&AU&TI",
  "TI&SO&UT",
  "Article Title&UT (Unique WOS ID)|UT (Unique ID)",
  "Publication Type&Article Title&Source Title",
  NULL,
};

static const Export wos = { "Web of Science", fields, .tags = &tags, .headers = headers,
                            .is_unquoted = TRUE };

DEFINE_EXPORT_LOADER (wos,
                      .summary = "Reads Web of Science files: plain text, tab-delimited or xlsx")
