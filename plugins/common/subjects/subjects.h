/* What a geometric clustering groups: the items' features, their positions, or the cells of a
 * self-organising map, whose items then follow them. */
#pragma once

#include "../neighbours/normalise.h"

typedef enum {
  SPACE_AUTO,
  SPACE_FEATURES,
  SPACE_POSITIONS,
} Space;

#define SUBJECTS_PARAMS(Params)                                                                    \
  SMAP_INT (Params, clusters, "How many clusters to make", .initial = 12, .min = 1),               \
      SMAP_CHOICE (Params, space,                                                                  \
                   "What to compare; auto takes the cells of a self-organising map, else the "     \
                   "features, else the positions",                                                 \
                   .choices = "auto|features|positions"),                                          \
      NORMALISE_PARAM (Params, .initial = NORMALISE_ALWAYS)

typedef struct {
  SmapMatrix *rows;     /* a vector for each subject */
  SmapMatrix *touching; /* for cells, the neighbours of each; else NULL */
  guint n_items;
  guint *of_item; /* each item's subject */
} Subjects;

Subjects *subjects_choose (SmapDataset *data, Space space, Normalise normalise, SmapJob *job,
                           GError **error);
void subjects_free (Subjects *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Subjects, subjects_free)

/* Gives each item the group of its subject. */
SmapClusters *subjects_clusters (const Subjects *self, const guint *groups);
