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
add_words (Entry *entry, GArray *words)
{
  g_array_sort (words, compare_positions);
  for (guint i = 0; i < words->len; i++)
    entry_add (entry, "abstract", g_array_index (words, Placed, i).word);
}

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
  add_words (entry, words);
}

/* Reads the escapes of JSON, which include Python's. */
static char *
unescape_word (const char *text)
{
  g_autoptr (GString) word = g_string_new (NULL);
  for (gunichar high = 0; *text; text++) {
    if (*text == '\\' && text[1] == 'u' && strspn (text + 2, "0123456789abcdefABCDEF") >= 4) {
      g_autofree char *digits = g_strndup (text + 2, 4);
      gunichar code = g_ascii_strtoull (digits, NULL, 16);
      if (high && code >> 10 == 0xdc00 >> 10)
        code = 0x10000 + ((high & 0x3ff) << 10) + (code & 0x3ff);
      high = code >> 10 == 0xd800 >> 10 ? code : 0;
      if (!high)
        g_string_append_unichar (word, MAX (code, ' '));
      text += 5;
    } else if (*text == '\\' && text[1]) {
      text++;
      g_string_append_c (word, strchr ("nrtbf", *text) ? ' ' : *text);
    } else {
      g_string_append_c (word, *text);
    }
  }
  return g_utf8_make_valid (word->str, -1);
}

/* A table or a database holds the index as text, in JSON or as Python prints it. */
static void
add_abstract_from_text (Entry *entry, const char *index)
{
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (Placed));
  g_autoptr (GPtrArray) keys = g_ptr_array_new_with_free_func (g_free);
  gboolean in_list = FALSE;
  for (const char *at = index; *at; at += *at != '\0') {
    if (*at == '"' || *at == '\'') {
      const char *start = at++;
      while (*at && *at != *start)
        at += 1 + (*at == '\\' && at[1]);
      g_autofree char *key = g_strndup (start + 1, at - start - 1);
      g_ptr_array_add (keys, unescape_word (key));
    } else if (*at == '[' || *at == ']') {
      in_list = *at == '[' && keys->len > 0;
    } else if (in_list && g_ascii_isdigit (*at) && !g_ascii_isdigit (at[-1])) {
      Placed placed = { g_ascii_strtoull (at, NULL, 10), keys->pdata[keys->len - 1] };
      g_array_append_val (words, placed);
    }
  }
  add_words (entry, words);
}

static void
read_work (Element *work, Entry *entry)
{
  Element *index = element_find (work, "abstract_inverted_index");
  Element *older_index = element_find (index, "InvertedIndex");
  if (index && index->kind == ELEMENT_TEXT)
    entry_add (entry, "abstract_inverted_index", index->text);
  else if (!*(element_get (work, "abstract") ?: ""))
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

static void
prepare (Entry *entry)
{
  EntryField *index = entry_find (entry, "abstract_inverted_index");
  if (index && !entry_find (entry, "abstract"))
    add_abstract_from_text (entry, index->text->str);
  if (index)
    index->taken = TRUE;
  /* The display name gets a column only where it is not the title over again. */
  if (!entry_get (entry, "title") ||
      g_strcmp0 (entry_get (entry, "title"), entry_get (entry, "display_name")) != 0)
    return;
  entry_find (entry, "display_name")->taken = TRUE;
}

static const Field fields[] = {
  { "id", "id|Work ID" },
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
  "id&authorships.author.display_name|authorships.raw_author_name",
  "id&primary_location.source.display_name|referenced_works",
  "id&display_name&publication_year|publication_date|cited_by_count",
  "id&abstract_inverted_index",
  "Work ID&Title&Citation count|Open access",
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
