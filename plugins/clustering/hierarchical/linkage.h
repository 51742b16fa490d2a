/* The distances between clusters while they merge. At first each row of a matrix is a cluster, and
 * a merged cluster keeps the number of one of its two parts. */
#pragma once

#include <smap.h>

typedef enum {
  LINKAGE_WARD,     /* the root of twice the rise in the sum of squares that merging would cause */
  LINKAGE_AVERAGE,  /* the mean distance between a member of each */
  LINKAGE_COMPLETE, /* the greatest such distance */
} LinkageMethod;

typedef struct Linkage Linkage;

/* Keeps a table of all pairs, and so refuses too many rows. */
Linkage *linkage_new_table (SmapMatrix *rows, LinkageMethod method, SmapJob *job, GError **error);

/* Ward's method from the clusters' centres. It needs no table, but each distance costs a pass over
 * the columns, so it suits a search that asks for few. */
Linkage *linkage_new_centres (SmapMatrix *rows);

void linkage_free (Linkage *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Linkage, linkage_free)

guint linkage_length (const Linkage *self);

/* Whether the cluster has not been merged into another. */
gboolean linkage_is_open (const Linkage *self, guint cluster);
double linkage_distance (const Linkage *self, guint a, guint b);
void linkage_merge (Linkage *self, guint kept, guint absorbed);
