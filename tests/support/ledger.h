/* A random table of grants with two hierarchies, and the figures that a workflow draws of it.
 *
 * Its columns are id, agency, program, state, county, amount, jobs and keywords. Amounts span many
 * powers of ten, some are negative, zero or missing, and some records have no county. Names are
 * such as "A0", "P3", "S1" and "C12", and lower numbers are commoner. */
#pragma once

#include "engine/runner.h"

typedef struct {
  guint agency, program, state;
  double amount, jobs;
} Grant;

typedef struct {
  GArray *grants;
  char *path; /* of the CSV file */
  Workflow *workflow;
  Plan *plan;
  Run *run;
} Ledger;

Ledger ledger_new (guint n_grants, guint32 seed);
void ledger_clear (Ledger *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Ledger, ledger_clear)

static inline Grant
ledger_grant (const Ledger *self, guint row)
{
  return g_array_index (self->grants, Grant, row);
}

/* As new text, a workflow that loads the table and then has @elements. */
char *ledger_workflow (const Ledger *self, const char *elements);

/* Runs that workflow. Afterwards its figure can be drawn for any state. */
void ledger_run (Ledger *self, const char *elements);
SmapDataset *ledger_draw (const Ledger *self, const ViewState *state, SmapSize page);

/* The sum of the positive amounts behind @mark, as the table itself gives it. */
double ledger_size_of (const Ledger *self, SmapMark *mark);

/* A new array of the marks of a role. The leaves are the data that are no datum's parent. */
GPtrArray *marks_of_role (SmapScene *scene, const char *role);
GPtrArray *leaf_marks (SmapScene *scene);

/* A new table. The test fails if two marks have one id. */
GHashTable *marks_by_id (SmapScene *scene);

/* Of a box, a wedge, or a polygon without holes. */
double mark_area (SmapMark *mark);

#define assert_near(a, b) g_assert_cmpfloat_with_epsilon (a, b, 1e-6 * fabs (b) + 1e-9)
