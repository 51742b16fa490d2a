#include "hierarchy-private.h"
#include "hierarchy/suggestion.h"
#include "parents.h"

static void
hierarchy_free (Hierarchy *self)
{
  g_clear_pointer (&self->last_tally, tally_unref);
  g_mutex_clear (&self->lock);
  g_clear_pointer (&self->categories, coding_free);
  g_array_unref (self->sorted_quantities);
  g_free (self->gappy_levels);
  g_free (self->gaps);
  g_free (self->category_codes);
  g_free (self->quantities);
  g_free (self->sizes);
  g_free (self->rows);
  g_free (self->key_suffixes);
  g_free (self->owners);
  g_array_unref (self->groups);
  g_free (self->description);
  g_ptr_array_unref (self->level_names);
  g_ptr_array_unref (self->levels);
  smap_table_unref (self->records);
  g_free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Hierarchy, hierarchy_free)

static Hierarchy *
hierarchy_new (SmapTable *records)
{
  Hierarchy *self = g_new0 (Hierarchy, 1);
  g_mutex_init (&self->lock);
  self->records = smap_table_ref (records);
  self->levels = g_ptr_array_new_with_free_func ((GDestroyNotify) coding_free);
  self->level_names = g_ptr_array_new_with_free_func (g_free);
  self->sorted_quantities = g_array_new (FALSE, FALSE, sizeof (double));
  self->owners = g_new0 (guint, smap_table_n_rows (records) + 1);
  self->groups = g_array_new (FALSE, FALSE, sizeof (Group));
  Group root = { .parent = NO_NODE, .row = NO_NODE };
  g_array_append_val (self->groups, root);
  self->keys = smap_table_find (records, "id");
  const char *titles[] = { "title", "label", "name" };
  for (guint i = 0; i < G_N_ELEMENTS (titles) && !self->titles; i++)
    self->titles = smap_table_find (records, titles[i]);
  for (guint i = 0; i < smap_table_n_columns (records) && !self->titles; i++)
    if (column_is_called (smap_table_column (records, i), "description"))
      self->titles = smap_table_column (records, i);
  return self;
}

/* A column without a value has no type. */
static const char *
first_text (SmapColumn *column)
{
  for (guint row = 0; row < smap_column_length (column); row++)
    if (smap_column_text (column, row))
      return smap_column_text (column, row);
  return NULL;
}

static gboolean
find_size (Hierarchy *self, const char *name, GError **error)
{
  self->size = name ? smap_table_find (self->records, name) : column_suggest_size (self->records);
  if (!name)
    return TRUE;
  if (!self->size)
    return g_str_equal (name, "count") || smap_table_require (self->records, name, error);
  const char *text = first_text (self->size);
  if (!text && smap_column_type (self->size) != SMAP_COLUMN_DATE)
    return TRUE;
  smap_fail (error, SMAP_ERROR_INPUT,
             "the column '%s' cannot be a size, as it holds %s%.40s%s; choose a column of numbers, "
             "or count to count the records",
             name, text ? "text such as \"" : "dates", text ? text : "", text ? "\"" : "");
  return FALSE;
}

static guint *
group_records (Hierarchy *self, SmapDataset *data, const GPtrArray *levels, SmapJob *job,
               GError **error)
{
  const Level *top = levels->len > 0 ? levels->pdata[0] : NULL;
  self->is_tree = top && (top->kind == LEVEL_PARENT || top->kind == LEVEL_LINKS);
  if (self->is_tree) {
    g_autofree guint *parents = find_parents (top, data, job, error);
    if (top->key)
      self->keys = smap_table_find (self->records, top->key);
    self->description = top->column ? g_strconcat ("the tree in ", top->column, NULL)
                                    : g_strdup ("the tree of links");
    return parents ? hierarchy_group_by_parents (self, parents) : NULL;
  }
  g_autoptr (GString) description = g_string_new (NULL);
  for (guint i = 0; i < levels->len; i++) {
    Coding *level = coding_new (levels->pdata[i], data, error);
    if (!level)
      return NULL;
    g_ptr_array_add (self->levels, level);
    g_string_append_printf (description, i > 0 ? " › %s" : "%s", level->name);
  }
  self->description = g_strdup (description->str);
  return hierarchy_group_by_levels (self);
}

static void
place_rows (Hierarchy *self, const guint *order)
{
  guint n_rows = smap_table_n_rows (self->records), n_groups = self->groups->len;
  Group *groups = hierarchy_group (self, 0);
  for (guint row = 0; row < n_rows; row++)
    groups[self->owners[row]].n_own++;
  for (guint group = n_groups; group-- > 0;) {
    groups[group].n_rows += groups[group].n_own;
    if (group > 0)
      groups[groups[group].parent].n_rows += groups[group].n_rows;
    if (groups[group].n_own > 0)
      self->height = MAX (self->height, groups[group].depth + 1);
  }
  g_autofree guint *next = g_new0 (guint, n_groups);
  for (guint group = 0; group < n_groups; group++) {
    if (group > 0) {
      groups[group].first = next[groups[group].parent];
      next[groups[group].parent] += groups[group].n_rows;
    }
    next[group] = groups[group].first + groups[group].n_own;
  }
  for (guint group = 0; group < n_groups; group++)
    next[group] = groups[group].first;
  self->rows = g_new0 (guint, n_rows + 1);
  for (guint i = 0; i < n_rows; i++)
    self->rows[next[self->owners[order[i]]]++] = order[i];
}

static void
name_levels (Hierarchy *self)
{
  self->n_levels = self->is_tree ? self->height : self->levels->len;
  self->height = MAX (self->height, self->n_levels);
  for (guint i = 0; i < self->height; i++)
    g_ptr_array_add (self->level_names, self->is_tree ? g_strdup_printf ("level %u", i + 1)
                                        : i < self->n_levels
                                            ? g_strdup (((Coding *) self->levels->pdata[i])->name)
                                            : g_strdup ("record"));
}

static void
find_repeated_keys (Hierarchy *self)
{
  guint n_rows = smap_table_n_rows (self->records);
  self->key_suffixes = g_new0 (guint, n_rows + 1);
  if (!self->keys)
    return;
  g_autoptr (GArray) first_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint *codes = number_values (self->keys, first_rows);
  g_autofree guint *counts = g_new0 (guint, first_rows->len + 1);
  for (guint row = 0; row < n_rows; row++) {
    gboolean is_missing = codes[row] == G_MAXUINT;
    guint occurrence = ++counts[is_missing ? first_rows->len : codes[row]];
    self->key_suffixes[row] = occurrence > 1 || is_missing ? occurrence : 0;
  }
}

/* Whether every group of a tree that has an amount has just the sum of the leaves under it. */
static gboolean
holds_subtotals (const Hierarchy *self)
{
  guint n_groups = self->groups->len;
  g_autofree double *sums = g_new0 (double, n_groups);
  for (guint row = 0; row < smap_table_n_rows (self->records); row++)
    if (hierarchy_group (self, self->owners[row])->row != row &&
        isfinite (smap_column_number (self->size, row)))
      sums[self->owners[row]] += smap_column_number (self->size, row);
  for (guint node = n_groups; node-- > 0;) {
    const Group *group = hierarchy_group (self, node);
    double stated = group->row == NO_NODE ? NAN : smap_column_number (self->size, group->row);
    if (fabs (stated - sums[node]) > 1e-6 * fabs (stated))
      return FALSE;
    if (node > 0)
      sums[group->parent] += sums[node];
  }
  return TRUE;
}

static void
read_sizes (Hierarchy *self)
{
  guint n_rows = smap_table_n_rows (self->records);
  gboolean only_leaves = self->is_tree && (!self->size || holds_subtotals (self));
  self->sizes = g_new (double, n_rows + 1);
  self->gaps = g_malloc0 (n_rows + 1);
  for (guint position = 0; position < n_rows; position++) {
    guint row = self->rows[position];
    double size = self->size ? smap_column_number (self->size, row) : 1;
    gboolean is_structure = self->is_tree &&
                            hierarchy_group (self, self->owners[row])->row == row &&
                            (only_leaves || isnan (size) || size == 0);
    self->sizes[position] = is_structure || !isfinite (size) ? 0 : size;
    if (!is_structure && !(self->sizes[position] > 0))
      self->gaps[position] = !isfinite (size) ? GAP_MISSING : size < 0 ? GAP_NEGATIVE : GAP_ZERO;
    self->whole_size += fmax (self->sizes[position], 0);
  }
}

static void
find_ungrouped (Hierarchy *self)
{
  guint n_rows = smap_table_n_rows (self->records);
  GString *names = g_string_new (NULL);
  for (guint i = 0; i < self->levels->len; i++) {
    const Coding *level = self->levels->pdata[i];
    gboolean has_gap = FALSE;
    for (guint position = 0; position < n_rows; position++)
      if (!coding_value (level, self->rows[position])) {
        self->gaps[position] |= GAP_UNGROUPED;
        has_gap = TRUE;
      }
    if (has_gap)
      g_string_append_printf (names, "%s%s", names->len ? " or no " : "", level->name);
  }
  self->gappy_levels = g_string_free (names, FALSE);
}

static Hierarchy *
build (SmapDataset *data, const char *notation, const char *size, const char *colour, SmapJob *job,
       GError **error)
{
  g_autoptr (GPtrArray) levels = notation ? levels_parse (notation, error) : levels_choose (data);
  g_autoptr (Hierarchy) self = hierarchy_new (smap_dataset_records (data));
  if (!levels || !find_size (self, size, error) ||
      (colour && !(self->colour = smap_table_require (self->records, colour, error))))
    return NULL;
  g_autofree guint *order = group_records (self, data, levels, job, error);
  if (!order)
    return NULL;
  place_rows (self, order);
  name_levels (self);
  find_repeated_keys (self);
  read_sizes (self);
  find_ungrouped (self);
  hierarchy_read_colours (self);
  return g_steal_pointer (&self);
}

Hierarchy *
hierarchy_get (SmapDataset *data, const char *levels, const char *size, const char *colour,
               SmapJob *job, GError **error)
{
  g_autofree char *name = g_strjoin ("\n", "hierarchy", levels ? levels : "", size ? size : "",
                                     colour ? colour : "", NULL);
  Hierarchy *self = smap_job_recall (job, name);
  if (self)
    return self;
  self = build (data, levels, size, colour, job, error);
  if (self)
    smap_job_remember (job, name, self, (GDestroyNotify) hierarchy_free);
  return self;
}

const char *
hierarchy_levels_or (SmapDataset *data, const char *levels,
                     GPtrArray *(*choose) (SmapDataset *data), SmapJob *job)
{
  if (!levels && !smap_job_recall (job, "levels")) {
    g_autoptr (GPtrArray) chosen = choose (data);
    smap_job_remember (job, "levels", levels_write (chosen), g_free);
  }
  return levels ? levels : smap_job_recall (job, "levels");
}
