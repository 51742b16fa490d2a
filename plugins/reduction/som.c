/* A self-organising map (Kohonen 1982) is a grid of units, each with a vector like the items' own.
 * Training draws the unit nearest to an item, and less so its neighbours on the grid, towards that
 * item, so that neighbouring units come to stand for like things. Each item is then placed in the
 * cell of its nearest unit. The two training rules are in common/som.
 * Cost of an epoch: units x the non-zero features of all items. */
#include "common/algebra/svd.h"
#include "common/embedding/vectors.h"
#include "common/som/training.h"

typedef enum {
  GRID_HEXAGONAL,
  GRID_SQUARE,
} GridShape;

typedef enum {
  TRAINING_BATCH,
  TRAINING_ONLINE,
} Training;

typedef struct {
  int width, height;
  GridShape grid;
  Training training;
  int epochs;
  double radius, rate;
  Normalise normalise;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, width, "Cells in a row; 0 chooses a grid with about five items a cell",
            .max = 2000),
  SMAP_INT (Params, height, "Rows of cells; 0 for as many as the width", .max = 2000),
  SMAP_CHOICE (Params, grid, "The shape of the cells", .choices = "hexagonal|square"),
  SMAP_CHOICE (Params, training, "Whether units learn from all items at once, or one at a time",
               .choices = "batch|online"),
  SMAP_INT (Params, epochs, "How often each item is shown", .initial = 20, .min = 1),
  SMAP_DOUBLE (Params, radius,
               "The neighbourhood's last radius, in cells: less fits closer, more is smoother",
               .initial = 0.7, .min = 0.01, .max = 1000),
  SMAP_DOUBLE (Params, rate, "The first learning rate of online training", .initial = 0.2,
               .min = 0.001, .max = 1),
  NORMALISE_PARAM (Params),
};

/* Weights in a codebook. With its model, each takes 12 bytes. */
#define USUAL_WEIGHTS 3e7
#define MOST_WEIGHTS 5e8

static SomGrid
choose_grid (const Params *p, SmapMatrix *features)
{
  double n_units = MIN (smap_matrix_n_rows (features) / 5.0,
                        USUAL_WEIGHTS / MAX (smap_matrix_n_columns (features), 1));
  guint side = (guint) CLAMP (ceil (sqrt (n_units)), 4, 100);
  guint width = p->width ? (guint) p->width : p->height ? (guint) p->height : side;
  return (SomGrid){ width, p->height ? (guint) p->height : width, p->grid == GRID_HEXAGONAL };
}

/* The cell, of @n_cells, for a value of a standard normal distribution. */
static guint
cell_along (double value, guint n_cells)
{
  return MIN ((guint) (erfc (-value / G_SQRT2) / 2 * n_cells), n_cells - 1);
}

/* Lays the items over the grid by their principal components, and gives each unit the mean of those
 * around it. Unlike a random codebook, this one has no twists to undo. */
static gboolean
initialise (Som *som, SmapMatrix *vectors, double radius, SmapJob *job, GError **error)
{
  guint n = smap_matrix_n_rows (vectors);
  SvdOptions options = { .rank = 2, .iterations = 3, .centre = TRUE };
  g_autoptr (Svd) svd = svd_compute (vectors, options, job, error);
  if (!svd)
    return FALSE;
  g_autofree SomMatch *matches = g_new0 (SomMatch, n + 1);
  for (guint i = 0; i < n; i++) {
    double x = svd->coordinates[2 * i] * sqrt (n) / MAX (svd->singular_values[0], G_MINFLOAT);
    double y = svd->coordinates[2 * i + 1] * sqrt (n) / MAX (svd->singular_values[1], G_MINFLOAT);
    gboolean wide = som->grid.width >= som->grid.height;
    matches[i].best = cell_along (wide ? y : x, som->grid.height) * som->grid.width +
                      cell_along (wide ? x : y, som->grid.width);
  }
  g_autoptr (SmapMatrix) by_feature = smap_matrix_transpose (vectors);
  return som_average (som, by_feature, matches, radius, job, error);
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

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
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
  g_autoptr (SmapMatrix) examples = worth_learning (som, vectors);
  SomSchedule schedule = { .epochs = p->epochs,
                           .first_radius = MAX (MAX (grid.width, grid.height) / 4.0, p->radius),
                           .last_radius = p->radius,
                           .first_rate = p->rate };
  if (!initialise (som, examples, schedule.first_radius, job, error))
    return NULL;
  gboolean trained = p->training == TRAINING_BATCH
                         ? som_train_batch (som, examples, schedule, job, error)
                         : som_train_online (som, examples, schedule, job, error);
  SmapPositions *positions = trained ? som_place (som, vectors, job, error) : NULL;
  if (positions) {
    g_autoptr (SmapModel) model = som_to_model (som);
    smap_positions_set_model (positions, model);
  }
  return positions;
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs = SMAP_FEATURES,
                       .summary = "Places each item in its best cell of a self-organising map",
                       .reference = "Kohonen 2001; Skupin 2004")
