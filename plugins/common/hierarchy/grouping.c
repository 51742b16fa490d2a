/* Breaks the table down by its columns in order (Lou, Liu and Wang 2008, section 3), with counting
 * sorts: O(rows) for each level. */
#include "hierarchy-private.h"

/* The share of records that are alone in their group, from which a level is taken to name them. */
static const double naming_share = 0.9;

static guint *
new_sequence (guint length)
{
  guint *rows = g_new (guint, length + 1);
  for (guint row = 0; row < length; row++)
    rows[row] = row;
  return rows;
}

/* Stable. Keys are at most @most_key. Returns where each key's rows end. */
static guint *
sort_by_key (guint *rows, guint n_rows, const guint *keys, guint most_key)
{
  guint *ends = g_new0 (guint, most_key + 2);
  g_autofree guint *unsorted = g_memdup2 (rows, (n_rows + 1) * sizeof (guint));
  for (guint row = 0; row < n_rows; row++)
    ends[keys[row] + 1]++;
  for (guint key = 0; key < most_key; key++)
    ends[key + 1] += ends[key];
  for (guint i = 0; i < n_rows; i++)
    rows[ends[keys[unsorted[i]]]++] = unsorted[i];
  return ends;
}

static guint
add_group (Hierarchy *self, guint parent, guint row)
{
  Group *above = hierarchy_group (self, parent);
  Group group = { .parent = parent, .depth = above->depth + 1, .row = row };
  if (above->n_children++ == 0)
    above->first_child = self->groups->len;
  return g_array_append_val (self->groups, group)->len - 1;
}

/* Where the run of rows with the owner and code of rows[begin] ends. */
static guint
end_of_run (const Hierarchy *self, const Coding *level, const guint *rows, guint begin)
{
  guint end = begin + 1, n_rows = smap_table_n_rows (self->records);
  while (end < n_rows && self->owners[rows[end]] == self->owners[rows[begin]] &&
         level->codes[rows[end]] == level->codes[rows[begin]])
    end++;
  return end;
}

guint *
hierarchy_group_by_levels (Hierarchy *self)
{
  guint n_rows = smap_table_n_rows (self->records), *rows = new_sequence (n_rows);
  for (guint depth = 1; depth <= self->levels->len; depth++) {
    const Coding *level = self->levels->pdata[depth - 1];
    g_free (sort_by_key (rows, n_rows, level->codes, level->names->len));
    g_free (sort_by_key (rows, n_rows, self->owners, self->groups->len));
    guint n_alone = 0;
    if (depth == self->levels->len && level->is_values)
      for (guint begin = 0, end; begin < n_rows; begin = end) {
        end = end_of_run (self, level, rows, begin);
        n_alone += end == begin + 1;
      }
    gboolean names_records = n_alone >= naming_share * n_rows;
    for (guint begin = 0, end; begin < n_rows; begin = end) {
      end = end_of_run (self, level, rows, begin);
      if (names_records && end == begin + 1)
        continue;
      guint group = add_group (self, self->owners[rows[begin]], rows[begin]);
      for (guint i = begin; i < end; i++)
        self->owners[rows[i]] = group;
    }
  }
  return rows;
}

guint *
hierarchy_group_by_parents (Hierarchy *self, const guint *parents)
{
  guint n_rows = smap_table_n_rows (self->records);
  g_autofree guint *keys = g_new (guint, n_rows + 1), *children = new_sequence (n_rows);
  for (guint row = 0; row < n_rows; row++)
    keys[row] = parents[row] + 1; /* the roots have 0 */
  g_autofree guint *ends = sort_by_key (children, n_rows, keys, n_rows);
  if (ends[0] == 1 && n_rows > 1)
    hierarchy_group (self, HIERARCHY_ROOT)->row = children[0];
  for (guint group = 0; group < self->groups->len; group++) {
    guint key = hierarchy_group (self, group)->row + 1;
    for (guint i = key > 0 ? ends[key - 1] : 0; i < ends[key]; i++) {
      guint row = children[i];
      self->owners[row] = ends[row + 1] > ends[row] ? add_group (self, group, row) : group;
    }
  }
  return new_sequence (n_rows);
}
