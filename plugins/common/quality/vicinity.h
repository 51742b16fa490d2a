/* Each item's nearest on the map, for the metrics that ask whether they are the right ones. */
#pragma once

#include <smap.h>

#define VICINITY_PARAM(Params)                                                                     \
  SMAP_INT (Params, neighbours, "How many of each item's nearest on the map to look at",           \
            .initial = 10, .min = 1)

typedef struct {
  guint n_items;
  guint k;        /* as many as were asked for, or all the other items if they are fewer */
  guint *nearest; /* a row of k for each item, nearest first */
} Vicinity;

Vicinity vicinity_find (SmapPositions *positions, guint k);
void vicinity_clear (Vicinity *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Vicinity, vicinity_clear)

static inline const guint *
vicinity_of (const Vicinity *self, guint item)
{
  return self->nearest + (gsize) item * self->k;
}

/* The sum, over the points, of the share of each one's @k nearest that have its class. */
double vicinity_hits (const SmapPoint *points, const guint *class_of, guint n_points, guint k);

/* Means over the items that have partners; NaN if none has. */
typedef struct {
  double precision; /* the share of an item's nearest that are its partners */
  double recall;    /* the share of its partners that are among its nearest */
} Retrieval;

/* @partners has a row for each item. */
Retrieval vicinity_retrieval (const Vicinity *self, SmapMatrix *partners);
