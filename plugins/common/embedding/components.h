/* Nothing in a network says how far apart its components are, and most methods let them drift off.
 * So each is placed by itself, and the small ones are then packed round the largest. */
#pragma once

#include <smap.h>

/* One connected component of two items or more, which are numbered from 0. */
typedef struct {
  SmapMatrix *ties;
  guint n_items;
  guint rank;        /* 0 for the largest */
  SmapPoint *points; /* to be filled */
  SmapJob *job;
  SmapRandom random;
  double progress_before, progress_share;
} Component;

typedef gboolean (*ComponentFunc) (Component *component, gconstpointer params, GError **error);

typedef enum {
  COMPONENTS_KEEP_SCALE, /* the method's distances mean something */
  COMPONENTS_EQUAL_DENSITY,
} ComponentScale;

/* As smap_job_continue(), for the @fraction of this component that is done. */
gboolean component_continue (const Component *self, double fraction, GError **error);

/* @ties is symmetric. */
SmapPositions *place_components (SmapMatrix *ties, ComponentFunc place, gconstpointer params,
                                 ComponentScale scale, SmapJob *job, GError **error);
