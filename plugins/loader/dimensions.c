/* Dimensions publications and grants, as CSV or xlsx. A note stands above the header. */
#include <string.h>

#include "common/exports/export.h"

/* A cited reference is "[Authors]|[Title]|[Source]|...|[DOI]|[pub.123]|[Times cited]", and its
 * authors are parted by semicolons as the references are. Its id says it all. */
static void
prepare (Entry *entry)
{
  const char *cited = entry_get (entry, "Cited references");
  while (cited && (cited = strstr (cited, "pub."))) {
    gsize length = strlen ("pub.") + strspn (cited + strlen ("pub."), "0123456789");
    g_autofree char *id = length > strlen ("pub.") ? g_strndup (cited, length) : NULL;
    entry_add (entry, "references", id);
    cited += length;
  }
}

static const Field fields[] = {
  { "id", "Publication ID|Grant ID" },
  { "title", "Title|Title translated", tidy_prose },
  { "abstract", "Abstract|Abstract translated", tidy_prose },
  { "keywords", "Keywords|+MeSH terms", tidy_keywords },
  { "authors", "Authors|Researchers", tidy_list },
  { "year", "PubYear|Publication Year|Start Year|+Publication date|+Start Date", tidy_year },
  { "source", "Source title|Source title/Anthology title|Anthology title", tidy_prose },
  { "doi", "DOI", tidy_doi },
  { "references", "references", tidy_list },
  { "citations", "Times cited" },
  { "organization", "+Research Organization - standardized", tidy_first_member },
  { "program", "Program" },
  { "start", "Start Date" },
  { "end", "End Date" },
  { "amount", "Funding Amount in USD" },
  { "mesh", "MeSH terms", tidy_list },
  { "type", "Publication Type" },
  { "volume", "Volume" },
  { "issue", "Issue" },
  { "pages", "Pagination" },
  { "pmid", "PMID" },
  { "url", "Dimensions URL" },
  { NULL },
};

static const char *const headers[] = {
  "Publication ID&PubYear|Dimensions URL|Times cited",
  "Grant ID&Dimensions URL|Funding Amount in USD",
  NULL,
};

static const Export dimensions = { "Dimensions", fields, prepare, .headers = headers };

DEFINE_EXPORT_LOADER (dimensions,
                      .summary = "Reads Dimensions publications and grants: CSV or xlsx")
