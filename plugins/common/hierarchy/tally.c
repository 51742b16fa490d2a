#include "hierarchy-private.h"

/* What the means are made of. */
typedef struct {
  double sum, sum_of_children;
  guint n_values, n_children;
} Means;

/* A hidden record adds zeros, which is faster than to tell it apart. */
static inline void
add_record (Sums *sums, const Hierarchy *tree, guint position, guint is_shown, guint is_selected)
{
  double size = is_shown * tree->sizes[position], positive = positive_part (size);
  guint gaps = is_shown * tree->gaps[position];
  sums->size += positive;
  sums->negative += size - positive;
  sums->selected += is_selected * positive;
  sums->n_records += is_shown;
  sums->n_selected += is_shown & is_selected;
  sums->n_negative += (gaps & GAP_NEGATIVE) != 0;
  sums->n_zero += (gaps & GAP_ZERO) != 0;
  sums->n_missing += (gaps & GAP_MISSING) != 0;
  sums->n_ungrouped += (gaps & GAP_UNGROUPED) != 0;
}

/* By position, whether each record is in @set; @otherwise for all, if that is NULL. */
static guint8 *
spell_out (const Hierarchy *tree, SmapRecordSet *set, gboolean otherwise)
{
  guint n_rows = smap_table_n_rows (tree->records);
  guint8 *is_in = memset (g_malloc (n_rows + 1), otherwise, n_rows + 1);
  for (guint position = 0; set && position < n_rows; position++)
    is_in[position] = smap_record_set_contains (set, tree->rows[position]);
  return is_in;
}

static Means
add_quantities (const Tally *self, guint begin, guint end)
{
  const double *quantities = self->hierarchy->quantities;
  double sum = 0;
  guint count = 0;
  for (guint position = begin; quantities && position < end; position++)
    if (!isnan (quantities[position])) {
      sum += self->is_shown[position] * quantities[position];
      count += self->is_shown[position];
    }
  return (Means){ sum, sum, count, count };
}

/* Each group's own records lie together, before those under it. */
static void
add_records (Tally *self, Means *means)
{
  const Hierarchy *tree = self->hierarchy;
  guint n_rows = smap_table_n_rows (tree->records);
  for (guint position = 0, n_shown = 0; position < n_rows; position++) {
    self->rows[n_shown] = tree->rows[position];
    n_shown += self->is_shown[position];
  }
  for (guint node = 0; node < tree->groups->len; node++) {
    guint begin = hierarchy_group (tree, node)->first,
          end = begin + hierarchy_group (tree, node)->n_own;
    Sums sums = { 0 };
    for (guint position = begin; position < end; position++)
      add_record (&sums, tree, position, self->is_shown[position], self->is_selected[position]);
    self->groups[node] = sums;
    means[node] = add_quantities (self, begin, end);
  }
}

static void
add_sums (Sums *total, const Sums *part)
{
  total->size += part->size;
  total->selected += part->selected;
  total->negative += part->negative;
  total->n_records += part->n_records;
  total->n_selected += part->n_selected;
  total->n_zero += part->n_zero;
  total->n_negative += part->n_negative;
  total->n_missing += part->n_missing;
  total->n_ungrouped += part->n_ungrouped;
}

static void
add_groups (Tally *self, Means *means)
{
  const Hierarchy *tree = self->hierarchy;
  for (guint node = tree->groups->len; node-- > 0;) {
    Sums *sums = &self->groups[node];
    const Means *own = &means[node];
    sums->mean = own->n_values ? own->sum / own->n_values : NAN;
    sums->mean_of_children = own->n_children ? own->sum_of_children / own->n_children : NAN;
    guint parent = hierarchy_group (tree, node)->parent;
    if (parent == NO_NODE)
      break;
    add_sums (&self->groups[parent], sums);
    if (own->n_values > 0) {
      means[parent].sum += own->sum;
      means[parent].n_values += own->n_values;
      means[parent].sum_of_children += sums->mean_of_children;
      means[parent].n_children++;
    }
  }
  for (guint node = 0; node < tree->groups->len; node++) {
    const Group *group = hierarchy_group (tree, node);
    guint end = self->firsts[node] + self->groups[node].n_records;
    for (guint child = group->first_child + group->n_children; child-- > group->first_child;)
      self->firsts[child] = end -= self->groups[child].n_records;
  }
}

Tally *
tally_new (Hierarchy *hierarchy, SmapRecordSet *filter, SmapRecordSet *selection)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&hierarchy->lock);
  Tally *self = hierarchy->last_tally;
  if (!self || self->filter != filter || self->selection != selection) {
    g_clear_pointer (&hierarchy->last_tally, tally_unref);
    guint n_groups = hierarchy->groups->len, n_rows = smap_table_n_rows (hierarchy->records);
    self = hierarchy->last_tally = g_atomic_rc_box_new (Tally);
    *self = (Tally){ hierarchy,
                     smap_record_set_ref (filter),
                     smap_record_set_ref (selection),
                     g_new0 (Sums, n_groups),
                     spell_out (hierarchy, filter, TRUE),
                     spell_out (hierarchy, selection, FALSE),
                     g_new (guint, n_rows + 1),
                     g_new0 (guint, n_groups) };
    g_autofree Means *means = g_new0 (Means, n_groups);
    add_records (self, means);
    add_groups (self, means);
  }
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  Tally *self = data;
  smap_record_set_unref (self->filter);
  smap_record_set_unref (self->selection);
  g_free (self->groups);
  g_free (self->is_shown);
  g_free (self->is_selected);
  g_free (self->rows);
  g_free (self->firsts);
}

void
tally_unref (Tally *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

const Hierarchy *
tally_hierarchy (const Tally *self)
{
  return self->hierarchy;
}

Sums
tally_sums (const Tally *self, guint node)
{
  const Hierarchy *tree = self->hierarchy;
  guint position = node - tree->groups->len;
  Sums sums = { .mean = NAN, .mean_of_children = NAN };
  if (node < tree->groups->len) {
    sums = self->groups[node];
  } else if (self->is_shown[position]) {
    add_record (&sums, tree, position, TRUE, self->is_selected[position]);
    sums.mean = sums.mean_of_children = tree->quantities ? tree->quantities[position] : NAN;
  }
  if (!self->selection)
    sums.selected = NAN;
  return sums;
}

double
tally_size (const Tally *self, guint node)
{
  const Hierarchy *tree = self->hierarchy;
  if (node < tree->groups->len)
    return self->groups[node].size;
  guint position = node - tree->groups->len;
  return tree->sizes[position] > 0 && self->is_shown[position] ? tree->sizes[position] : 0;
}

static int
by_falling_size (gconstpointer a, gconstpointer b)
{
  double x = ((const Child *) a)->size, y = ((const Child *) b)->size;
  return (x < y) - (x > y);
}

GArray *
tally_children (const Tally *self, guint node, ChildOrder order)
{
  const Hierarchy *tree = self->hierarchy;
  guint n_children = hierarchy_n_children (tree, node), n_sized = 0;
  GArray *children = g_array_sized_new (FALSE, FALSE, sizeof (Child), n_children);
  g_array_set_size (children, n_children);
  for (guint i = 0; i < n_children; i++) {
    guint child = hierarchy_child (tree, node, i);
    double size = tally_size (self, child);
    if (size > 0)
      g_array_index (children, Child, n_sized++) = (Child){ child, size };
  }
  g_array_set_size (children, n_sized);
  if (order == CHILDREN_BY_SIZE)
    g_array_sort (children, by_falling_size);
  return children;
}

const guint *
tally_rows (const Tally *self, guint node, guint *n_rows)
{
  const Hierarchy *tree = self->hierarchy;
  if (node < tree->groups->len) {
    *n_rows = self->groups[node].n_records;
    return self->rows + self->firsts[node];
  }
  *n_rows = self->is_shown[node - tree->groups->len];
  return tree->rows + (node - tree->groups->len);
}

double
tally_whole_size (const Tally *self)
{
  return self->hierarchy->whole_size;
}
