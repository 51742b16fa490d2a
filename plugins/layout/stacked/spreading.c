/* Each record's amount is dealt to the steps of time in proportion to their overlap with its
 * period, so nothing is gained or lost. */
#include "stripes.h"

/* However long the time that is shown, so that one graph can turn into another point by point. */
enum {
  N_STEPS = 96,
  N_FINE_STEPS = 20000,
};

/* A tail is cut if it holds less than this of the amount, in more than this of the other time. */
static const double negligible = 0.001, long_tail = 0.3;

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

/* One mistyped year must not squeeze the graph into a corner. Where a long tail of time holds next
 * to nothing, the graph stops short of it, and that amount is added to the outermost step. */
static void
cut_tails (Stack *self, const double *sizes, double *from, double *to)
{
  Stack fine = { .from = *from, .step = (*to - *from) / N_FINE_STEPS, .n_steps = N_FINE_STEPS };
  g_autofree double *amounts = g_new0 (double, N_FINE_STEPS + 1);
  double total = 0;
  for (guint i = 0; i < self->stripes->len; i++) {
    const GArray *rows = stack_stripe (self, i)->rows;
    for (guint j = 0; j < rows->len; j++) {
      guint row = g_array_index (rows, guint, j);
      Period period = self->periods->of_row[row];
      if (!(sizes[row] > 0) || period.state == PERIOD_UNDATED)
        continue;
      /* Where it starts and ends is enough to know, and costs less than dealing it out. */
      amounts[step_at (&fine, period.from)] += sizes[row] / 2;
      amounts[step_at (&fine, period.to)] += sizes[row] / 2;
      total += sizes[row];
    }
  }
  guint first = 0, last = N_FINE_STEPS - 1;
  for (double sum = amounts[first]; sum < negligible * total; sum += amounts[first])
    first++;
  for (double sum = amounts[last]; sum < negligible * total; sum += amounts[last])
    last--;
  if (first > long_tail * (last + 1 - first))
    *from = floor (fine.from + first * fine.step);
  if (N_FINE_STEPS - 1 - last > long_tail * (last + 1 - first))
    *to = ceil (fine.from + (last + 1) * fine.step);
}

static void
choose_steps (Stack *self, const double *sizes)
{
  double from = INFINITY, to = -INFINITY;
  for (guint i = 0; i < self->stripes->len; i++) {
    const GArray *rows = stack_stripe (self, i)->rows;
    for (guint j = 0; j < rows->len; j++) {
      guint row = g_array_index (rows, guint, j);
      if (!(sizes[row] > 0))
        continue;
      Period period = self->periods->of_row[row];
      self->counts[period.state]++;
      from = fmin (from, period.from);
      to = fmax (to, period.to);
    }
  }
  if (self->periods->is_stepped || !(to > from)) {
    from = self->periods->from;
    to = self->periods->to;
  } else {
    cut_tails (self, sizes, &from, &to);
  }
  self->n_steps = self->periods->is_stepped ? (guint) (to - from) : to > from ? N_STEPS : 0;
  self->from = from;
  self->step = (to - from) / MAX (self->n_steps, 1);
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
