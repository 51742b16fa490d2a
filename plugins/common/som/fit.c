#include "fit.h"

#include "common/algebra/svd.h"

/* Weights in a codebook. With its model, each takes 12 bytes. */
#define USUAL_WEIGHTS 3e7
#define MOST_WEIGHTS 5e8

/* Multiply-adds in an epoch of the exact search. Beyond them a local one is twice as fast. */
#define MOST_EXACT_WORK 1e9

static SomGrid
choose_grid (const SomSettings *p, SmapMatrix *features)
{
  double n_units = MIN (smap_matrix_n_rows (features) / 5.0,
                        USUAL_WEIGHTS / MAX (smap_matrix_n_columns (features), 1));
  guint side = (guint) CLAMP (ceil (sqrt (n_units)), 4, 100);
  guint width = p->width ? (guint) p->width : p->height ? (guint) p->height : side;
  return (SomGrid){ width, p->height ? (guint) p->height : width, p->grid == SOM_HEXAGONAL };
}

/* The cell, of @n_cells, for a value of a standard normal distribution. */
static guint
cell_along (double value, guint n_cells)
{
  return MIN ((guint) (erfc (-value / G_SQRT2) / 2 * n_cells), n_cells - 1);
}

/* Lays the items over the grid by their principal components. */
static SomMatch *
first_cells (SomGrid grid, SmapMatrix *vectors, SmapJob *job, GError **error)
{
  guint n = smap_matrix_n_rows (vectors);
  SvdOptions options = { .rank = 2, .iterations = 3, .centre = TRUE };
  g_autoptr (Svd) svd = svd_compute (vectors, options, job, error);
  if (!svd)
    return NULL;
  SomMatch *matches = g_new0 (SomMatch, n + 1);
  for (guint i = 0; i < n; i++) {
    double x = svd->coordinates[2 * i] * sqrt (n) / MAX (svd->singular_values[0], G_MINFLOAT);
    double y = svd->coordinates[2 * i + 1] * sqrt (n) / MAX (svd->singular_values[1], G_MINFLOAT);
    gboolean wide = grid.width >= grid.height;
    matches[i].best =
        cell_along (wide ? y : x, grid.height) * grid.width + cell_along (wide ? x : y, grid.width);
  }
  return matches;
}

/* Gives each unit the mean of the items around it. Unlike a random codebook, this one has no twists
 * to undo. */
static gboolean
initialise (Som *som, SmapMatrix *vectors, double radius, SomCourse *course, SmapJob *job,
            GError **error)
{
  guint n = smap_matrix_n_rows (vectors);
  SomCrew *crew = course->crew;
  /* One process decides, since another's processor might round differently. */
  course->matches = crew && crew->rank > 0 ? g_new0 (SomMatch, n + 1)
                                           : first_cells (som->grid, vectors, job, error);
  if (!course->matches || (crew && !crew->recall (crew, 0, course->matches, n) &&
                           !crew->share (crew, 0, course->matches, n, job, error)))
    return FALSE;
  g_autoptr (SmapMatrix) by_feature = smap_matrix_transpose (vectors);
  return som_average (som, by_feature, course->matches, radius, job, error);
}

/* An item with no features has no direction. In training, such items would empty a unit, and that
 * one would then be the nearest to every item that fits nowhere well. */
static SmapMatrix *
worth_learning (const Som *som, SmapMatrix *vectors)
{
  guint n = smap_matrix_n_rows (vectors), n_kept = 0;
  g_autofree guint *kept = g_new0 (guint, n + 1);
  for (guint i = 0; i < n; i++)
    if (!som->normalise || smap_matrix_row (vectors, i).length > 0)
      kept[n_kept++] = i;
  return n_kept == n ? smap_matrix_ref (vectors) : smap_matrix_take (vectors, kept, n_kept);
}

static gboolean
train (Som *som, SmapMatrix *vectors, const SomSettings *p, double rate, SomCourse *course,
       SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) examples = worth_learning (som, vectors);
  SomSchedule schedule = { .epochs = p->epochs,
                           .first_radius =
                               MAX (MAX (som->grid.width, som->grid.height) / 4.0, p->radius),
                           .last_radius = p->radius,
                           .first_rate = rate,
                           .settling = p->settling };
  if (!initialise (som, examples, schedule.first_radius, course, job, error))
    return FALSE;
  if (rate > 0)
    return som_train_online (som, examples, schedule, job, error);
  if (!som_train_batch (som, examples, schedule, course, job, error))
    return FALSE;
  if (p->settling > 0)
    smap_job_report (job, "last-epoch-gain", 1 - course->distance / course->earlier_distance);
  /* To be compared with the exact search that places the items. */
  return !course->is_local || som_next_round (som, examples, course, job, error);
}

static SmapPositions *
place (Som *som, SmapMatrix *vectors, SomCourse *course, SmapJob *job, GError **error)
{
  gboolean was_local = course->is_local;
  course->is_local = FALSE;
  g_clear_pointer (&course->matches, g_free); /* they are of the items that were learnt */
  if (!som_next_round (som, vectors, course, job, error))
    return NULL;
  if (was_local)
    smap_job_report (job, "local-search-excess", course->earlier_distance / course->distance - 1);
  return som_place (som, course->matches, smap_matrix_n_rows (vectors), job);
}

SmapPositions *
som_fit (SmapDataset *data, SomSettings settings, double rate, SomCrew *crew, SmapJob *job,
         GError **error)
{
  const SomSettings *p = &settings;
  SmapMatrix *features = smap_dataset_features (data);
  SomGrid grid = choose_grid (p, features);
  guint n_features = smap_matrix_n_columns (features);
  if ((double) som_grid_n_units (grid) * n_features > MOST_WEIGHTS)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%u x %u units with %u features each would take over %.0f GB; "
                      "lower 'width' and 'height', or keep fewer terms",
                      grid.width, grid.height, n_features, MOST_WEIGHTS * 12 / 1e9);

  SmapColumn *names = smap_items_feature_names (smap_dataset_items (data));
  g_autoptr (Som) som =
      som_new (grid, n_features, names, vectors_are_normalised (features, p->normalise));
  g_autoptr (SmapMatrix) vectors = som_vectors (som, features, NULL);
  double work = (double) som_grid_n_units (grid) * (double) smap_matrix_n_values (vectors);
  SomCourse course = { .crew = crew,
                       .is_local = rate == 0 &&
                                   (p->search == SOM_SEARCH_LOCAL ||
                                    (p->search == SOM_SEARCH_AUTO && work > MOST_EXACT_WORK)) };
  SmapPositions *positions = train (som, vectors, p, rate, &course, job, error)
                                 ? place (som, vectors, &course, job, error)
                                 : NULL;
  g_free (course.matches);
  g_clear_pointer (&vectors, smap_matrix_unref);
  g_autoptr (SmapModel) model = positions && !(crew && crew->rank > 0) ? som_to_model (som) : NULL;
  if (model)
    smap_positions_set_model (positions, model);
  return positions;
}
