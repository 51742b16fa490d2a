/* Coverage: the share of the records that use at least a few of the mapped terms. It is the
 * counterweight to topicality, which very specialised terms raise.
 *
 * Time is in proportion to the occurrences.
 */
#include <smap.h>

typedef struct {
  int min_terms;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, min_terms, "How many different mapped terms a record must use", .initial = 3,
            .min = 1),
};

static const SmapFigure figures[] = {
  { "coverage", SMAP_HIGHER_IS_BETTER, "The share of records that use enough of the mapped terms" },
  { NULL },
};

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (SmapMatrix) used = smap_matrix_transpose (smap_items_occurrences (items));
  guint n_records = smap_matrix_n_rows (used);
  double n_covered = 0;
  for (guint record = 0; record < n_records; record++)
    n_covered += smap_matrix_row (used, record).length >= (guint) p->min_terms;

  gboolean of_terms = smap_items_kind (items) == SMAP_ITEMS_TERMS;
  if (!of_terms)
    smap_job_warn (job, "coverage is defined only for maps of terms");
  smap_job_report (job, "coverage", of_terms ? n_covered / n_records : NAN);
  return smap_job_continue (job, 1, error);
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_ITEMS, .figures = figures,
                    .summary = "Measures how many of the records the mapped terms reach")
