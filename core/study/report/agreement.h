/* How far two runs found the same clusters. */
#pragma once

#include "study/run/outcome.h"
#include "study/run/sketch.h"

/* A run as the report sees it. */
typedef struct {
  const Outcome *outcome;
  const Sketch *sketch;
} Sketched;

/* The rows that two runs share, as sketch_pair_rows() gives them, and the tables that they are rows
 * of: their records if those are the same, else the terms that both map. NULL if they share
 * neither. */
GArray *shared_rows (Sketched a, Sketched b, SmapTable **a_table, SmapTable **b_table);

/* The adjusted Rand index (Hubert and Arabie 1985) over what they share: 1 for the same partition
 * and 0 by chance. What either leaves in no cluster is left out. NaN if nothing is left. */
double cluster_agreement (Sketched a, Sketched b);
