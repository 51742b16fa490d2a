/* OpenAlex works: a page of the API, an array, JSON Lines, or the website's CSV, whose headers are
 * the JSON paths and whose lists are parted by "|". */
#include <string.h>

#include "common/exports/export.h"

typedef struct {
  guint64 position;
  const char *word;
} Placed;

static int
compare_positions (gconstpointer a, gconstpointer b)
{
  guint64 left = ((const Placed *) a)->position, right = ((const Placed *) b)->position;
  return (left > right) - (left < right);
}

/* The abstract comes as each word with all its positions. They are sorted and not used as indices,
 * so that a gap or a huge one does no harm. */
static void
add_abstract (Entry *entry, Element *index)
{
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (Placed));
  for (Element *word = index ? index->first : NULL; word; word = word->next)
    for (Element *place = word->first; place; place = place->next)
      if (place->text) {
        Placed placed = { g_ascii_strtoull (place->text, NULL, 10), word->name };
        g_array_append_val (words, placed);
      }
  g_array_sort (words, compare_positions);
  for (guint i = 0; i < words->len; i++)
    entry_add (entry, "abstract", g_array_index (words, Placed, i).word);
}

static void
read_work (Element *work, Entry *entry)
{
  Element *index = element_find (work, "abstract_inverted_index");
  Element *older_index = element_find (index, "InvertedIndex");
  if (!element_get (work, "abstract"))
    add_abstract (entry, older_index ? older_index : index);

  g_autoptr (GPtrArray) authorships = element_find_all (work, "authorships");
  for (guint i = 0; i < authorships->len; i++)
    entry_add (entry, "authors",
               element_get (authorships->pdata[i], "author/display_name")
                   ?: element_get (authorships->pdata[i], "raw_author_name"));
  /* Left out: what repeats another field, or only makes sense beside its neighbour in a list. */
  entry_add_tree (
      entry, work,
      "abstract_inverted_index|locations|best_oa_location|counts_by_year|ids.openalex|ids.doi|"
      "authorships.author.display_name|authorships.author_position|authorships.affiliations|"
      "authorships.is_corresponding|authorships.raw_affiliation_string|authorships.institutions."
      "lineage|"
      "topics.subfield|topics.field|topics.domain|topics.score|keywords.id|keywords.score|"
      "concepts.id|concepts.wikidata|concepts.level|concepts.score|mesh.is_major_topic");
}

/* The display name gets a column only where it is not the title over again. */
static void
prepare (Entry *entry)
{
  if (!entry_get (entry, "title") ||
      g_strcmp0 (entry_get (entry, "title"), entry_get (entry, "display_name")) != 0)
    return;
  entry_find (entry, "display_name")->taken = TRUE;
}

static const Field fields[] = {
  { "id", "id" },
  { "title", "title|display_name", tidy_prose },
  { "abstract", "abstract", tidy_prose },
  { "keywords", "keywords.display_name|keywords.keyword|keywords", tidy_keywords },
  { "authors",
    "authors|authorships.author.display_name|authorships.raw_author_name|author_names|author",
    tidy_bar_list },
  { "year", "publication_year|year|+publication_date", tidy_year },
  { "source",
    "primary_location.source.display_name|primary_location.display_name|host_venue.display_name|"
    "source",
    tidy_prose },
  { "doi", "doi", tidy_doi },
  { "references", "referenced_works|references", tidy_bar_list },
  { "citations", "cited_by_count|citation_count|citations" },
  { "index_keywords", "concepts.display_name", tidy_keywords },
  { "mesh", "mesh.descriptor_name", tidy_keywords },
  { "topic", "primary_topic.display_name" },
  { "type", "type" },
  { "volume", "biblio.volume" },
  { "issue", "biblio.issue" },
  { "first_page", "biblio.first_page" },
  { "last_page", "biblio.last_page" },
  { "affiliations", "authorships.institutions.display_name", tidy_keywords },
  { "language", "language" },
  { "issn", "primary_location.source.issn_l" },
  { "pmid", "ids.pmid", tidy_digits },
  { NULL },
};

static const char *const headers[] = {
  "id&authorships.author.display_name|authorships.raw_author_name|primary_location.source.display_"
  "name|referenced_works",
  "id&display_name&publication_year|publication_date|cited_by_count",
  NULL,
};

static const Export openalex = {
  "OpenAlex",
  fields,
  prepare,
  .headers = headers,
  .json_keys = (const char *const[]){ "abstract_inverted_index", "authorships", "referenced_works",
                                      "db_response_time_ms", NULL },
  .json_mark = "openalex.org/W",
  .json_paths = (const char *const[]){ "results", NULL },
  .read_tree = read_work,
};

DEFINE_EXPORT_LOADER (openalex, .summary = "Reads OpenAlex works: JSON, JSON Lines or CSV")
