/* DBLP's XML: the whole dump, a part of it, or one person's page. */
#include <string.h>

#include "common/exports/export.h"

/* A person's home page is a <www> element and no publication, so it is not among these. */
static const char *const records[] = {
  "article",   "inproceedings", "proceedings", "book", "incollection",
  "phdthesis", "mastersthesis", "data",        NULL,
};

static void
read_publication (Element *publication, Entry *entry)
{
  entry_add (entry, "type", publication->name);
  entry_add_tree (entry, publication, "title|cite");
  entry_add (entry, "title", element_get (publication, "title"));

  g_autoptr (GPtrArray) cited = element_find_all (publication, "cite");
  for (guint i = 0; i < cited->len; i++)
    if (strcmp (element_text (cited->pdata[i]), "...") != 0) /* a work that DBLP lacks */
      entry_add (entry, "cite", element_text (cited->pdata[i]));
  const char *address = entry_get (entry, "ee");
  entry_add (entry, "doi", address ? strstr (address, "doi.org/10.") : NULL);
}

static const Field fields[] = {
  { "id", "key" },
  { "title", "title", tidy_prose },
  { "authors", "author", tidy_members },
  { "year", "year", tidy_year },
  { "source", "journal|booktitle|school|series", tidy_prose },
  { "doi", "doi", tidy_doi },
  { "references", "cite", tidy_members },
  { "type", "type" },
  { "issue", "number" },
  { NULL },
};

static const Export dblp = {
  "DBLP",
  fields,
  .xml_roots = (const char *const[]){ "dblp", "dblpperson", NULL },
  .xml_records = records,
  .read_tree = read_publication,
};

DEFINE_EXPORT_LOADER (dblp, .summary = "Reads DBLP's XML")
