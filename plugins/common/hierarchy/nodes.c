#include "hierarchy-private.h"

static const char missing_name[] = "(missing)", own_name[] = "(itself)";

const char *
hierarchy_description (const Hierarchy *self)
{
  return self->description;
}

gboolean
hierarchy_is_tree (const Hierarchy *self)
{
  return self->is_tree;
}

guint
hierarchy_n_levels (const Hierarchy *self)
{
  return self->n_levels;
}

guint
hierarchy_height (const Hierarchy *self)
{
  return self->height;
}

const char *
hierarchy_level_name (const Hierarchy *self, guint depth)
{
  return depth - 1 < self->level_names->len ? self->level_names->pdata[depth - 1] : "";
}

/* NULL for the root, for records under the last level, and in a tree of records. */
static const Coding *
level_at (const Hierarchy *self, guint depth)
{
  return depth - 1 < self->levels->len ? self->levels->pdata[depth - 1] : NULL;
}

gboolean
hierarchy_level_is_ordered (const Hierarchy *self, guint depth)
{
  return level_at (self, depth) && level_at (self, depth)->is_ordered;
}

SmapColumn *
hierarchy_size_column (const Hierarchy *self)
{
  return self->size;
}

SmapColumn *
hierarchy_colour_column (const Hierarchy *self)
{
  return self->colour;
}

guint
hierarchy_row (const Hierarchy *self, guint node)
{
  return node < self->groups->len ? NO_NODE : self->rows[node - self->groups->len];
}

guint
hierarchy_parent (const Hierarchy *self, guint node)
{
  guint row = hierarchy_row (self, node);
  return row == NO_NODE ? hierarchy_group (self, node)->parent : self->owners[row];
}

guint
hierarchy_depth (const Hierarchy *self, guint node)
{
  return node == HIERARCHY_ROOT ? 0
                                : hierarchy_group (self, hierarchy_parent (self, node))->depth + 1;
}

guint
hierarchy_n_children (const Hierarchy *self, guint node)
{
  const Group *group = node < self->groups->len ? hierarchy_group (self, node) : NULL;
  return group ? group->n_children + group->n_own : 0;
}

guint
hierarchy_child (const Hierarchy *self, guint node, guint index)
{
  const Group *group = hierarchy_group (self, node);
  return index < group->n_children ? group->first_child + index
                                   : self->groups->len + group->first + index - group->n_children;
}

/* The record from which a node has its name. */
static guint
naming_row (const Hierarchy *self, guint node)
{
  return node < self->groups->len ? hierarchy_group (self, node)->row : hierarchy_row (self, node);
}

static gboolean
is_own_leaf (const Hierarchy *self, guint node)
{
  guint row = hierarchy_row (self, node);
  return self->is_tree && row != NO_NODE && naming_row (self, self->owners[row]) == row;
}

gboolean
hierarchy_is_missing (const Hierarchy *self, guint node)
{
  const Coding *level = level_at (self, hierarchy_depth (self, node));
  return level && !coding_value (level, naming_row (self, node));
}

static char *
record_key (const Hierarchy *self, guint row)
{
  return self->keys ? smap_column_format (self->keys, row)
                    : smap_table_dup_row_id (self->records, row);
}

char *
hierarchy_label (const Hierarchy *self, guint node)
{
  guint row = naming_row (self, node);
  const Coding *level = level_at (self, hierarchy_depth (self, node));
  if (row == NO_NODE)
    return g_strdup ("All");
  if (level)
    return coding_value (level, row) ? g_strdup (coding_value (level, row))
                                     : g_strdup_printf ("(no %s)", level->name);
  gboolean has_title = self->titles && !smap_column_is_missing (self->titles, row);
  g_autofree char *name =
      has_title ? smap_column_format (self->titles, row) : record_key (self, row);
  const char *before = has_title || self->keys ? "" : "row ",
             *after = is_own_leaf (self, node) ? " (itself)" : "";
  return *before || *after ? g_strconcat (before, name, after, NULL) : g_steal_pointer (&name);
}

static void
append_escaped (GString *id, const char *name)
{
  gboolean is_reserved = g_str_equal (name, missing_name) || g_str_equal (name, own_name);
  const char *plain = name;
  for (const char *at = name; *at; at++)
    if (*at == '%' || *at == '/' || *at == '#' || (guchar) *at < ' ' ||
        (is_reserved && at == name)) {
      g_string_append_printf (id, "%.*s%%%02X", (int) (at - plain), plain, (guchar) *at);
      plain = at + 1;
    }
  g_string_append (id, plain);
}

static void
append_segment (GString *id, const Hierarchy *self, guint node)
{
  guint row = naming_row (self, node);
  const Coding *level = level_at (self, hierarchy_depth (self, node));
  if (level && coding_value (level, row)) {
    append_escaped (id, coding_value (level, row));
  } else if (level || is_own_leaf (self, node)) {
    g_string_append (id, level ? missing_name : own_name);
  } else {
    g_autofree char *key = record_key (self, row);
    append_escaped (id, key);
    if (self->key_suffixes[row])
      g_string_append_printf (id, "#%u", self->key_suffixes[row]);
  }
}

char *
hierarchy_child_id (const Hierarchy *self, const char *parent_id, guint node)
{
  GString *id = g_string_sized_new (strlen (parent_id) + 16);
  if (hierarchy_parent (self, node) != HIERARCHY_ROOT)
    g_string_append_c (g_string_append (id, parent_id), '/');
  append_segment (id, self, node);
  return g_string_free (id, FALSE);
}

char *
hierarchy_id (const Hierarchy *self, guint node)
{
  guint depth = hierarchy_depth (self, node);
  g_autofree guint *path = g_new (guint, depth + 1);
  for (guint i = depth; i-- > 0; node = hierarchy_parent (self, node))
    path[i] = node;
  GString *id = g_string_new (depth == 0 ? "/" : "");
  for (guint i = 0; i < depth; i++)
    append_segment (g_string_append (id, i > 0 ? "/" : ""), self, path[i]);
  return g_string_free (id, FALSE);
}

static guint
find_child (const Hierarchy *self, guint node, const char *segment)
{
  g_autoptr (GString) candidate = g_string_new (NULL);
  for (guint i = 0; i < hierarchy_n_children (self, node); i++) {
    append_segment (g_string_truncate (candidate, 0), self, hierarchy_child (self, node, i));
    if (g_str_equal (candidate->str, segment))
      return hierarchy_child (self, node, i);
  }
  return NO_NODE;
}

guint
hierarchy_find (const Hierarchy *self, const char *id)
{
  if (g_str_equal (id, "/"))
    return HIERARCHY_ROOT;
  g_auto (GStrv) segments = g_strsplit (id, "/", -1);
  guint node = *segments ? HIERARCHY_ROOT : NO_NODE;
  for (char **segment = segments; *segment && node != NO_NODE; segment++)
    node = find_child (self, node, *segment);
  return node;
}

guint
hierarchy_focus (const Hierarchy *self, SmapJob *job)
{
  const char *id = smap_view_focus (smap_job_view (job));
  guint node = id ? hierarchy_find (self, id) : HIERARCHY_ROOT;
  if (node != NO_NODE)
    return node;
  smap_job_warn (job, "there is no '%s' to zoom into, so all is shown; marks.csv lists the ids",
                 id);
  return HIERARCHY_ROOT;
}

const guint *
hierarchy_rows (const Hierarchy *self, guint node, guint *n_rows)
{
  const Group *group = node < self->groups->len ? hierarchy_group (self, node) : NULL;
  *n_rows = group ? group->n_rows : 1;
  return self->rows + (group ? group->first : node - self->groups->len);
}

SmapRecordSet *
hierarchy_locate (const Hierarchy *self, guint node)
{
  if (node == NO_NODE)
    return NULL;
  SmapRecordSet *records = smap_record_set_new (smap_table_n_rows (self->records));
  guint n_rows;
  const guint *rows = hierarchy_rows (self, node, &n_rows);
  for (guint i = 0; i < n_rows; i++)
    smap_record_set_add (records, rows[i]);
  return records;
}
