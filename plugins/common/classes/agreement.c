#include "agreement.h"

static guint *
clusters_of_records (SmapDataset *data)
{
  SmapClusters *clusters = smap_dataset_clusters (data);
  g_autoptr (SmapMatrix) items =
      smap_matrix_transpose (smap_items_occurrences (smap_dataset_items (data)));
  g_autoptr (SmapMatrix) tally = smap_matrix_map_columns (
      items, smap_clusters_membership (clusters), smap_clusters_count (clusters));
  guint *membership = g_new0 (guint, smap_matrix_n_rows (tally) + 1);
  for (guint record = 0; record < smap_matrix_n_rows (tally); record++)
    membership[record] = heaviest_column (smap_matrix_row (tally, record));
  return membership;
}

/* The partition that @groups makes of the things whose class is known. */
static SmapClusters *
partition_known (const guint *groups, const guint *classes, guint length)
{
  g_autofree guint *kept = g_new (guint, length + 1);
  guint n_kept = 0;
  for (guint i = 0; i < length; i++)
    if (classes[i] != NO_CLASS)
      kept[n_kept++] = groups[i];
  return smap_clusters_new (kept, n_kept);
}

static gboolean
report (const char *figure, AgreementMeasure measure, const guint *clusters, const guint *classes,
        guint length, SmapJob *job, GError **error)
{
  g_autoptr (SmapClusters) found = partition_known (clusters, classes, length);
  g_autoptr (SmapClusters) known = partition_known (classes, classes, length);
  Pairing pairing = { smap_clusters_n_items (found), smap_clusters_membership (found),
                      smap_clusters_membership (known) };
  double value = NAN;
  if (pairing.length >= 2 && !measure (&pairing, &value, job, error))
    return FALSE;
  smap_job_report (job, figure, value);
  return TRUE;
}

gboolean
report_agreement (SmapDataset *data, const char *column, const char *figure,
                  AgreementMeasure measure, SmapJob *job, GError **error)
{
  g_autoptr (Classes) classes = classes_read (data, column, job, error);
  if (!classes)
    return FALSE;
  SmapClusters *clusters = smap_dataset_clusters (data);
  g_autofree guint *of_record = clusters_of_records (data);
  g_autofree char *record_figure = g_strconcat ("record-", figure, NULL);
  return report (figure, measure, smap_clusters_membership (clusters), classes->of_item,
                 smap_clusters_n_items (clusters), job, error) &&
         report (record_figure, measure, of_record, classes->of_record,
                 smap_table_n_rows (smap_dataset_records (data)), job, error);
}
