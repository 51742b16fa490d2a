/* The stripes of a stacked graph, and their amounts in each step of time. */
#pragma once

#include "common/hierarchy/tally.h"
#include "common/periods/periods.h"

/* Of a graph whose periods are not stepped. */
#define MOST_STEPS 96
#define DAYS_IN_YEAR 365.2425

typedef struct {
  guint node;  /* NO_NODE for the stripe of all that are too small for one of their own */
  guint group; /* the node whose hue it has, and to which it drills down */
  guint rank;  /* among the stripes of its group */
  guint n_merged;
  double size;
  GArray *rows;
  /* One for each step, and a last for the records that have no date. */
  double *amounts, *selected;
} Stripe;

typedef struct {
  const Tally *tally;
  const Periods *periods;
  guint focus, depth;
  GArray *stripes; /* from the bottom */
  double from, step;
  guint n_steps;
  guint counts[N_PERIOD_STATES]; /* of the records that are drawn */
  guint n_beyond;                /* of those, how many reach beyond the first or the last step */
} Stack;

/* The stripes under @focus are its descendants at @depth, or else its children. A @depth of 0
 * stands for the level `program`, or the deepest that gives few stripes. */
Stack *stack_new (const Tally *tally, guint focus, guint depth);
void stack_free (Stack *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Stack, stack_free)

/* As a new array: what each record adds to the hierarchy, which is 0 or more. */
double *sizes_by_row (Hierarchy *tree);

/* Fills in the steps and the amounts. @selection may be NULL. */
void stack_spread (Stack *self, const Periods *periods, const double *sizes,
                   SmapRecordSet *selection);

/* The sum of all stripes in a step; in the step after the last, of the records without a date. */
double stack_height (const Stack *self, guint step);

static inline Stripe *
stack_stripe (const Stack *self, guint index)
{
  return &g_array_index (self->stripes, Stripe, index);
}
