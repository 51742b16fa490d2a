/* Ways to weigh the rows of a matrix before they are compared. Each returns a new reference. */
#pragma once

#include <smap.h>

typedef double (*WeightFunc) (double value, guint row, guint column, gconstpointer data);

/* Replaces each stored value. */
SmapMatrix *rows_weighted (SmapMatrix *rows, WeightFunc weight, gconstpointer data);

/* Each row at Euclidean length 1. An empty row stays empty. If all are so already, there is no
 * copy. */
SmapMatrix *rows_at_unit_length (SmapMatrix *rows);

/* Each row as the set of its columns: 1 for every stored value. */
SmapMatrix *rows_as_sets (SmapMatrix *rows);

/* For each row, the sum of its values and the sum of their squares. */
double *rows_sums (SmapMatrix *rows);
double *rows_sums_of_squares (SmapMatrix *rows);

/* The matrix product: each row of @weights gives a weighted sum of @rows. */
SmapMatrix *rows_combined (SmapMatrix *weights, SmapMatrix *rows);

gboolean rows_have_negative_values (SmapMatrix *rows);

/* For each column, how many rows have a value in it. */
double *rows_using_each_column (SmapMatrix *rows);
