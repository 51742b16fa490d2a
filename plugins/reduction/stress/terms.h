/* The terms of the stress: pairs of items that should lie a given distance apart. */
#pragma once

#include "common/embedding/pivots.h"

/* A weight says how firmly the term moves that end; one between a pivot and an item moves only the
 * item. */
typedef struct {
  guint first, second;
  float distance, first_weight, second_weight;
} Term;

typedef struct {
  Term *terms;
  guint length;
} Terms;

/* The caller frees `terms`. @lengths are those of the links. */
Terms terms_from_pivots (const Pivots *pivots, SmapMatrix *lengths);
