/* The order in which clusters merge. */
#pragma once

#include "linkage.h"

/* Joins the clusters that hold these two rows. */
typedef struct {
  guint kept, absorbed;
  double distance;
} Merge;

/* Each returns an array of Merge, in the order in which the closest pair would be taken. */
GArray *merge_any (Linkage *linkage, SmapJob *job, GError **error);

/* Merges only clusters that touch. @touching has a row of neighbours for each of the linkage's. */
GArray *merge_touching (Linkage *linkage, SmapMatrix *touching, SmapJob *job, GError **error);
