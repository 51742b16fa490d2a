/* A self-organising map (Kohonen 1982) is a grid of units, each with a vector like the items' own.
 * Training draws the unit nearest to an item, and less so its neighbours on the grid, towards that
 * item, so that neighbouring units come to stand for like things. Each item is then placed in the
 * cell of its nearest unit. The two training rules are in common/som.
 * Cost of an epoch: units x the non-zero features of all items. */
#include "common/som/fit.h"

typedef enum {
  TRAINING_BATCH,
  TRAINING_ONLINE,
} Training;

typedef struct {
  SOM_FIELDS;
  Training training;
  double rate;
} Params;

static const SmapParam params[] = {
  SOM_PARAMS (Params),
  SMAP_CHOICE (Params, training, "Whether units learn from all items at once, or one at a time",
               .choices = "batch|online"),
  SMAP_DOUBLE (Params, rate, "The first learning rate of online training", .initial = 0.2,
               .min = 0.001, .max = 1),
};

static const SmapFigure figures[] = { SOM_FIGURES, { 0 } };

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  double rate = p->training == TRAINING_ONLINE ? p->rate : 0;
  return som_fit (data, SOM_SETTINGS_OF (p), rate, NULL, job, error);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs = SMAP_FEATURES, .figures = figures,
                       .summary = "Places each item in its best cell of a self-organising map",
                       .reference = "Kohonen 2001; Skupin 2004")
