/* Each record's amount is dealt to the steps of time in proportion to their overlap with its
 * period, so nothing is gained or lost. */
#include "stripes.h"

enum {
  N_FINE_STEPS = 20000
};

/* The core of the time holds all but this share of the amount at either end, and a date is far if
 * it is this many times the core's length outside it. */
static const double negligible = 0.001, far = 0.3;

static guint
step_at (const Stack *self, double time)
{
  return (guint) CLAMP ((time - self->from) / self->step, 0, self->n_steps - 1);
}

double *
sizes_by_row (Hierarchy *tree)
{
  guint n_rows;
  hierarchy_rows (tree, HIERARCHY_ROOT, &n_rows);
  double *sizes = g_new0 (double, n_rows + 1);
  g_autoptr (Tally) tally = tally_new (tree, NULL, NULL);
  /* Groups are numbered from the top, so each is met as a child before its turn comes. */
  for (guint group = 0, n_groups = 1; group < n_groups; group++)
    for (guint i = 0; i < hierarchy_n_children (tree, group); i++) {
      guint child = hierarchy_child (tree, group, i), row = hierarchy_row (tree, child);
      if (row == NO_NODE)
        n_groups++;
      else
        sizes[row] = tally_sums (tally, child).size;
    }
  return sizes;
}

typedef struct {
  Period period;
  double amount;
} Span;

static GArray *
gather_dated (Stack *self, const double *sizes)
{
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (Span));
  for (guint i = 0; i < self->stripes->len; i++) {
    const GArray *rows = stack_stripe (self, i)->rows;
    for (guint j = 0; j < rows->len; j++) {
      guint row = g_array_index (rows, guint, j);
      Span span = { self->periods->of_row[row], sizes[row] };
      self->counts[span.period.state] += span.amount > 0;
      if (span.amount > 0 && span.period.state != PERIOD_UNDATED)
        g_array_append_val (spans, span);
    }
  }
  return spans;
}

/* From the first to the last of the starts and ends that lie @within. */
static Period
extent_of (const GArray *spans, Period within)
{
  Period extent = { INFINITY, -INFINITY };
  for (guint i = 0; i < 2 * spans->len; i++) {
    Period period = g_array_index (spans, Span, i / 2).period;
    double time = i % 2 ? period.to : period.from;
    if (time >= within.from && time <= within.to)
      extent = (Period){ MIN (extent.from, time), MAX (extent.to, time) };
  }
  return extent;
}

/* One mistyped year must not squeeze the graph into a corner. The graph leaves out the dates that
 * are far from nearly all the amount, and what lies beyond it is added to its outermost step. */
static Period
cut_tails (const GArray *spans, Period whole)
{
  Stack fine = { .from = whole.from,
                 .step = (whole.to - whole.from) / N_FINE_STEPS,
                 .n_steps = N_FINE_STEPS };
  g_autofree double *amounts = g_new0 (double, N_FINE_STEPS + 1);
  double total = 0;
  for (guint i = 0; i < spans->len; i++) {
    Span span = g_array_index (spans, Span, i);
    /* Where it starts and ends is enough to know, and costs less than dealing it out. */
    amounts[step_at (&fine, span.period.from)] += span.amount / 2;
    amounts[step_at (&fine, span.period.to)] += span.amount / 2;
    total += span.amount;
  }
  guint first = 0, last = N_FINE_STEPS - 1;
  double before = 0, after = 0;
  while (first < last && before + amounts[first] < negligible * total)
    before += amounts[first++];
  while (first < last && after + amounts[last] < negligible * total)
    after += amounts[last--];
  double margin = far * (last + 1 - first);
  Period kept = extent_of (spans, (Period){ fine.from + (first - margin) * fine.step,
                                            fine.from + (last + 1 + margin) * fine.step });
  return kept.to > kept.from ? kept : whole;
}

/* Funding has its seasons. Steps of several months would beat against them in a false zigzag, so a
 * long time is taken by whole years. */
static void
step_through (Stack *self, Period extent)
{
  self->from = extent.from;
  self->n_steps = MOST_STEPS;
  self->step = (extent.to - extent.from) / MOST_STEPS;
  if (self->periods->unit != TIME_IN_DAYS || self->step < DAYS_IN_YEAR / 6)
    return;
  int first = time_to_month (extent.from, TIME_IN_DAYS) / 12;
  int n_years = time_to_month (extent.to - 1, TIME_IN_DAYS) / 12 + 1 - first;
  int stride = (n_years + MOST_STEPS - 1) / MOST_STEPS;
  self->from = month_to_time (12 * first, TIME_IN_DAYS);
  self->n_steps = (n_years + stride - 1) / stride;
  double to = month_to_time (12 * (first + stride * (int) self->n_steps), TIME_IN_DAYS);
  self->step = (to - self->from) / self->n_steps;
}

static void
choose_steps (Stack *self, const double *sizes)
{
  g_autoptr (GArray) spans = gather_dated (self, sizes);
  Period all = { self->periods->from, self->periods->to };
  if (self->periods->is_stepped) {
    self->from = all.from;
    self->step = 1;
    self->n_steps = (guint) (all.to - all.from);
  } else if (all.to > all.from) {
    step_through (self, spans->len > 0 ? cut_tails (spans, extent_of (spans, all)) : all);
  }
}

static void
deal (const Stack *self, Period period, double amount, double *amounts)
{
  if (period.state == PERIOD_UNDATED) {
    amounts[self->n_steps] += amount;
    return;
  }
  double from = (period.from - self->from) / self->step, to = (period.to - self->from) / self->step;
  guint first = step_at (self, period.from), last = step_at (self, period.to);
  for (guint step = first; step <= last; step++)
    amounts[step] +=
        amount * ((step == last ? to : step + 1) - (step == first ? from : step)) / (to - from);
}

void
stack_spread (Stack *self, const Periods *periods, const double *sizes, SmapRecordSet *selection)
{
  self->periods = periods;
  choose_steps (self, sizes);
  for (guint i = 0; i < self->stripes->len; i++) {
    Stripe *stripe = stack_stripe (self, i);
    stripe->amounts = g_new0 (double, self->n_steps + 1);
    stripe->selected = g_new0 (double, self->n_steps + 1);
    for (guint j = 0; j < stripe->rows->len; j++) {
      guint row = g_array_index (stripe->rows, guint, j);
      double amount = sizes[row];
      Period period = periods->of_row[row];
      if (!(amount > 0))
        continue;
      deal (self, period, amount, stripe->amounts);
      if (selection && smap_record_set_contains (selection, row))
        deal (self, period, amount, stripe->selected);
      self->n_beyond +=
          period.from < self->from || period.to > self->from + self->n_steps * self->step + 0.5;
    }
  }
}

double
stack_height (const Stack *self, guint step)
{
  double height = 0;
  for (guint i = 0; i < self->stripes->len; i++)
    height += stack_stripe (self, i)->amounts[step];
  return height;
}
