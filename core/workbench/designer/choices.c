#include "choices.h"

#include "editing/session-edit.h"
#include "substrate/proposal.h"

enum {
  MOST_VALUES = 500,
  X_BINS = 20,
  Y_BINS = 8,
};

static const char unnamed[] = "Region";

Substrate *
choose_substrate (Draft *draft, GError **error)
{
  Steering steering;
  const char **fields[] = { &steering.group, &steering.x, &steering.y, &steering.size };
  for (guint i = 0; i < G_N_ELEMENTS (fields); i++) {
    const char *value = session_parameter (draft->session, draft->step, steering_names[i]);
    *fields[i] = value && *value ? value : NULL;
  }
  return substrate_propose (draft->nodes, &steering, error);
}

void
choose_label (Draft *draft, const char *label)
{
  Region *region = draft_region (draft);
  g_autofree char *slug = substrate_slug (region->label);
  if (g_str_has_prefix (region->id, *slug ? slug : "region"))
    substrate_name_region (draft->substrate, region, label);
  g_free (region->label);
  region->label = g_strdup (label);
}

void
choose_value (Draft *draft, const char *value)
{
  Region *region = draft_region (draft);
  if (g_str_equal (region->label, unnamed) || g_strcmp0 (region->label, region->value) == 0)
    choose_label (draft, *value ? value : unnamed);
  g_free (region->value);
  region->value = g_strdup (value);
}

static gboolean
is_taken (Draft *draft, const char *attribute, const char *value)
{
  for (guint i = 0; i < draft->substrate->regions->len; i++) {
    const Region *region = draft->substrate->regions->pdata[i];
    if (i != draft->selected && g_strcmp0 (region->attribute, attribute) == 0 &&
        g_str_equal (region->value, value))
      return TRUE;
  }
  return FALSE;
}

static const Category *
find_free_value (Draft *draft, const char *attribute, const GArray *categories)
{
  const Category *best = NULL;
  for (guint i = 0; categories && i < categories->len; i++) {
    const Category *each = &g_array_index (categories, Category, i);
    if ((!best || each->count > best->count) && !is_taken (draft, attribute, each->text))
      best = each;
  }
  return best;
}

static SmapColumn *
find_grouping (Draft *draft)
{
  for (guint i = draft->substrate->regions->len; i-- > 0;) {
    SmapColumn *column =
        draft_column (draft, ((Region *) draft->substrate->regions->pdata[i])->attribute);
    if (column)
      return column;
  }
  return propose_group (draft->nodes, &(Steering){ 0 });
}

void
choose_rule (Draft *draft, const char *attribute)
{
  SmapTable *attributes = draft->nodes->attributes;
  SmapColumn *column = attribute ? draft_column (draft, attribute) : find_grouping (draft);
  if (!column && smap_table_n_columns (attributes) == 0)
    return;
  column = column ? column : smap_table_column (attributes, 0);
  g_autoptr (GArray) categories = attribute_categories (column, MOST_VALUES);
  const Category *free = find_free_value (draft, smap_column_name (column), categories);
  Region *region = draft_region (draft);
  g_clear_pointer (&region->filter, g_free);
  view_state_set_text (&region->attribute, smap_column_name (column));
  choose_value (draft, free ? free->text : "");
}

void
choose_axis (Draft *draft, guint direction, const char *attribute)
{
  Region *region = draft_region (draft);
  const char *other = region->axes[!direction].attribute;
  for (guint i = draft->substrate->regions->len; i-- > 0;) {
    const Axis *model = ((Region *) draft->substrate->regions->pdata[i])->axes + direction;
    if (i != draft->selected && model->attribute &&
        (attribute ? g_str_equal (model->attribute, attribute)
                   : g_strcmp0 (model->attribute, other) != 0)) {
      axis_assign (region->axes + direction, model);
      return;
    }
  }
  SmapTable *attributes = draft->nodes->attributes;
  SmapColumn *column = attribute
                           ? draft_column (draft, attribute)
                           : propose_placing (draft->nodes, draft_column (draft, region->attribute),
                                              draft_column (draft, other));
  /* The last is the count of a node's links, if it has any. */
  if (!column && smap_table_n_columns (attributes) > 0)
    column = smap_table_column (attributes, smap_table_n_columns (attributes) - 1);
  if (column)
    propose_axis (region->axes + direction, column, direction == AXIS_X ? X_BINS : Y_BINS);
}

void
choose_region (Draft *draft, SmapBox box)
{
  GPtrArray *regions = draft->substrate->regions;
  const Region *last = regions->len ? regions->pdata[regions->len - 1] : NULL;
  SmapColumn *grouping = find_grouping (draft);
  g_autoptr (GArray) categories = grouping ? attribute_categories (grouping, MOST_VALUES) : NULL;
  Region *region = substrate_add_region (draft->substrate, unnamed, box);
  draft->selected = regions->len - 1;
  if (grouping && find_free_value (draft, smap_column_name (grouping), categories))
    choose_rule (draft, smap_column_name (grouping));
  for (guint direction = 0; last && direction < N_AXES; direction++)
    axis_assign (region->axes + direction, last->axes + direction);
  region->jittered = last && last->jittered;
  if (!last)
    choose_axis (draft, AXIS_X, NULL);
}
