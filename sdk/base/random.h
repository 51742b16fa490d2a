#pragma once

#include <glib.h>

/**
 * SmapRandom:
 *
 * A stream of random numbers (SplitMix64). Unlike a GRand it costs nothing to start, so each block
 * of parallel work can have its own. Get one from smap_job_random(). Its state may be stored, to
 * draw the same numbers in a later run.
 */
typedef struct {
  guint64 state;
} SmapRandom;

/* Streams with different numbers are independent. */
SmapRandom smap_random_stream (guint64 seed, guint64 stream);

guint64 smap_random_bits (SmapRandom *random);

/* In [0, 1). */
double smap_random_uniform (SmapRandom *random);

/* Mean 0, deviation 1. */
double smap_random_normal (SmapRandom *random);

/* In [0, limit). */
guint smap_random_below (SmapRandom *random, guint limit);

/**
 * smap_random_shuffle:
 * @values: (array length=n_values):
 */
void smap_random_shuffle (SmapRandom *random, guint *values, guint n_values);
