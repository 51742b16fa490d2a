/* A trained self-organising map: its codebook, the search for best-matching units, and the model
 * under which it travels with the positions.
 *
 *   g_autoptr (Som) som = som_from_model (smap_positions_model (positions), error);
 *   g_autoptr (SmapMatrix) vectors = som_vectors (som, features, NULL);
 *   g_autofree SomMatch *matches = som_match (som, vectors, job, error);
 *
 * The model's kind is "som". It holds
 *   codebook   a matrix of units by features
 *   units      a table with each unit's `x` and `y`, in the coordinates of the positions
 *   features   a table with each feature's `name`, if the features had names
 *   grid       a table of one row: `width`, `height`, `hexagonal` and `normalise`
 */
#pragma once

#include "grid.h"

/* The codebook is cut into panels of this many units. A panel is stored feature by feature, so a
 * vector's non-zero features pick whole runs of it, and it stays in the cache for many vectors:
 * with 2,300 features it takes 294 kB. */
#define SOM_PANEL 32

typedef struct {
  SomGrid grid;
  gboolean normalise; /* vectors are scaled to length 1 before they are compared */
  guint n_features, n_panels;
  SmapColumn *feature_names; /* or NULL */
  float *weights;            /* see som_weight() */
} Som;

typedef struct {
  guint best, second; /* equal if there is only one unit */
  float distance;     /* Euclidean, to the best */
} SomMatch;

/* With a codebook of zeros. */
Som *som_new (SomGrid grid, guint n_features, SmapColumn *feature_names, gboolean normalise);
void som_free (Som *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Som, som_free)

static inline float *
som_weight (const Som *self, guint unit, guint feature)
{
  gsize run = (gsize) (unit / SOM_PANEL) * self->n_features + feature;
  return self->weights + run * SOM_PANEL + unit % SOM_PANEL;
}

/* Whether @model, which may be NULL, is a SOM's. */
gboolean som_is_model (SmapModel *model);

/* Fails, naming the cure, if @model is NULL, of another kind or damaged. */
Som *som_from_model (SmapModel *model, GError **error);
SmapModel *som_to_model (const Som *self);

/* @features as the map compares them. With @names, for other items than it was trained on, they are
 * matched to the map's own by name, and those that it does not know are dropped. */
SmapMatrix *som_vectors (const Som *self, SmapMatrix *features, SmapColumn *names);

/* The two nearest units to each of @vectors; of equally near ones, the first.
 * Cost: units x the non-zero values of @vectors. */
SomMatch *som_match (const Som *self, SmapMatrix *vectors, SmapJob *job, GError **error);

/* Which part of that search to do. */
typedef struct {
  const SomMatch *earlier; /* of the same vectors, or NULL */
  gboolean is_local;       /* only units near the earlier ones are tried, and a sample of all */
  guint round;             /* chooses that sample */
  guint rank, n_ranks;     /* the vectors are dealt to ranks, and only this one's are matched */
} SomScope;

gboolean som_search (const Som *self, SmapMatrix *vectors, SomScope scope, SomMatch *matches,
                     SmapJob *job, GError **error);

/* Places each item within its best cell. */
SmapPositions *som_place (const Som *self, const SomMatch *matches, guint n_items, SmapJob *job);
