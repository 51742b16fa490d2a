#pragma once

#include <smap.h>

#define BM25_USUAL_K1 1.2
#define BM25_USUAL_B 0.75

/* Okapi BM25's weight for each count f in a row whose counts add up to L:
 *
 *   idf · f (k1 + 1) / (f + k1 (1 - b + b L / mean L)),   idf = ln (1 + (N - n + ½) / (n + ½))
 *
 * where n of the N rows use the column. The 1 in the logarithm keeps common columns from counting
 * against a match. Robertson and Zaragoza 2009. */
SmapMatrix *bm25_weights (SmapMatrix *counts, double k1, double b);

/* The same in parts, to weigh rows by the figures of another collection. */
double bm25_idf (double n_using, guint n_rows);
double bm25_mean_length (SmapMatrix *counts);
SmapMatrix *bm25_weights_given (SmapMatrix *counts, double k1, double b, const double *idf,
                                double mean_length);
