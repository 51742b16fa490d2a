/* Neighbourhood hit: the share of each item's k nearest on the map that have its known class,
 * averaged over the items. Items of no class are taken off the map first.
 *
 * Paulovich, Nonato, Minghim and Levkowitz 2008. Time is about k n log n for n items.
 */
#include "common/classes/known.h"
#include "common/quality/vicinity.h"

typedef struct {
  char *column;
  int neighbours;
} Params;

static const SmapParam params[] = { CLASS_COLUMN_PARAM (Params), VICINITY_PARAM (Params) };

static const SmapFigure figures[] = {
  { "neighbourhood-hit", SMAP_HIGHER_IS_BETTER,
    "The share of an item's nearest on the map that have its known class" },
  { NULL },
};

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Classes) classes = classes_read (data, p->column, job, error);
  if (!classes)
    return FALSE;
  SmapPositions *all = smap_dataset_positions (data);
  guint n_items = smap_positions_length (all), n_known = 0;
  g_autofree SmapPoint *points = g_new (SmapPoint, n_items + 1);
  g_autofree guint *class_of = g_new0 (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++) {
    if (classes->of_item[item] == NO_CLASS)
      continue;
    points[n_known] = smap_positions_points (all)[item];
    class_of[n_known++] = classes->of_item[item];
  }

  smap_job_report (job, "neighbourhood-hit",
                   vicinity_hits (points, class_of, n_known, p->neighbours) / n_known);
  return smap_job_continue (job, 1, error);
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_RECORDS | SMAP_ITEMS | SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Measures whether items of one known class lie together",
                    .reference = "Paulovich, Nonato, Minghim and Levkowitz 2008")
