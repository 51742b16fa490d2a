/* What a step made, as tables. */
#pragma once

#include "engine/step-cache.h"

typedef struct {
  const char *title;
  const char *noun;  /* for one row */
  const char *terms; /* the column that holds terms, or NULL */
  SmapTable *table;
} OutputTable;

/* Of OutputTable, the step's own part first. @adds are the parts that its plugin declares. Any
 * thread may call it. */
GArray *output_tables_make (const StepResult *result, SmapParts adds);
