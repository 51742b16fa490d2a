/* For the metrics that compare an item with all others, and so would be quadratic. */
#pragma once

#include <smap.h>

#define SAMPLE_PARAM(Params)                                                                       \
  SMAP_INT (Params, sample,                                                                        \
            "With more items than this, the figure is estimated from a random sample of this "     \
            "many, each compared with all; 0 takes every item",                                    \
            .initial = 2000)

/* @n_drawn different items, as a new array. */
guint *sample_draw (guint n_items, guint wanted, SmapJob *job, guint *n_drawn);
