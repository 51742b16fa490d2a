#include "field.h"

#include "editing/session-edit.h"
#include "window/dressing.h"

static void
say_problem (Field *self, const GError *error)
{
  g_autofree char *prefix = g_strdup_printf ("parameter '%s': ", self->name);
  const char *text = error ? error->message : NULL;
  label_say (self->problem,
             text && g_str_has_prefix (text, prefix) ? text + strlen (prefix) : text);
  widget_set_class (self->editor, "error", error != NULL);
}

SmapTable *
field_records (const Field *self)
{
  const GPtrArray *steps = session_workflow (self->session)->steps;
  const char *source = NULL;
  for (guint i = 0; i < steps->len; i++) {
    const Step *step = steps->pdata[i];
    if (g_strcmp0 (step->id, self->step) == 0) {
      source = step->from ? step->from : source;
      break;
    }
    source = step->id;
  }
  const StepResult *result = session_step_result (self->session, source);
  return result ? smap_dataset_records (result->data) : session_records (self->session);
}

/* An unknown column is pointed out but not refused, since the records may yet change. */
static void
check_columns (const Field *self, const char *expression, GError **error)
{
  SmapTable *records = field_records (self);
  g_autoptr (SmapTable) none = records ? smap_table_take (records, (guint[]){ 0 }, 0) : NULL;
  if (none)
    smap_column_unref (smap_expression_evaluate (expression, none, "value", error));
}

gboolean
field_check (Field *self, const char *value)
{
  g_autoptr (GError) error = NULL;
  gboolean is_sound = !self->check || self->check (self, value, &error);
  if (is_sound && self->kind == SMAP_PARAM_EXPRESSION && *value)
    check_columns (self, value, &error);
  say_problem (self, error);
  return is_sound;
}

static void
write_value (Field *self, const char *value)
{
  G_GNUC_UNUSED g_autoptr (GtkWidget) alive = g_object_ref (self->row);
  g_autoptr (GError) error = NULL;
  if (!self->write (self, value, &error))
    say_problem (self, error);
}

void
field_commit (Field *self, const char *value)
{
  if (!self->is_showing && !gtk_widget_in_destruction (self->row) && field_check (self, value) &&
      g_strcmp0 (value, self->shown) != 0)
    write_value (self, g_str_equal (value, self->initial) ? NULL : value);
}

static void
reset (Field *self)
{
  gtk_widget_grab_focus (self->editor);
  write_value (self, NULL);
}

void
field_refresh (GtkWidget *row, gpointer unused)
{
  Field *self = g_object_get_data (G_OBJECT (row), "field");
  if (!self)
    return;
  g_autofree char *written = self->read (self);
  const char *value = written ? written : self->initial;
  gboolean is_changed = !g_str_equal (value, self->initial);
  gtk_widget_set_visible (self->reset, is_changed);
  widget_set_class (self->label, "changed", is_changed);
  if (g_strcmp0 (value, self->shown) == 0)
    return;
  g_free (self->shown);
  self->shown = g_strdup (value);
  self->is_showing = TRUE;
  self->show (self, value);
  self->is_showing = FALSE;
  field_check (self, value);
}

static char *
explain (const Field *self)
{
  char low[SMAP_NUMBER_SIZE], high[SMAP_NUMBER_SIZE];
  GString *text = g_string_new (self->help);
  gboolean is_number = self->kind == SMAP_PARAM_INT || self->kind == SMAP_PARAM_DOUBLE;
  if (is_number && self->max < G_MAXINT)
    g_string_append_printf (text, "\nFrom %s to %s", smap_format_number (low, self->min),
                            smap_format_number (high, self->max));
  else if (is_number && self->min > G_MININT)
    g_string_append_printf (text, "\nAt least %s", smap_format_number (low, self->min));
  if (*self->initial)
    g_string_append_printf (text, "\nDefault: %s", self->initial);
  return g_string_free (text, FALSE);
}

static GtkWidget *
add_editor (Field *self, gboolean *is_wide)
{
  *is_wide = FALSE;
  switch (self->kind) {
  case SMAP_PARAM_INT:
  case SMAP_PARAM_DOUBLE:
    return field_add_number (self);
  case SMAP_PARAM_BOOLEAN:
    return field_add_switch (self);
  case SMAP_PARAM_CHOICE:
    return field_add_choice (self);
  case SMAP_PARAM_COLOUR:
    return field_add_colour (self);
  default:
    *is_wide = TRUE;
    return field_add_text (self);
  }
}

static void
free_field (gpointer data)
{
  Field *self = data;
  g_free (self->shown);
  g_free (self);
}

GtkWidget *
field_new (const Field *model)
{
  Field *self = g_memdup2 (model, sizeof *model);
  g_autofree char *title = name_in_words (self->name), *help = explain (self);
  g_autofree char *undoing = g_strdup_printf ("Reset %s", title);
  self->row = styled (column_box_new (2), "field");
  g_object_set_data_full (G_OBJECT (self->row), "field", self, free_field);
  gtk_widget_set_tooltip_text (self->row, help);
  GtkWidget *line = widget_append (self->row, row_box_new (4));
  self->label = widget_append_filling (line, line_label_new (title));
  self->reset = icon_button_new ("edit-undo-symbolic", undoing, G_CALLBACK (reset), self);
  widget_append (line, widget_hold_back (styled (self->reset, "slight")));

  gboolean is_wide;
  GtkWidget *editor = add_editor (self, &is_wide);
  widget_append (is_wide ? self->row : line, editor);
  self->problem = widget_append (self->row, styled (complaint_label_new (), "small"));
  g_autofree char *path = g_strconcat (self->step ? self->step : "", ".", self->name, NULL);
  gtk_widget_set_name (self->editor, path);
  widget_set_spoken_name (self->editor, title);
  atk_object_set_description (gtk_widget_get_accessible (self->editor), help);
  field_refresh (self->row, NULL);
  return self->row;
}
