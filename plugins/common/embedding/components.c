#include "components.h"

#include "common/distances/ties.h"
#include "packing.h"

gboolean
component_continue (const Component *self, double fraction, GError **error)
{
  return smap_job_continue (self->job, self->progress_before + fraction * self->progress_share,
                            error);
}

/* The ties among the items whose @rank is from @first to @first + @length. */
static SmapMatrix *
ties_within (SmapMatrix *ties, const guint *by_rank, const guint *rank, guint first, guint length)
{
  if (length == smap_matrix_n_rows (ties))
    return smap_matrix_ref (ties);
  SmapMatrix *within = smap_matrix_new (length);
  g_autofree guint *columns = g_new (guint, length);
  for (guint i = 0; i < length; i++) {
    SmapRow row = smap_matrix_row (ties, by_rank[first + i]);
    for (guint k = 0; k < row.length; k++)
      columns[k] = rank[row.columns[k]] - first;
    smap_matrix_append_row (within, columns, row.values, row.length);
  }
  return within;
}

/* Centres the points. Returns the side of the square that each would have in an evenly filled disc
 * of the same spread. */
static double
centre_and_measure (SmapPoint *points, guint n)
{
  SmapPoint sum = { 0, 0 };
  for (guint i = 0; i < n; i++)
    sum = (SmapPoint){ sum.x + points[i].x, sum.y + points[i].y };
  double radii = 0;
  for (guint i = 0; i < n; i++) {
    points[i] = (SmapPoint){ points[i].x - sum.x / n, points[i].y - sum.y / n };
    radii += hypot (points[i].x, points[i].y);
  }
  return 1.5 * radii / n * sqrt (G_PI / n);
}

/* Turns centred points so that their long axis lies across, as the page's does. */
static void
lay_flat (SmapPoint *points, guint n)
{
  double across = 0, diagonal = 0;
  for (guint i = 0; i < n; i++) {
    across += points[i].x * points[i].x - points[i].y * points[i].y;
    diagonal += 2 * points[i].x * points[i].y;
  }
  double angle = atan2 (diagonal, across) / 2, x = cos (angle), y = sin (angle);
  for (guint i = 0; i < n; i++)
    points[i] = (SmapPoint){ x * points[i].x + y * points[i].y, x * points[i].y - y * points[i].x };
}

static void
arrange (SmapPoint *points, const guint *starts, guint n_components, ComponentScale scale)
{
  double common_spacing = 1;
  for (guint c = 0; c < n_components; c++) {
    double spacing = centre_and_measure (points + starts[c], starts[c + 1] - starts[c]);
    lay_flat (points + starts[c], starts[c + 1] - starts[c]);
    if (c == 0 && spacing > 0)
      common_spacing = spacing;
    if (scale == COMPONENTS_KEEP_SCALE || spacing == 0)
      continue;
    for (guint i = starts[c]; i < starts[c + 1]; i++) {
      points[i].x *= common_spacing / spacing;
      points[i].y *= common_spacing / spacing;
    }
  }
  pack_groups (points, starts, n_components, common_spacing);
}

SmapPositions *
place_components (SmapMatrix *ties, ComponentFunc place, gconstpointer params, ComponentScale scale,
                  SmapJob *job, GError **error)
{
  if (!smap_job_continue (job, 0, error))
    return NULL;
  guint n = smap_matrix_n_rows (ties);
  g_autoptr (SmapClusters) components = ties_components (ties);
  guint n_components = smap_clusters_count (components);
  g_autofree guint *starts = g_new0 (guint, n_components + 1);
  for (guint c = 0; c < n_components; c++)
    starts[c + 1] = starts[c] + smap_clusters_size (components, c);
  g_autofree guint *next = g_memdup2 (starts, (n_components + 1) * sizeof *starts);
  g_autofree guint *rank = g_new0 (guint, n + 1);
  g_autofree guint *by_rank = g_new0 (guint, n + 1);
  for (guint i = 0; i < n; i++) {
    rank[i] = next[smap_clusters_membership (components)[i]]++;
    by_rank[rank[i]] = i;
  }

  g_autofree SmapPoint *ranked = g_new0 (SmapPoint, n + 1);
  for (guint c = 0; c < n_components && starts[c + 1] - starts[c] > 1; c++) {
    guint length = starts[c + 1] - starts[c];
    g_autoptr (SmapMatrix) within = ties_within (ties, by_rank, rank, starts[c], length);
    Component component = { .ties = within,
                            .n_items = length,
                            .rank = c,
                            .points = ranked + starts[c],
                            .job = job,
                            .random = smap_job_random (job, c),
                            .progress_before = (double) starts[c] / n,
                            .progress_share = (double) length / n };
    if (!place (&component, params, error))
      return NULL;
  }
  arrange (ranked, starts, n_components, scale);

  g_autofree SmapPoint *points = g_new0 (SmapPoint, n + 1);
  for (guint i = 0; i < n; i++)
    points[i] = ranked[rank[i]];
  return smap_positions_new (points, n);
}
