/* Neighbourhood hit over the records, so that maps of terms, topics and documents compare. A record
 * lies at the mean of its items' positions, weighted by how much of each it holds. One that holds
 * no item has no place and scores 0: a map gains nothing by leaving out the hard cases.
 *
 * Time is about k n log n for n records, plus the occurrences.
 */
#include "common/classes/known.h"
#include "common/quality/vicinity.h"

typedef struct {
  char *column;
  int neighbours;
} Params;

static const SmapParam params[] = { CLASS_COLUMN_PARAM (Params), VICINITY_PARAM (Params) };

static const SmapFigure figures[] = {
  { "record-neighbourhood-hit", SMAP_HIGHER_IS_BETTER,
    "The share of a record's nearest that have its known class, each lying amid its items" },
  { NULL },
};

static gboolean
place (SmapRow held, const SmapPoint *items, SmapPoint *point)
{
  SmapPoint sum = { 0, 0 };
  double total = 0;
  for (guint i = 0; i < held.length; i++) {
    sum.x += held.values[i] * items[held.columns[i]].x;
    sum.y += held.values[i] * items[held.columns[i]].y;
    total += held.values[i];
  }
  if (total > 0)
    *point = (SmapPoint){ sum.x / total, sum.y / total };
  return total > 0;
}

/* Records that hold the same items coincide. Ties must not follow the file, which may be sorted by
 * class. */
static guint *
shuffled_rows (guint n_rows)
{
  guint *rows = g_new0 (guint, n_rows + 1);
  for (guint row = 0; row < n_rows; row++)
    rows[row] = row;
  SmapRandom fixed = smap_random_stream (0, 0);
  smap_random_shuffle (&fixed, rows, n_rows);
  return rows;
}

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Classes) classes = classes_read (data, p->column, job, error);
  if (!classes)
    return FALSE;
  g_autoptr (SmapMatrix) held =
      smap_matrix_transpose (smap_items_occurrences (smap_dataset_items (data)));
  const SmapPoint *items = smap_positions_points (smap_dataset_positions (data));
  guint n_records = smap_matrix_n_rows (held), n_known = 0, n_placed = 0;
  g_autofree guint *rows = shuffled_rows (n_records);
  g_autofree SmapPoint *points = g_new0 (SmapPoint, n_records + 1);
  g_autofree guint *class_of = g_new0 (guint, n_records + 1);
  for (guint i = 0; i < n_records; i++) {
    if (classes->of_record[rows[i]] == NO_CLASS)
      continue;
    n_known++;
    if (place (smap_matrix_row (held, rows[i]), items, &points[n_placed]))
      class_of[n_placed++] = classes->of_record[rows[i]];
  }

  smap_job_report (job, "record-neighbourhood-hit",
                   vicinity_hits (points, class_of, n_placed, p->neighbours) / n_known);
  return smap_job_continue (job, 1, error);
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_RECORDS | SMAP_ITEMS | SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Measures whether records of one known class lie together")
