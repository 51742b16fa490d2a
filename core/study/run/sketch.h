/* The little of a run's map that the report needs to draw it, to turn it to match another, and to
 * compare its clusters with another's. */
#pragma once

#include "batch.h"

typedef struct {
  /* Both have the columns x, y and cluster, missing where the run has none. Items also have id,
   * label, weight and class; of very many, only an even share is kept. A record lies amid its
   * items, in the cluster whose items it holds most of. */
  SmapTable *items, *records;
  char **cluster_names;
  char *picture; /* a small PNG in base 64, for a figure that has no positions; else NULL */
} Sketch;

/* @classes is a column of the records, or NULL. */
gboolean sketch_write (SmapDataset *data, const char *classes, const Batch *batch, const Task *task,
                       GError **error);

/* NULL if it is lost. */
Sketch *sketch_read (const Batch *batch, const Task *task);
void sketch_free (Sketch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Sketch, sketch_free)

/* For each of @a's items or records that @b has too, its row in both, one after the other. Records
 * are used if the runs have the @same_records, and otherwise items of one id. */
GArray *sketch_pair_rows (const Sketch *a, const Sketch *b, gboolean same_records);
