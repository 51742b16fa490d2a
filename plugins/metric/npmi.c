/* Topic coherence: whether a topic's top words occur in the same records.
 *
 *   NPMI (a, b) = log (p_ab / (p_a p_b)) / -log p_ab
 *
 * where p is the share of the records that use a word, or both. It runs from -1 (never together)
 * through 0 (by chance) to 1 (only together). The figure is the mean over each topic's pairs, then
 * over the topics. On a map of terms, the topics are the clusters.
 *
 * Bouma 2009; Lau, Newman and Baldwin 2014. A pair costs a pass over the records of its words.
 */
#include "common/items/term-limits.h"
#include "order/comparators.h"

typedef struct {
  int top_words;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, top_words, "How many of each topic's top words to compare", .initial = 10,
            .min = 2),
};

static const SmapFigure figures[] = {
  { "npmi", SMAP_HIGHER_IS_BETTER,
    "How much the top words of a topic, or cluster of terms, share records: from -1 to 1" },
  { NULL },
};

static double
npmi (SmapRow a, SmapRow b, double n_records)
{
  double n_both = 0;
  for (guint i = 0, j = 0; i < a.length && j < b.length;) {
    guint first = a.columns[i], second = b.columns[j];
    n_both += first == second;
    i += first <= second;
    j += second <= first;
  }
  if (n_both == 0 || n_both == n_records)
    return n_both == 0 ? -1 : 1;
  return log (n_both * n_records / a.length / b.length) / -log (n_both / n_records);
}

/* @uses is words by records. NaN for a topic of fewer than two words. */
static double
topic_coherence (SmapRow words, SmapMatrix *uses, guint count)
{
  g_autofree guint *order = g_new0 (guint, words.length + 1);
  for (guint i = 0; i < words.length; i++)
    order[i] = i;
  g_qsort_with_data (order, (int) words.length, sizeof (guint), compare_heavier_first,
                     (gpointer) words.values);
  double sum = 0, n_pairs = 0;
  for (guint i = 0; i < MIN (count, words.length); i++)
    for (guint j = 0; j < i; j++) {
      sum += npmi (smap_matrix_row (uses, words.columns[order[i]]),
                   smap_matrix_row (uses, words.columns[order[j]]), smap_matrix_n_columns (uses));
      n_pairs++;
    }
  return sum / n_pairs;
}

/* @topics is topics by words. */
static double
mean_coherence (SmapMatrix *topics, SmapMatrix *uses, guint count)
{
  double sum = 0, n_scored = 0;
  for (guint topic = 0; topic < smap_matrix_n_rows (topics); topic++) {
    double coherence = topic_coherence (smap_matrix_row (topics, topic), uses, count);
    if (!isnan (coherence)) {
      sum += coherence;
      n_scored++;
    }
  }
  return sum / n_scored;
}

static SmapMatrix *
clusters_as_topics (SmapItems *items, SmapClusters *clusters)
{
  g_autoptr (SmapMatrix) homes = smap_matrix_new (smap_clusters_count (clusters));
  for (guint item = 0; item < smap_items_length (items); item++) {
    float weight = (float) smap_items_weight (items, item);
    smap_matrix_append_row (homes, smap_clusters_membership (clusters) + item, &weight, 1);
  }
  return smap_matrix_transpose (homes);
}

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  SmapModel *model = smap_items_model (items);
  SmapTable *vocabulary = model ? smap_model_table (model, "vocabulary") : NULL;
  SmapColumn *keys = vocabulary ? smap_table_find (vocabulary, "key") : NULL;
  double coherence = NAN;
  if (keys && smap_model_matrix (model, "counts") && smap_dataset_terms (data)) {
    g_autoptr (SmapMatrix) counts = count_keys (smap_dataset_terms (data), keys);
    g_autoptr (SmapMatrix) uses = smap_matrix_transpose (counts);
    coherence = mean_coherence (smap_model_matrix (model, "counts"), uses, p->top_words);
  } else if (smap_items_kind (items) == SMAP_ITEMS_TERMS && smap_dataset_clusters (data)) {
    g_autoptr (SmapMatrix) topics = clusters_as_topics (items, smap_dataset_clusters (data));
    coherence = mean_coherence (topics, smap_items_occurrences (items), p->top_words);
  } else {
    smap_job_warn (job, "NPMI is defined only for topics, or for clusters of terms");
  }
  smap_job_report (job, "npmi", coherence);
  return smap_job_continue (job, 1, error);
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_ITEMS, .figures = figures,
                    .summary = "Measures whether the top words of each topic occur together",
                    .reference = "Bouma 2009; Lau, Newman and Baldwin 2014")
