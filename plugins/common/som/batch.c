/* Kohonen's batch rule: w_u = sum_i h (u, best_i) x_i / sum_i h (u, best_i).
 *
 * For one feature the numerator is an image, the feature's total in each cell, blurred by a
 * Gaussian. That is done along the rows and then down the columns. On a hexagonal grid each row is
 * blurred twice, as the even rows see it and as the odd rows do.
 * Cost of an epoch: the search, plus features x units x radius. */
#include "panel.h"
#include "training.h"

typedef struct {
  Som *som;
  SmapMatrix *by_feature;
  const SomMatch *matches;
  int reach;              /* in rows or columns, beyond which h is 0 */
  const float *along[3];  /* h by column offset, for a row shifted by -1/2, 0 and 1/2 */
  const float *down;      /* h by row offset */
  const float *influence; /* the denominator of each unit */
} Blur;

static inline void
add_scaled (float *restrict sums, const float *restrict values, float factor, int length)
{
#pragma omp simd
  for (int i = 0; i < length; i++)
    sums[i] += factor * values[i];
}

/* Room for an image, for blur_image()'s scratch, and for a run to overshoot each. */
static float *
new_images (SomGrid grid)
{
  return g_new0 (float, 3 * ((gsize) som_grid_n_units (grid) + SOM_PANEL));
}

/* Blurs the first of new_images() in place. */
VECTORISED static void
blur_image (const Blur *blur, float *image)
{
  SomGrid grid = blur->som->grid;
  int width = grid.width, height = grid.height, n_views = grid.hexagonal ? 2 : 1;
  float *scratch = image + width * height + SOM_PANEL;
  memset (scratch, 0, sizeof (float) * n_views * width * height);
  for (int row = 0; row < height; row++)
    for (int column = 0; column < width; column++) {
      float value = image[row * width + column];
      if (value == 0)
        continue;
      int first = MAX (column - blur->reach, 0), end = MIN (column + blur->reach + 1, width);
      for (int view = 0; view < n_views; view++)
        add_scaled (scratch + (view * height + row) * width + first,
                    blur->along[1 + view - row % n_views] + first - column, value, end - first);
    }

  /* What a run writes beyond its row's end, the next row overwrites. */
  for (int row = 0; row < height; row++)
    for (int column = 0; column < width; column += SOM_PANEL) {
      const float *view = scratch + row % n_views * height * width + column;
      Run sums = { 0 };
      for (int from = MAX (row - blur->reach, 0); from < MIN (row + blur->reach + 1, height);
           from++) {
#pragma GCC unroll 8
        for (guint i = 0; i < G_N_ELEMENTS (sums.part); i++)
          sums.part[i] += blur->down[from - row] * ((const Lanes *) (view + from * width))[i];
      }
#pragma GCC unroll 8
      for (guint i = 0; i < G_N_ELEMENTS (sums.part); i++)
        ((Lanes *) (image + row * width + column))[i] = sums.part[i];
    }
  memset (image + width * height, 0, SOM_PANEL * sizeof (float));
}

VECTORISED static void
store_means (const Blur *blur, const float *image, guint feature)
{
  guint n_units = som_grid_n_units (blur->som->grid);
  for (guint unit = 0; unit < n_units; unit += LANES) {
    Lanes *weights = (Lanes *) som_weight (blur->som, unit, feature);
    Lanes influence = *(const Lanes *) (blur->influence + unit);
    *weights = LANES_EITHER (influence > 0, *(const Lanes *) (image + unit) / influence, *weights);
  }
}

static void
average_features (guint begin, guint end, gpointer data)
{
  const Blur *blur = data;
  guint n_units = som_grid_n_units (blur->som->grid);
  g_autofree float *image = new_images (blur->som->grid);
  for (guint feature = begin; feature < end; feature++) {
    memset (image, 0, n_units * sizeof *image);
    SmapRow holders = smap_matrix_row (blur->by_feature, feature);
    for (guint k = 0; k < holders.length; k++)
      image[blur->matches[holders.columns[k]].best] += holders.values[k];
    blur_image (blur, image);
    store_means (blur, image, feature);
  }
}

/* Fills a table for the offsets from -@reach to @reach, and returns its middle. */
static const float *
tabulate (float *table, int reach, double pitch, double shift, double radius)
{
  for (int offset = -reach; offset <= reach; offset++)
    table[reach + offset] = som_influence (offset * pitch + shift, radius);
  return table + reach;
}

gboolean
som_average (Som *self, SmapMatrix *by_feature, const SomMatch *matches, double radius,
             SmapJob *job, GError **error)
{
  double pitch = som_grid_row_pitch (self->grid);
  int reach = (int) MIN (4 * radius / pitch + 1, MAX (self->grid.width, self->grid.height));
  gsize span = 2 * reach + 1;
  g_autofree float *tables = g_new (float, 4 * span);
  g_autofree float *influence = new_images (self->grid);
  Blur blur = { self, by_feature, matches, reach, .influence = influence };
  for (int shift = 0; shift < 3; shift++)
    blur.along[shift] = tabulate (tables + shift * span, reach, 1, (shift - 1) / 2.0, radius);
  blur.down = tabulate (tables + 3 * span, reach, pitch, 0, radius);

  for (guint i = 0; i < smap_matrix_n_columns (by_feature); i++)
    influence[matches[i].best]++;
  blur_image (&blur, influence);
  return smap_job_parallel (job, self->n_features, 32, average_features, &blur, error);
}

gboolean
som_next_round (const Som *self, SmapMatrix *vectors, SomCourse *course, SmapJob *job,
                GError **error)
{
  guint n = smap_matrix_n_rows (vectors), round = ++course->round;
  SomCrew *crew = course->crew;
  SomScope scope = { course->matches, course->is_local, round, crew ? crew->rank : 0,
                     crew ? crew->n_ranks : 1 };
  g_autofree SomMatch *matches = g_new0 (SomMatch, n + 1);
  if (!(crew && crew->recall (crew, round, matches, n)) &&
      (!som_search (self, vectors, scope, matches, job, error) ||
       (crew && !crew->share (crew, round, matches, n, job, error))))
    return FALSE;
  course->earlier_distance = course->distance;
  course->distance = 0;
  for (guint i = 0; i < n; i++)
    if (!self->normalise || smap_matrix_row (vectors, i).length > 0)
      course->distance += matches[i].distance;
  g_free (course->matches);
  course->matches = g_steal_pointer (&matches);
  return TRUE;
}

gboolean
som_train_batch (Som *self, SmapMatrix *vectors, SomSchedule schedule, SomCourse *course,
                 SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) by_feature = smap_matrix_transpose (vectors);
  SomCourse plain = { 0 };
  course = course ? course : &plain;
  guint n_epochs = schedule.epochs + schedule.settling;
  gboolean sound = TRUE;
  for (guint epoch = 1; epoch <= n_epochs && sound; epoch++) {
    double radius = som_radius (schedule, MIN ((double) epoch / schedule.epochs, 1));
    sound = som_next_round (self, vectors, course, job, error) &&
            som_average (self, by_feature, course->matches, radius, job, error) &&
            smap_job_continue (job, (double) epoch / n_epochs, error);
  }
  g_free (plain.matches);
  return sound;
}
