/* Scopus CSV. Until 2023 it parted authors by commas: "Yagai T., Kimura Y.". */
#include "common/exports/export.h"

static const Field fields[] = {
  { "id", "EID|ID" },
  { "title", "Title|Titles|Document Title", tidy_prose },
  { "abstract", "Abstract", tidy_prose },
  { "keywords", "Author Keywords|Keywords", tidy_keywords },
  { "authors", "Authors", tidy_names },
  { "year", "Year", tidy_year },
  { "source", "Source title", tidy_prose },
  { "doi", "DOI", tidy_doi },
  { "references", "References", tidy_list },
  { "citations", "Cited by|Citations" },
  { "index_keywords", "Index Keywords|Indexed Keywords", tidy_keywords },
  { "type", "Document Type" },
  { "volume", "Volume" },
  { "issue", "Issue" },
  { "first_page", "Page start" },
  { "last_page", "Page end" },
  { "affiliations", "Affiliations", tidy_list },
  { "publisher", "Publisher" },
  { "language", "Language of Original Document" },
  { "issn", "ISSN" },
  { "pmid", "PubMed ID" },
  { "url", "Link" },
  { "database", "Source" },
  { NULL },
};

static const char *const headers[] = {
  "EID&Title|Titles|Document Title&Source title|Authors|Cited by",
  "Source title&Cited by|Art. No.|Page start|Author(s) ID|Authors with affiliations",
  "Source title&Year&Authors",
  NULL,
};

static const Export scopus = { "Scopus", fields, .headers = headers };

DEFINE_EXPORT_LOADER (scopus, .summary = "Reads Scopus CSV files")
