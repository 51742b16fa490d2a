#include "citations.h"

#include "../neighbours/rows.h"

/* Works by name, numbered from 1 so that 0 is "unknown". */
typedef struct {
  GHashTable *by_id, *by_name;
  guint n_works;
} Works;

static void
works_clear (Works *self)
{
  g_hash_table_unref (self->by_id);
  g_hash_table_unref (self->by_name);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Works, works_clear)

/* A DOI is "10.", a registrant of four digits or more, "/" and a suffix. */
static const char *
find_doi (const char *text)
{
  for (const char *at = strstr (text, "10."); at; at = strstr (at + 1, "10.")) {
    gsize n_digits = strspn (at + 3, "0123456789");
    if (n_digits >= 4 && at[3 + n_digits] == '/' && (at == text || !g_ascii_isalnum (at[-1])))
      return at;
  }
  return NULL;
}

/* The reference's DOI if it has one, else all of it, in one case. */
static char *
work_name (const char *reference)
{
  const char *doi = find_doi (reference);
  gsize length = doi ? strcspn (doi, " \t\n") : strlen (reference);
  while (doi && strchr (".,]", doi[length - 1]))
    length--;
  return g_utf8_casefold (doi ? doi : reference, (gssize) length);
}

/* Takes over @key. Of records with the same id or DOI, the first is the one that is cited. */
static void
remember (GHashTable *table, char *key, guint record)
{
  if (g_hash_table_contains (table, key))
    g_free (key);
  else
    g_hash_table_insert (table, key, GUINT_TO_POINTER (record + 1));
}

static Works
works_of_records (SmapTable *records)
{
  Works works = { g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                  g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                  smap_table_n_rows (records) };
  SmapColumn *ids = smap_table_find (records, "id"), *dois = smap_table_find (records, "doi");
  for (guint record = 0; record < works.n_works; record++) {
    if (dois && smap_column_text (dois, record))
      remember (works.by_name, work_name (smap_column_text (dois, record)), record);
    if (ids && !smap_column_is_missing (ids, record)) {
      char *id = smap_column_format (ids, record);
      if (find_doi (id))
        remember (works.by_name, work_name (id), record);
      remember (works.by_id, id, record);
    }
  }
  return works;
}

static guint
find_or_add_work (Works *works, const char *reference)
{
  guint known = GPOINTER_TO_UINT (g_hash_table_lookup (works->by_id, reference));
  if (known)
    return known - 1;
  g_autofree char *name = work_name (reference);
  known = GPOINTER_TO_UINT (g_hash_table_lookup (works->by_name, name));
  if (known)
    return known - 1;
  remember (works->by_name, g_steal_pointer (&name), works->n_works);
  return works->n_works++;
}

/* Members are joined by "; ". A bare ";" divides them too, but not within the older DOIs that end
 * like "3.0.CO;2-9". */
static char *
end_of_member (char *text)
{
  char *end = strchrnul (text, ';');
  while (*end && end - text >= 3 && g_ascii_strncasecmp (end - 3, ".CO;2-", 6) == 0)
    end = strchrnul (end + 1, ';');
  return end;
}

typedef struct {
  guint record, work;
} Citation;

static void
read_references (SmapColumn *references, Works *works, GArray *citations)
{
  for (guint record = 0; record < smap_column_length (references); record++) {
    g_autofree char *list = smap_column_format (references, record);
    for (char *member = list, *next; member; member = next) {
      char *end = end_of_member (member);
      next = *end ? end + 1 : NULL;
      *end = '\0';
      if (*g_strstrip (member)) {
        Citation citation = { record, find_or_add_work (works, member) };
        g_array_append_val (citations, citation);
      }
    }
  }
}

/* Skips the records that have a value in @unless. */
static void
read_links (SmapNetwork *network, SmapColumn *unless, GArray *citations)
{
  guint n_links;
  const SmapLink *links = smap_network_links (network, &n_links);
  for (guint i = 0; i < n_links; i++) {
    Citation ways[] = { { links[i].source, links[i].target },
                        { links[i].target, links[i].source } };
    for (guint way = 0; way < (smap_network_is_directed (network) ? 1 : 2); way++)
      if (!unless || smap_column_is_missing (unless, ways[way].record))
        g_array_append_val (citations, ways[way]);
  }
}

static int
by_record (gconstpointer a, gconstpointer b)
{
  guint first = ((const Citation *) a)->record, second = ((const Citation *) b)->record;
  return (first > second) - (first < second);
}

/* Leaves out the works from @n_works on. */
static SmapMatrix *
to_matrix (GArray *citations, guint n_records, guint n_works)
{
  g_array_sort (citations, by_record);
  const Citation *all = (const Citation *) citations->data;
  g_autoptr (SmapMatrix) matrix = smap_matrix_new (n_works);
  g_autofree guint *cited = g_new (guint, citations->len + 1);
  for (guint record = 0, i = 0; record < n_records; record++) {
    guint length = 0;
    for (; i < citations->len && all[i].record == record; i++)
      if (all[i].work < n_works)
        cited[length++] = all[i].work;
    smap_matrix_append_row (matrix, cited, NULL, length);
  }
  return rows_as_sets (matrix);
}

static SmapMatrix *
read_citations (SmapDataset *data, gboolean with_outside_works, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  SmapColumn *references = smap_table_find (records, "references");
  g_auto (Works) works = works_of_records (records);
  g_autoptr (GArray) citations = g_array_new (FALSE, FALSE, sizeof (Citation));
  if (references)
    read_references (references, &works, citations);
  if (smap_dataset_links (data))
    read_links (smap_dataset_links (data), with_outside_works ? references : NULL, citations);
  if (citations->len == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the input has no citations, neither in a column 'references' nor as links; "
                      "export it with its cited references, or use the similarity 'cosine'");
  guint n_records = smap_table_n_rows (records);
  g_autoptr (SmapMatrix) matrix =
      to_matrix (citations, n_records, with_outside_works ? works.n_works : n_records);
  if (smap_matrix_n_values (matrix) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "none of the %u references names another record by its id or DOI; the "
                      "similarity 'bibliographic-coupling' can use references to any work",
                      citations->len);
  return g_steal_pointer (&matrix);
}

SmapMatrix *
citations_of_any_work (SmapDataset *data, GError **error)
{
  return read_citations (data, TRUE, error);
}

SmapMatrix *
citations_among_records (SmapDataset *data, GError **error)
{
  return read_citations (data, FALSE, error);
}

SmapNetwork *
link_by_profiles (SmapItems *items, SmapMatrix *profiles, const CitationParams *params,
                  SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) rows = rows_combined (smap_items_occurrences (items), profiles);
  Pruning pruning = { params->neighbours, params->threshold };
  if (params->measure == CITATION_COSINE)
    return link_by_cosine (rows, pruning, job, error);
  return link_strongest (&(NeighbourSearch){ .rows = rows, .pruning = pruning }, job, error);
}
