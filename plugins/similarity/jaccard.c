/* The Jaccard coefficient, |A ∩ B| / |A ∪ B|. A and B are the sets of the items' features: for
 * terms, the documents that hold each. With partial matching a document also holds a term if it has
 * a longer one with those words in it, so "spectral graph drawing" counts for "graph".
 *
 * Jaccard 1901; partial matching from Fried and Kobourov 2014. Costs as much as the cosine. */
#include "common/neighbours/neighbours.h"
#include "common/neighbours/rows.h"
#include "common/terms/vocabulary.h"

typedef struct {
  gboolean partial_match;
  int neighbours;
  double threshold;
} Params;

static const SmapParam params[] = {
  SMAP_BOOLEAN (Params, partial_match, "Counts a term also where it is part of a longer term"),
  PRUNING_PARAMS (Params, 8),
};

/* Looks up each run of whole words of @key, including all of it. */
static void
find_items_within (const char *key, const Vocabulary *item_keys, GArray *found)
{
  for (const char *start = key; *start; start += strspn (start, " ")) {
    for (const char *end = start; *end;) {
      end = strchrnul (end + 1, ' ');
      guint item = vocabulary_find (item_keys, start, end - start);
      if (item != NOT_A_TERM)
        g_array_append_val (found, item);
    }
    start = strchrnul (start, ' ');
  }
}

/* Items by documents. A term item's id is its key. */
static SmapMatrix *
partial_matches (SmapItems *items, SmapTerms *terms)
{
  g_autoptr (Vocabulary) item_keys = vocabulary_new ();
  for (guint item = 0; item < smap_items_length (items); item++)
    vocabulary_add (item_keys, smap_items_id (items, item), strlen (smap_items_id (items, item)));

  g_autoptr (SmapMatrix) items_within = smap_matrix_new (smap_items_length (items));
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint term = 0; term < smap_terms_length (terms); term++) {
    find_items_within (smap_terms_key (terms, term), item_keys, g_array_set_size (found, 0));
    smap_matrix_append_row (items_within, (const guint *) found->data, NULL, found->len);
  }
  g_autoptr (SmapMatrix) by_document = rows_combined (smap_terms_counts (terms), items_within);
  return smap_matrix_transpose (by_document);
}

static double
shared_over_union (double shared, guint item, guint partner, gconstpointer data)
{
  const double *sizes = data;
  return shared / (sizes[item] + sizes[partner] - shared);
}

static SmapNetwork *
link_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  SmapTerms *terms = smap_dataset_terms (data);
  if (p->partial_match && (!terms || smap_items_kind (items) != SMAP_ITEMS_TERMS))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "'partial-match' compares the words of terms, and these items are not "
                      "terms; set it to false, or choose the items with a ranker such as 'tf'");
  g_autoptr (SmapMatrix) uses = p->partial_match ? partial_matches (items, terms)
                                                 : smap_matrix_ref (smap_items_features (items));
  g_autoptr (SmapMatrix) members = rows_as_sets (uses);
  g_autofree double *sizes = rows_sums (members);
  NeighbourSearch search = { .rows = members,
                             .strength = shared_over_union,
                             .data = sizes,
                             .pruning = { p->neighbours, p->threshold } };
  return link_strongest (&search, job, error);
}

SMAP_DEFINE_SIMILARITY (Params, params, link_items, .needs = SMAP_ITEMS | SMAP_FEATURES,
                        .summary = "Links items by the share of their documents that hold both",
                        .reference = "Jaccard 1901; Fried and Kobourov 2014")
