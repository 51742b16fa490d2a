/* One axis of the selected region. */
#include "attribute-field.h"
#include "choices.h"
#include "substrate/ruler.h"
#include "values/values.h"
#include "widgets/stock.h"

enum {
  MOST_ORDERED = 100
};

static gboolean
is_nominal (const Field *field)
{
  const Axis *axis = draft_region (field->draft)->axes + field->subject;
  SmapColumn *column = draft_column (field->draft, axis->attribute);
  const Declaration *declared =
      axis->attribute ? substrate_find_declaration (field->draft->substrate, axis->attribute)
                      : NULL;
  return axis->order || (column && smap_column_type (column) == SMAP_COLUMN_TEXT) ||
         (declared && declared->type == SMAP_COLUMN_TEXT);
}

static gboolean
show_attribute (const Field *field, gpointer axis)
{
  attribute_list_show (field, ((Axis *) axis)->attribute, NULL);
  return TRUE;
}

static void
apply_attribute (const Field *field, gpointer unused)
{
  g_autofree char *name = attribute_list_take (field);
  choose_axis (field->draft, field->subject, name);
}

static gboolean
show_profile (const Field *field, gpointer value)
{
  const Axis *axis = value;
  return attribute_profile_show (field->widget, draft_column (field->draft, axis->attribute),
                                 draft_members (field->draft), axis->min, axis->max);
}

static gboolean
show_scale (const Field *field, gpointer axis)
{
  return field_show_choice (field, &((Axis *) axis)->scale) && !is_nominal (field);
}

/* Bounds that the new scale cannot reach are left to the data. */
static void
apply_scale (const Field *field, gpointer value)
{
  Axis *axis = value;
  field_apply_choice (field, &axis->scale);
  if (!isfinite (axis_scale_apply (axis->scale, axis->min)))
    axis->min = NAN;
  if (!isfinite (axis_scale_apply (axis->scale, axis->max)))
    axis->max = NAN;
}

static gboolean
show_bound (const Field *field, gpointer bound)
{
  const Axis *axis = draft_region (field->draft)->axes + field->subject;
  g_autofree char *text = value_format (*(double *) bound, axis->is_date);
  if (!field_is_origin (field))
    widget_set_class (field->widget, "error", FALSE);
  return field_show_text (field, &text) && !is_nominal (field);
}

static void
apply_bound (const Field *field, gpointer bound)
{
  Axis *axis = draft_region (field->draft)->axes + field->subject;
  SmapColumn *column = draft_column (field->draft, axis->attribute);
  g_autofree char *text = g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (field->widget))));
  double value = NAN;
  gboolean is_date = FALSE;
  axis->is_date = column ? smap_column_type (column) == SMAP_COLUMN_DATE : axis->is_date;
  gboolean is_valid = !*text || (value_parse (text, &value, &is_date) && is_date == axis->is_date);
  widget_set_class (field->widget, "error", !is_valid);
  if (is_valid)
    *(double *) bound = value;
}

static gboolean
show_bins (const Field *field, gpointer bins)
{
  return field_show_number (field, &(double){ *(guint *) bins });
}

static void
apply_bins (const Field *field, gpointer bins)
{
  *(guint *) bins = gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (field->widget));
}

static GtkTextBuffer *
order_buffer (GtkWidget *scroller)
{
  return gtk_text_view_get_buffer (GTK_TEXT_VIEW (gtk_bin_get_child (GTK_BIN (scroller))));
}

static gboolean
show_order (const Field *field, gpointer value)
{
  const Axis *axis = value;
  if (field_is_origin (field) || !is_nominal (field))
    return is_nominal (field);
  SmapColumn *column = draft_column (field->draft, axis->attribute);
  g_autoptr (GArray) categories =
      column && !axis->order ? attribute_categories (column, MOST_ORDERED) : NULL;
  g_autoptr (GString) text = g_string_new (NULL);
  for (char **name = axis->order; name && *name; name++)
    g_string_append_printf (text, "%s\n", *name);
  for (guint i = 0; categories && i < categories->len; i++)
    g_string_append_printf (text, "%s\n", g_array_index (categories, Category, i).text);
  gtk_text_buffer_set_text (order_buffer (field->widget), text->str, -1);
  return TRUE;
}

static void
apply_order (const Field *field, gpointer value)
{
  Axis *axis = value;
  g_autofree char *text = NULL;
  g_object_get (order_buffer (field->widget), "text", &text, NULL);
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (GStrvBuilder) order = g_strv_builder_new ();
  for (char **line = lines; *line; line++)
    if (**line)
      g_strv_builder_add (order, *line);
  g_strfreev (axis->order);
  axis->order = text[strspn (text, "\n")] ? g_strv_builder_end (order) : NULL;
}

static gboolean
show_sharing (const Field *field, gpointer axis)
{
  const GPtrArray *regions = field->draft->substrate->regions;
  for (guint i = 0; i < regions->len; i++)
    if (!axis_equal (axis, ((Region *) regions->pdata[i])->axes + field->subject))
      return TRUE;
  return FALSE;
}

static void
apply_sharing (const Field *field, gpointer axis)
{
  const GPtrArray *regions = field->draft->substrate->regions;
  for (guint i = 0; i < regions->len; i++)
    axis_assign (((Region *) regions->pdata[i])->axes + field->subject, axis);
}

static gboolean
show_heading (const Field *field, gpointer axis)
{
  gtk_widget_set_visible (gtk_widget_get_parent (field->widget),
                          ((Axis *) axis)->attribute != NULL);
  return TRUE;
}

static GtkWidget *
order_editor_new (void)
{
  GtkWidget *scroller = g_object_new (
      GTK_TYPE_SCROLLED_WINDOW, "shadow-type", GTK_SHADOW_IN, "min-content-height", 84,
      "tooltip-text", "One value a line. Those that are left out follow, by the alphabet.", NULL);
  widget_append (scroller, g_object_new (GTK_TYPE_TEXT_VIEW, "visible", TRUE, "accepts-tab", FALSE,
                                         "left-margin", 6, NULL));
  return scroller;
}

GtkWidget *
axis_form_new (Draft *draft, guint direction)
{
  FieldKind bound = { show_bound, apply_bound };
  Form form = form_new (draft, direction, direction == AXIS_X ? "X " : "Y ");
  form_add (&form, NULL, heading_label_new (direction == AXIS_X ? "X axis" : "Y axis"), NULL, NULL,
            (FieldKind){ show_heading }, 0);
  form_add (&form, "Attribute", narrow_combo_new (NULL, FALSE), NULL, "changed",
            (FieldKind){ show_attribute, apply_attribute }, 0);
  form_add (&form, NULL, attribute_profile_new (), NULL, NULL, (FieldKind){ show_profile }, 0);
  form_add (&form, "Scale", narrow_combo_new (axis_scale_names, FALSE), NULL, "changed",
            (FieldKind){ show_scale, apply_scale }, 0);
  form_add (&form, "Minimum", narrow_entry_new ("from the data"), NULL, "changed", bound,
            offsetof (Axis, min));
  form_add (&form, "Maximum", narrow_entry_new ("from the data"), NULL, "changed", bound,
            offsetof (Axis, max));
  GtkWidget *order = order_editor_new (), *bins = narrow_spinner_new (0, AXIS_MOST_BINS, 1);
  form_add (&form, "Order", order, order_buffer (order), "changed",
            (FieldKind){ show_order, apply_order }, 0);
  gtk_widget_set_tooltip_text (bins, "With 0, the data decides");
  form_add (&form, "Bins", bins, NULL, "value-changed", (FieldKind){ show_bins, apply_bins },
            offsetof (Axis, bins));
  form_add (&form, "Title", narrow_entry_new ("the attribute's name"), NULL, "changed",
            (FieldKind){ field_show_text, field_apply_text }, offsetof (Axis, label));
  form_add (&form, NULL,
            gtk_button_new_with_label (direction == AXIS_X ? "Give All Regions This X Axis"
                                                           : "Give All Regions This Y Axis"),
            NULL, "clicked", (FieldKind){ show_sharing, apply_sharing }, 0);
  return form.grid;
}
