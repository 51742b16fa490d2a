/* The value that an overlay shows for each item or cluster.
 *
 * A record is shared out among its items, in proportion to how often it holds each. So counts and
 * sums over the whole map add up to those of the records that are on it. */
#pragma once

#include <smap.h>

typedef enum {
  MEASURE_AUTO,
  MEASURE_COUNT,
  MEASURE_SUM,
  MEASURE_MEAN,
  MEASURE_SHARE,
} MeasureKind;

typedef struct {
  MeasureKind kind;
  const char *column, *subset;
} Measure;

/* A value is numerator / denominator for a mean or share, and otherwise the numerator. */
typedef struct {
  guint length;
  gboolean is_ratio, is_share;
  double *numerators, *denominators;
  char *title;
  guint n_unplaced; /* records that have no item */
} Amounts;

/* For each item. Without a subset of its own, the measure takes the view's selection. */
Amounts *amounts_new (SmapDataset *data, Measure measure, SmapJob *job, GError **error);

/* Adds up the items of each cluster, in place. */
void amounts_merge (Amounts *self, SmapClusters *clusters);
void amounts_free (Amounts *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Amounts, amounts_free)

/* As a new array. NaN is missing: there was nothing to average, or only missing values to add. */
double *amounts_values (const Amounts *self);
