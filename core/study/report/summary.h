/* What a study's runs show: each figure over the seeds, which variants it compares, and which of
 * those is best. */
#pragma once

#include "interval.h"
#include "study/execute/campaign.h"

typedef struct {
  Interval interval;
  guint group;      /* a figure compares only between variants of one group, counted from 0 */
  gboolean is_best; /* its interval is clear of every other in its group */
  GArray
      *values; /* one for each seed, or for agreement each pair of seeds; NaN where there is none */
} Cell;

typedef enum {
  MEASURE_QUALITY,
  MEASURE_AGREEMENT,
  MEASURE_COST,
} MeasureKind;

typedef struct {
  const char *name, *help;
  SmapBetter better;
  MeasureKind kind;
  gboolean is_headline;
  Cell *cells; /* one for each variant */
  guint n_cells, n_groups;
  char *caveat; /* why it does not compare all variants, to follow its name; else NULL */
} Measure;

typedef struct {
  const Campaign *campaign;
  guint n_variants, n_seeds;
  GPtrArray *outcomes; /* NULL for a run that has not ended */
  GPtrArray *measures; /* the headline figures first; only those that some run has a value for */
  guint n_ended[ENDED_FAILED + 1];
} Summary;

Summary *summary_new (const Campaign *campaign);
void summary_free (Summary *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Summary, summary_free)

const Outcome *summary_outcome (const Summary *self, guint variant, guint seed);

/* wording.c */

/* "2 of 5 failed", or NULL if all the variant's runs are done. */
char *summary_trouble (const Summary *self, guint variant);

/* The letters of a variant's group, as new text; empty if the figure compares them all. */
char *measure_group_name (const Measure *self, guint variant);

/* The mean and the margin, with as many decimals as the whole column needs. The margin is NULL
 * where there is none to show, and both are where there is no value. */
void measure_format (const Measure *self, guint variant, char **mean, char **margin);
