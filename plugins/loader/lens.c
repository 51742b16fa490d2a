/* The Lens: scholarly works as CSV or JSON, and patents as CSV. */
#include "common/exports/export.h"

static void
read_work (Element *work, Entry *entry)
{
  add_people (entry, "authors", work, "authors", "last_name", "first_name|initials",
              "collective_name|display_name");
  entry_add (entry, "doi", element_get (work, "external_ids[type=doi]/value"));
  entry_add (entry, "pmid", element_get (work, "external_ids[type=pmid]/value"));
  entry_add_matches (entry, "affiliations", work, "authors/affiliations/name");
  entry_add_tree (entry, work, "authors");
}

static const Field fields[] = {
  { "id", "Lens ID" },
  { "title", "Title", tidy_prose },
  { "abstract", "Abstract", tidy_prose },
  { "keywords", "Keywords", tidy_keywords },
  { "authors", "Author/s|Inventors", tidy_list },
  { "year", "Publication Year|year_published|+Date Published", tidy_year },
  { "source", "Source Title", tidy_prose },
  { "doi", "DOI", tidy_doi },
  { "references", "references.lens_id|References", tidy_list },
  { "citations", "Citing Works Count|scholarly_citations_count|Cited by Patent Count" },
  { "index_keywords", "Fields of Study", tidy_keywords },
  { "mesh", "MeSH Terms|mesh_terms.mesh_heading", tidy_keywords },
  { "type", "Publication Type|Document Type" },
  { "volume", "Volume" },
  { "issue", "Issue Number|issue" },
  { "first_page", "Start Page" },
  { "last_page", "End Page" },
  { "publisher", "Publisher|source.publisher" },
  { "issn", "ISSNs|source.issn.value", tidy_list },
  { "pmid", "PMID" },
  { "url", "External URL|URL" },
  { NULL },
};

static const Export lens = {
  "The Lens",
  fields,
  .headers = (const char *const[]){ "Lens ID&Title", NULL },
  .json_keys = (const char *const[]){ "lens_id", NULL },
  .json_paths = (const char *const[]){ "data", NULL },
  .read_tree = read_work,
};

DEFINE_EXPORT_LOADER (lens, .summary = "Reads files from The Lens: CSV, JSON or JSON Lines")
