/* The selected region's label, rule and placement. */
#include "attribute-field.h"
#include "choices.h"
#include "values/values.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

enum {
  RULE_VALUE,
  RULE_EXPRESSION,
  RULE_REST,
};

enum {
  MOST_LISTED = 200
};

static void
apply_label (const Field *field, gpointer unused)
{
  choose_label (field->draft, gtk_entry_get_text (GTK_ENTRY (field->widget)));
}

static gboolean
show_rule (const Field *field, gpointer value)
{
  const Region *region = value;
  int rule = region->attribute ? RULE_VALUE : region->filter ? RULE_EXPRESSION : RULE_REST;
  return field_show_choice (field, &rule);
}

/* An expression starts out as the rule that it replaces. */
static char *
spell_rule (Draft *draft, const Region *region)
{
  SmapColumn *column = draft_column (draft, region->attribute);
  if (!column)
    return g_strdup ("TRUE");
  gboolean is_number = smap_column_type (column) != SMAP_COLUMN_TEXT &&
                       smap_parse_number (region->value, &(double){ 0 });
  g_autofree char *name = quote_with (region->attribute, "\""),
                  *value = quote_with (region->value, "'");
  return *region->value ? g_strconcat (name, " = ", is_number ? region->value : value, NULL)
                        : g_strconcat (name, " IS NULL", NULL);
}

static void
apply_rule (const Field *field, gpointer value)
{
  Region *region = value;
  int rule = gtk_combo_box_get_active (GTK_COMBO_BOX (field->widget));
  if (rule == RULE_VALUE) {
    choose_rule (field->draft, NULL);
    return;
  }
  g_free (region->filter);
  region->filter = rule == RULE_EXPRESSION ? spell_rule (field->draft, region) : NULL;
  g_clear_pointer (&region->attribute, g_free);
  g_clear_pointer (&region->value, g_free);
}

static gboolean
show_attribute (const Field *field, gpointer value)
{
  attribute_list_show (field, ((Region *) value)->attribute, NULL);
  return ((Region *) value)->attribute != NULL;
}

static void
apply_attribute (const Field *field, gpointer unused)
{
  g_autofree char *name = attribute_list_take (field);
  choose_rule (field->draft, name);
}

static gboolean
show_profile (const Field *field, gpointer value)
{
  return attribute_profile_show (
      field->widget, draft_column (field->draft, ((Region *) value)->attribute), NULL, NAN, NAN);
}

static gboolean
show_value (const Field *field, gpointer value)
{
  const Region *region = value;
  SmapColumn *column = draft_column (field->draft, region->attribute);
  if (column && g_object_get_data (G_OBJECT (field->widget), "listed") != column) {
    g_object_set_data_full (G_OBJECT (field->widget), "listed", smap_column_ref (column),
                            (GDestroyNotify) smap_column_unref);
    g_autoptr (GArray) categories = attribute_categories (column, MOST_LISTED);
    gtk_combo_box_text_remove_all (GTK_COMBO_BOX_TEXT (field->widget));
    for (guint i = 0; categories && i < categories->len; i++)
      gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (field->widget),
                                      g_array_index (categories, Category, i).text);
  }
  if (!field_is_origin (field))
    entry_show_text (gtk_bin_get_child (GTK_BIN (field->widget)), region->value);
  return region->attribute != NULL;
}

static void
apply_value (const Field *field, gpointer value)
{
  if (((Region *) value)->attribute)
    choose_value (field->draft,
                  gtk_entry_get_text (GTK_ENTRY (gtk_bin_get_child (GTK_BIN (field->widget)))));
}

static gboolean
show_expression (const Field *field, gpointer filter)
{
  return field_show_text (field, filter) && *(char **) filter;
}

/* An empty one is still an expression, or its entry would vanish while it is retyped. */
static void
apply_expression (const Field *field, gpointer filter)
{
  g_free (*(char **) filter);
  *(char **) filter = g_strdup (gtk_entry_get_text (GTK_ENTRY (field->widget)));
}

static gboolean
show_count (const Field *field, gpointer unused)
{
  SmapRecordSet *members = draft_members (field->draft);
  g_autofree char *count = word_number (members ? smap_record_set_size (members) : 0);
  g_autofree char *all = word_count (smap_table_n_rows (field->draft->nodes->attributes), "node");
  g_autofree char *text = g_strdup_printf ("It holds %s of %s.", count, all);
  gtk_label_set_text (GTK_LABEL (field->widget), text);
  return members != NULL;
}

static gboolean
show_placement (const Field *field, gpointer region)
{
  return field_show_choice (field, &(int){ (int) region_placement (region) });
}

static void
apply_placement (const Field *field, gpointer value)
{
  Region *region = value;
  int method = gtk_combo_box_get_active (GTK_COMBO_BOX (field->widget));
  gboolean has_y = method >= PLACEMENT_Y,
           has_x = method == PLACEMENT_XY || (method > PLACEMENT_NONE && !has_y);
  gboolean wanted[] = { has_x, has_y };
  region->jittered = method == PLACEMENT_X_JITTERED || method == PLACEMENT_Y_JITTERED;
  for (guint direction = 0; direction < N_AXES; direction++) {
    Axis *axis = region->axes + direction, *other = region->axes + !direction;
    /* From GridPlotX to GridPlotY, the axis turns. */
    if (wanted[direction] && !axis->attribute && !wanted[!direction] && other->attribute)
      axis_assign (axis, other);
    else if (wanted[direction] && !axis->attribute)
      choose_axis (field->draft, direction, NULL);
  }
  for (guint direction = 0; direction < N_AXES; direction++)
    if (!wanted[direction])
      axis_reset (region->axes + direction);
}

static GtkWidget *
meaning_form_new (Draft *draft)
{
  static const char *const rules[] = { "Nodes with a value", "Nodes that meet an expression",
                                       "All other nodes", NULL };
  Form form = form_new (draft, SUBJECT_REGION, "Region ");
  form_add (&form, "Label", narrow_entry_new (NULL), NULL, "changed",
            (FieldKind){ field_show_text, apply_label }, offsetof (Region, label));
  form_add (&form, "Takes", narrow_combo_new (rules, FALSE), NULL, "changed",
            (FieldKind){ show_rule, apply_rule }, 0);
  form_add (&form, "Attribute", narrow_combo_new (NULL, FALSE), NULL, "changed",
            (FieldKind){ show_attribute, apply_attribute }, 0);
  form_add (&form, NULL, attribute_profile_new (), NULL, NULL, (FieldKind){ show_profile }, 0);
  GtkWidget *values = narrow_combo_new (NULL, TRUE), *entry = gtk_bin_get_child (GTK_BIN (values));
  gtk_entry_set_placeholder_text (GTK_ENTRY (entry), "missing");
  form_add (&form, "Value", values, entry, "changed", (FieldKind){ show_value, apply_value }, 0);
  form_add (&form, "Expression", narrow_entry_new ("year >= 2000"), NULL, "changed",
            (FieldKind){ show_expression, apply_expression }, offsetof (Region, filter));
  form_add (&form, NULL, note_label_new (""), NULL, NULL, (FieldKind){ show_count }, 0);
  form_add (&form, "Placement", narrow_combo_new (placement_names, FALSE), NULL, "changed",
            (FieldKind){ show_placement, apply_placement }, 0);
  return form.grid;
}

static void
show_hint (GtkWidget *hint, Draft *draft)
{
  gtk_widget_set_visible (hint, !draft_region (draft));
}

GtkWidget *
region_form_new (Draft *draft)
{
  GtkWidget *box = column_box_new (12);
  GtkWidget *hint =
      widget_append (box, note_label_new ("Click a region to edit it. Drag on empty ground, or "
                                          "with Draw Region anywhere, to add one."));
  g_signal_connect_object (draft, "changed", G_CALLBACK (show_hint), hint, G_CONNECT_SWAPPED);
  widget_append (box, meaning_form_new (draft));
  widget_append (box, axis_form_new (draft, AXIS_X));
  widget_append (box, axis_form_new (draft, AXIS_Y));
  widget_append (box, appearance_form_new (draft));
  return box;
}
