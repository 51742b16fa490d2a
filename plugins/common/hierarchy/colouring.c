#include "hierarchy-private.h"
#include "order/comparators.h"

static int
by_falling_total (gconstpointer a, gconstpointer b, gpointer totals)
{
  double x = ((const double *) totals)[*(const guint *) a],
         y = ((const double *) totals)[*(const guint *) b];
  return (x < y) - (x > y);
}

static void
rank_branches (Hierarchy *self)
{
  guint n_groups = self->groups->len;
  g_autofree double *totals = g_new0 (double, n_groups);
  g_autofree guint *order = g_new (guint, n_groups);
  for (guint position = 0; position < smap_table_n_rows (self->records); position++)
    totals[self->owners[self->rows[position]]] += fmax (self->sizes[position], 0);
  for (guint node = n_groups; node-- > 0;) {
    const Group *group = hierarchy_group (self, node);
    for (guint i = 0; i < group->n_children; i++)
      totals[node] += totals[order[i] = group->first_child + i];
    g_qsort_with_data (order, (int) group->n_children, sizeof (guint), by_falling_total, totals);
    for (guint i = 0; i < group->n_children; i++)
      hierarchy_group (self, order[i])->branch = i;
  }
}

void
hierarchy_read_colours (Hierarchy *self)
{
  guint n_rows = smap_table_n_rows (self->records);
  rank_branches (self);
  if (hierarchy_colouring (self) == COLOUR_BY_CATEGORY) {
    self->categories = coding_new_for_values (self->colour);
    g_autofree double *totals = g_new0 (double, self->categories->names->len + 1);
    for (guint position = 0; position < n_rows; position++)
      totals[self->categories->codes[self->rows[position]]] += fmax (self->sizes[position], 0);
    coding_sort (self->categories, n_rows, by_falling_total, totals);
    self->category_codes = g_new (guint, n_rows + 1);
    for (guint position = 0; position < n_rows; position++)
      self->category_codes[position] = self->categories->codes[self->rows[position]];
  } else if (self->colour) {
    self->quantities = g_new (double, n_rows + 1);
    for (guint position = 0; position < n_rows; position++) {
      double value = smap_column_number (self->colour, self->rows[position]);
      self->quantities[position] = isfinite (value) ? value : NAN;
      if (isfinite (value))
        g_array_append_val (self->sorted_quantities, value);
    }
    g_array_sort (self->sorted_quantities, compare_doubles);
  }
}

Colouring
hierarchy_colouring (const Hierarchy *self)
{
  if (!self->colour)
    return COLOUR_BY_BRANCH;
  return smap_column_type (self->colour) == SMAP_COLUMN_TEXT ? COLOUR_BY_CATEGORY
                                                             : COLOUR_BY_QUANTITY;
}

static guint
count_below (const GArray *sorted, double value)
{
  guint low = 0, high = sorted->len;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    if (g_array_index (sorted, double, middle) < value)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

double
hierarchy_rank_of (const Hierarchy *self, double value)
{
  const GArray *sorted = self->sorted_quantities;
  if (isnan (value) || sorted->len == 0)
    return NAN;
  return (count_below (sorted, value) + count_below (sorted, nextafter (value, INFINITY))) /
         (2.0 * sorted->len);
}

double
hierarchy_quantile (const Hierarchy *self, double share)
{
  const GArray *sorted = self->sorted_quantities;
  if (isnan (share) || sorted->len == 0)
    return NAN;
  return g_array_index (sorted, double, (guint) CLAMP (share * sorted->len, 0, sorted->len - 1));
}

guint
hierarchy_n_categories (const Hierarchy *self)
{
  return self->categories ? self->categories->names->len : 0;
}

const char *
hierarchy_category_name (const Hierarchy *self, guint category)
{
  return self->categories->names->pdata[category];
}

/* The sizes of the categories that have come up. There can be as many categories as records, so a
 * node pays only for those that it may have. */
typedef struct {
  Child *slots;
  guint mask;
} Shares;

static void
add_categories (Shares shares, const Tally *self, guint node)
{
  const Hierarchy *tree = self->hierarchy;
  guint n_rows, first = hierarchy_rows (tree, node, &n_rows) - tree->rows;
  for (guint position = first, end = first + n_rows; position < end; position++) {
    guint category = tree->category_codes[position], slot = category & shares.mask;
    double size = positive_part (tree->sizes[position]);
    while (shares.slots[slot].node != category && shares.slots[slot].size > 0)
      slot = (slot + 1) & shares.mask;
    shares.slots[slot].node = category;
    shares.slots[slot].size += self->is_shown[position] * size;
  }
}

guint
tally_category_of_all (const Tally *self, const guint *nodes, guint n_nodes, double *share)
{
  const Hierarchy *tree = self->hierarchy;
  guint n_categories = hierarchy_n_categories (tree), n_records = 0;
  for (guint i = 0; i < n_nodes; i++)
    n_records += tally_sums (self, nodes[i]).n_records;
  guint n_slots = 1U << g_bit_storage (MIN (n_categories, 2 * n_records));
  g_autofree Child *slots = g_new0 (Child, n_slots);
  for (guint i = 0; tree->categories && i < n_nodes; i++)
    add_categories ((Shares){ slots, n_slots - 1 }, self, nodes[i]);
  Child best = { NO_CATEGORY };
  double total = 0;
  for (guint slot = 0; slot < n_slots; slot++) {
    total += slots[slot].size;
    best = slots[slot].size > best.size ? slots[slot] : best;
  }
  if (share)
    *share = total > 0 ? best.size / total : 0;
  return best.node < n_categories ? best.node : NO_CATEGORY;
}

guint
tally_category (const Tally *self, guint node, double *share)
{
  return tally_category_of_all (self, &node, 1, share);
}

guint
hierarchy_branch (const Hierarchy *self, guint node)
{
  if (node < self->groups->len)
    return hierarchy_group (self, node)->branch;
  const Group *owner = hierarchy_group (self, hierarchy_parent (self, node));
  return owner->n_children + node - self->groups->len - owner->first;
}
