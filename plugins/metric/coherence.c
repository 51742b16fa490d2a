/* Coherence, also called purity. A cluster's coherence is the share of its members that have its
 * commonest known class. The figure is the mean over the clusters, weighted by their sizes.
 *
 * SMAP proposal, section 4.6. Time is in proportion to the occurrences.
 */
#include "common/classes/agreement.h"

static const SmapParam params[] = { CLASS_COLUMN_PARAM (ClassParams) };

static const SmapFigure figures[] = {
  { "coherence", SMAP_HIGHER_IS_BETTER,
    "The share of items that have the commonest known class of their cluster" },
  { "record-coherence", SMAP_HIGHER_IS_BETTER,
    "Coherence over the records, each in the cluster whose items it holds most of" },
  { NULL },
};

static gboolean
coherence (const Pairing *pairing, double *value, SmapJob *job, GError **error)
{
  guint n = pairing->length;
  g_autoptr (SmapMatrix) homes = smap_matrix_new (n);
  for (guint i = 0; i < n; i++)
    smap_matrix_append_row (homes, &pairing->clusters[i], NULL, 1);
  g_autoptr (SmapMatrix) members = smap_matrix_transpose (homes);
  g_autoptr (SmapMatrix) counts = smap_matrix_map_columns (members, pairing->classes, n);

  double n_coherent = 0;
  for (guint cluster = 0; cluster < n; cluster++) {
    SmapRow classes = smap_matrix_row (counts, cluster);
    float most = 0;
    for (guint i = 0; i < classes.length; i++)
      most = MAX (most, classes.values[i]);
    n_coherent += most;
  }
  *value = n_coherent / n;
  return smap_job_continue (job, -1, error);
}

static gboolean
measure (SmapDataset *data, const ClassParams *p, SmapJob *job, GError **error)
{
  return report_agreement (data, p->column, "coherence", coherence, job, error);
}

SMAP_DEFINE_METRIC (ClassParams, params, measure,
                    .needs = SMAP_RECORDS | SMAP_ITEMS | SMAP_CLUSTERS, .figures = figures,
                    .summary = "Measures how much of each cluster is of one known class")
