/* Makes one record of those that describe the same work, as overlapping exports do. */
#include "duplicates.h"

static const SmapFigure figures[] = {
  { "duplicates", SMAP_NEITHER_IS_BETTER, "Records that were merged into another" },
  { NULL },
};

static SmapDataset *
deduplicate (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  if (!smap_table_find (records, "doi") &&
      !(smap_table_find (records, "title") && smap_table_find (records, "year")))
    smap_job_warn (job, "duplicates cannot be found without the column `doi`, or `title` and "
                        "`year`; a `derive` step can copy them from columns of other names");
  g_autofree guint *group_of = find_duplicates (records);
  if (!smap_job_continue (job, 0.5, error))
    return NULL;
  g_autoptr (SmapDataset) merged = merge_duplicates (data, group_of);
  guint n_before = smap_table_n_rows (records);
  guint n_after = smap_table_n_rows (smap_dataset_records (merged));
  if (n_after < n_before)
    smap_job_warn (job, "merged %u of %u records into others of the same work; %u remain",
                   n_before - n_after, n_before, n_after);
  smap_job_report (job, "duplicates", n_before - n_after);
  return put_in_order (merged);
}

SMAP_DEFINE_TRANSFORM (SmapNoParams, smap_no_params, deduplicate, .needs = SMAP_RECORDS,
                       .figures = figures,
                       .summary = "Merges records that have the same DOI, or title and year")
