/* Topicality: how much a mapped term says about the class of the records that use it.
 *
 * With p_c the share of a term's records that are of class c, and q_c that of all records,
 *
 *   divergence = sum over classes of  p_c log2 (p_c / q_c)
 *
 * Topicality is the mean over the terms, less the same mean with the classes shuffled among the
 * records. Without that, a rare term would score well merely by being rare.
 *
 * Time is in proportion to the occurrences.
 */
#include "common/classes/known.h"

#define N_SHUFFLES 10

static const SmapParam params[] = { CLASS_COLUMN_PARAM (ClassParams) };

static const SmapFigure figures[] = {
  { "topicality", SMAP_HIGHER_IS_BETTER,
    "The bits by which the classes of an item's records differ from all records', less chance "
    "as estimated from 10 shuffles" },
  { NULL },
};

static double
mean_divergence (SmapMatrix *votes, const guint *of_record, const double *shares, guint n_classes)
{
  g_autoptr (SmapMatrix) tally = smap_matrix_map_columns (votes, of_record, n_classes);
  double sum = 0;
  for (guint item = 0; item < smap_matrix_n_rows (tally); item++) {
    SmapRow row = smap_matrix_row (tally, item);
    double total = 0;
    for (guint i = 0; i < row.length; i++)
      total += row.values[i];
    for (guint i = 0; i < row.length; i++)
      sum += row.values[i] / total * log2 (row.values[i] / total / shares[row.columns[i]]);
  }
  return sum / smap_matrix_n_rows (tally);
}

static gboolean
find_topicality (SmapItems *items, Classes *classes, double *topicality, SmapJob *job,
                 GError **error)
{
  /* Records of no class are dropped first, so that a shuffle leaves each item as many records. */
  g_autoptr (SmapMatrix) all_votes = classes_votes (items);
  guint n_records = smap_matrix_n_columns (all_votes), n_classes = classes->names->len, n_known = 0;
  g_autofree guint *places = g_new (guint, n_records + 1);
  g_autofree guint *known = g_new (guint, n_records + 1);
  for (guint record = 0; record < n_records; record++) {
    places[record] = classes->of_record[record] == NO_CLASS ? NO_CLASS : n_known;
    if (places[record] != NO_CLASS)
      known[n_known++] = classes->of_record[record];
  }
  if (n_known == 0)
    return TRUE;
  g_autoptr (SmapMatrix) votes = smap_matrix_map_columns (all_votes, places, n_known);
  g_autofree double *shares = g_new0 (double, n_classes);
  for (guint record = 0; record < n_known; record++)
    shares[known[record]] += 1.0 / n_known;

  SmapRandom random = smap_job_random (job, 0);
  *topicality = mean_divergence (votes, known, shares, n_classes);
  for (guint shuffle = 0; shuffle < N_SHUFFLES; shuffle++) {
    if (!smap_job_continue (job, (double) shuffle / N_SHUFFLES, error))
      return FALSE;
    smap_random_shuffle (&random, known, n_known);
    *topicality -= mean_divergence (votes, known, shares, n_classes) / N_SHUFFLES;
  }
  return TRUE;
}

static gboolean
measure (SmapDataset *data, const ClassParams *p, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (Classes) classes = classes_read (data, p->column, job, error);
  double topicality = NAN;
  if (!classes)
    return FALSE;
  if (smap_items_kind (items) != SMAP_ITEMS_TERMS && smap_items_kind (items) != SMAP_ITEMS_TOPICS)
    smap_job_warn (job, "topicality is defined only for maps of terms or topics");
  else if (!find_topicality (items, classes, &topicality, job, error))
    return FALSE;
  smap_job_report (job, "topicality", topicality);
  return TRUE;
}

SMAP_DEFINE_METRIC (ClassParams, params, measure, .needs = SMAP_RECORDS | SMAP_ITEMS,
                    .figures = figures,
                    .summary = "Measures how well the mapped terms tell known classes apart")
