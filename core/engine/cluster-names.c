/* A cluster is named by its three most telling words: those that are both common in it and
 * peculiar to it. For documents these are the terms that they use; otherwise the items' labels. */
#include "cluster-names.h"

enum {
  NAME_PARTS = 3,
  LONG_LABEL = 26,
  DOUBTFUL_RECORDS = 5, /* an item in so few records may be loyal by chance */
  STEM_LENGTH = 5
};

typedef struct {
  const char *label;
  double score;
} Candidate;

/* A reader may not know an abbreviation or a proper name, and a long label does not fit on the map.
 */
static double
legibility (const char *label)
{
  gboolean has_small_letter = FALSE, has_capital = FALSE;
  for (const char *c = label; *c; c = g_utf8_next_char (c)) {
    has_small_letter |= g_unichar_islower (g_utf8_get_char (c));
    has_capital |= g_unichar_isupper (g_utf8_get_char (c));
  }
  return (!has_capital       ? 1
          : has_small_letter ? 0.6
                             : 0.3) *
         (g_utf8_strlen (label, -1) > LONG_LABEL ? 0.2 : 1);
}

static void
nominate (GPtrArray *candidates, guint cluster, const char *label, double score)
{
  Candidate candidate = { label, label ? score * legibility (label) : 0 };
  if (label)
    g_array_append_val (candidates->pdata[cluster], candidate);
}

/* A term's score is its uses in the cluster, times the share of all its uses that these are. */
static void
nominate_terms (SmapDataset *data, SmapClusters *clusters, GPtrArray *candidates)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (SmapMatrix) items_of_record =
      smap_matrix_transpose (smap_items_occurrences (smap_dataset_items (data)));
  g_autoptr (SmapMatrix) records_of_term = smap_matrix_transpose (smap_terms_counts (terms));
  const guint *membership = smap_clusters_membership (clusters);
  g_autofree guint *uses = g_new0 (guint, candidates->len + 1),
                   *used = g_new (guint, candidates->len + 1);
  for (guint term = 0; term < smap_terms_length (terms); term++) {
    SmapRow records = smap_matrix_row (records_of_term, term);
    guint n_used = 0;
    for (guint i = 0; i < records.length; i++) {
      SmapRow items = smap_matrix_row (items_of_record, records.columns[i]);
      if (items.length > 0 && uses[membership[items.columns[0]]]++ == 0)
        used[n_used++] = membership[items.columns[0]];
    }
    for (guint i = 0; i < n_used; i++) {
      double count = uses[used[i]];
      if (count > 1 || smap_clusters_size (clusters, used[i]) < 3)
        nominate (candidates, used[i], smap_terms_label (terms, term),
                  count * count / records.length);
      uses[used[i]] = 0;
    }
  }
}

/* The mean share, over an item's records, of the other items there that are of its cluster. */
static double *
measure_loyalty (SmapItems *items, SmapClusters *clusters)
{
  const guint *membership = smap_clusters_membership (clusters);
  g_autoptr (SmapMatrix) items_of_record = smap_matrix_transpose (smap_items_occurrences (items));
  g_autofree guint *present = g_new0 (guint, smap_clusters_count (clusters) + 1);
  double *loyalty = g_new0 (double, smap_items_length (items) + 1);
  for (guint record = 0; record < smap_matrix_n_rows (items_of_record); record++) {
    SmapRow row = smap_matrix_row (items_of_record, record);
    for (guint i = 0; i < row.length; i++)
      present[membership[row.columns[i]]]++;
    for (guint i = 0; i < row.length; i++) {
      guint item = row.columns[i];
      loyalty[item] +=
          (present[membership[item]] - 0.5) / (row.length - 0.5) /
          (smap_matrix_row (smap_items_occurrences (items), item).length + DOUBTFUL_RECORDS);
    }
    for (guint i = 0; i < row.length; i++)
      present[membership[row.columns[i]]] = 0;
  }
  return loyalty;
}

static void
nominate_items (SmapItems *items, SmapClusters *clusters, GPtrArray *candidates)
{
  g_autofree double *loyalty = measure_loyalty (items, clusters);
  gboolean of_terms = smap_items_kind (items) == SMAP_ITEMS_TERMS;
  for (guint item = 0; item < smap_items_length (items); item++)
    nominate (candidates, smap_clusters_membership (clusters)[item], smap_items_label (items, item),
              smap_items_weight (items, item) * (of_terms ? pow (loyalty[item], 3) : 1));
}

static int
best_first (gconstpointer a, gconstpointer b)
{
  const Candidate *first = a, *second = b;
  return (first->score < second->score) - (first->score > second->score);
}

/* "galaxy" adds nothing to "galaxy cluster", nor "geometric" to "geometry". */
static gboolean
shares_a_word (const char *name, const char *label)
{
  g_auto (GStrv) used = g_str_tokenize_and_fold (name, NULL, NULL);
  g_auto (GStrv) words = g_str_tokenize_and_fold (label, NULL, NULL);
  for (guint i = 0; used[i]; i++)
    for (guint j = 0; words[j]; j++)
      if (strncmp (used[i], words[j], STEM_LENGTH) == 0)
        return TRUE;
  return FALSE;
}

static char *
compose_name (GArray *candidates, guint n_parts)
{
  g_array_sort (candidates, best_first); /* stable */
  GString *name = g_string_new (NULL);
  for (guint i = 0; i < MIN (candidates->len, 50) && n_parts > 0; i++) {
    const char *label = g_array_index (candidates, Candidate, i).label;
    if (!shares_a_word (name->str, label)) {
      g_string_append_printf (name, "%s%s", name->len ? ", " : "", label);
      n_parts--;
    }
  }
  return g_string_free (name, FALSE);
}

void
name_clusters (SmapDataset *data, SmapClusters *clusters)
{
  SmapItems *items = smap_dataset_items (data);
  SmapItemKind kind = smap_items_kind (items);
  gboolean by_terms = kind == SMAP_ITEMS_DOCUMENTS && smap_dataset_terms (data);
  g_autoptr (GPtrArray) candidates =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  for (guint cluster = 0; cluster < smap_clusters_count (clusters); cluster++)
    g_ptr_array_add (candidates, g_array_new (FALSE, FALSE, sizeof (Candidate)));
  if (by_terms)
    nominate_terms (data, clusters, candidates);
  else
    nominate_items (items, clusters, candidates);

  for (guint cluster = 0; cluster < candidates->len; cluster++) {
    if (smap_clusters_name (clusters, cluster))
      continue;
    g_autofree char *name = compose_name (candidates->pdata[cluster],
                                          by_terms || kind == SMAP_ITEMS_TERMS ? NAME_PARTS : 1);
    g_autofree char *number = g_strdup_printf ("cluster %u", cluster + 1);
    smap_clusters_set_name (clusters, cluster, *name ? name : number);
  }
  if (smap_clusters_finer (clusters))
    name_clusters (data, smap_clusters_finer (clusters));
}
