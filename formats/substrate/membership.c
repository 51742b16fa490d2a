#include "membership.h"

#include "values/values.h"

void
substrate_blame (const Substrate *substrate, const Region *region, GError **error)
{
  if (region)
    g_prefix_error (error, "region '%s': ", region->label);
  if (substrate->path && region && region->line)
    g_prefix_error (error, "%s:%ld: ", substrate->path, region->line);
  else if (substrate->path)
    g_prefix_error (error, "%s: ", substrate->path);
}

static void
note_if_missing (const char *name, SmapTable *attributes, GPtrArray *missing)
{
  if (name && !smap_table_find (attributes, name) &&
      !g_ptr_array_find_with_equal_func (missing, name, g_str_equal, NULL))
    g_ptr_array_add (missing, (char *) name);
}

static gboolean
check_presence (const Substrate *substrate, SmapTable *attributes, GError **error)
{
  g_autoptr (GPtrArray) missing = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  const Region *first = NULL;
  for (guint i = 0; i < substrate->regions->len; i++) {
    const Region *region = substrate->regions->pdata[i];
    note_if_missing (region->attribute, attributes, missing);
    note_if_missing (region->axes[AXIS_X].attribute, attributes, missing);
    note_if_missing (region->axes[AXIS_Y].attribute, attributes, missing);
    first = !first && missing->len ? region : first;
  }
  note_if_missing (substrate->node_size.attribute, attributes, missing);
  if (missing->len == 0)
    return TRUE;
  g_autofree char *names = g_strjoinv ("', '", (char **) missing->pdata);
  smap_table_require (attributes, missing->pdata[0], error);
  g_prefix_error (error, "the substrate needs the attribute%s '%s', but ",
                  missing->len > 1 ? "s" : "", names);
  substrate_blame (substrate, first, error);
  return FALSE;
}

static gboolean
has_values (SmapColumn *column)
{
  for (guint row = 0; row < smap_column_length (column); row++)
    if (!smap_column_is_missing (column, row))
      return TRUE;
  return FALSE;
}

/* Anything can be read as a string, and integers and doubles stand in for each other. */
static gboolean
check_types (const Substrate *substrate, SmapTable *attributes, GError **error)
{
  for (guint i = 0; i < substrate->declarations->len; i++) {
    const Declaration *wanted = substrate->declarations->pdata[i];
    SmapColumn *column = smap_table_find (attributes, wanted->name);
    if (!column || wanted->type == SMAP_COLUMN_TEXT || !has_values (column))
      continue;
    SmapColumnType found = smap_column_type (column);
    if (found != SMAP_COLUMN_TEXT &&
        (found == SMAP_COLUMN_DATE) == (wanted->type == SMAP_COLUMN_DATE))
      continue;
    smap_fail (
        error, SMAP_ERROR_INPUT,
        "the substrate needs the attribute '%s' as %s, but the data has it as %s; change its "
        "<attribute>, or convert the column with a `derive` step",
        wanted->name, attribute_type_names[wanted->type], attribute_type_names[found]);
    substrate_blame (substrate, NULL, error);
    return FALSE;
  }
  return TRUE;
}

static SmapRecordSet *
select_by_value (SmapColumn *column, const char *value)
{
  SmapRecordSet *rows = smap_record_set_new (smap_column_length (column));
  double number = NAN;
  if (!value_parse (value, &number, &(gboolean){ FALSE }))
    number = NAN;
  for (guint row = 0; row < smap_column_length (column); row++)
    if (smap_column_is_missing (column, row)
            ? !*value
            : g_strcmp0 (smap_column_text (column, row), value) == 0 ||
                  smap_column_number (column, row) == number)
      smap_record_set_add (rows, row);
  return rows;
}

static gboolean
apply_rule (Membership *self, const Region *region, guint index, SmapTable *attributes,
            GError **error)
{
  g_autoptr (SmapRecordSet) rows =
      region->filter
          ? smap_expression_select (region->filter, attributes, error)
          : select_by_value (smap_table_find (attributes, region->attribute), region->value);
  for (guint node = 0; rows && node < smap_table_n_rows (attributes); node++) {
    if (!smap_record_set_contains (rows, node))
      continue;
    if (self->regions[node] == NO_REGION)
      self->regions[node] = index;
    else
      smap_record_set_add (self->in_several, node);
  }
  return rows != NULL;
}

Membership *
membership_new (const Substrate *substrate, SmapTable *attributes, GError **error)
{
  if (!check_presence (substrate, attributes, error) || !check_types (substrate, attributes, error))
    return NULL;
  guint n_nodes = smap_table_n_rows (attributes), rest = NO_REGION;
  g_autoptr (Membership) self = g_new (Membership, 1);
  *self = (Membership){ g_new (guint, n_nodes + 1), smap_record_set_new (n_nodes),
                        smap_record_set_new (n_nodes) };
  for (guint node = 0; node < n_nodes; node++)
    self->regions[node] = NO_REGION;
  for (guint i = 0; i < substrate->regions->len; i++) {
    const Region *region = substrate->regions->pdata[i];
    if (!region->filter && !region->attribute) {
      rest = MIN (rest, i);
    } else if (!apply_rule (self, region, i, attributes, error)) {
      substrate_blame (substrate, region, error);
      return NULL;
    }
  }
  for (guint node = 0; node < n_nodes; node++) {
    if (self->regions[node] == NO_REGION)
      self->regions[node] = rest;
    if (self->regions[node] == NO_REGION)
      smap_record_set_add (self->in_none, node);
  }
  return g_steal_pointer (&self);
}

void
membership_free (Membership *self)
{
  g_free (self->regions);
  smap_record_set_unref (self->in_none);
  smap_record_set_unref (self->in_several);
  g_free (self);
}
