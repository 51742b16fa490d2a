#include "form.h"

#include "widgets/stock.h"

Form
form_new (Draft *draft, Subject subject, const char *prefix)
{
  GtkWidget *grid =
      g_object_new (GTK_TYPE_GRID, "visible", TRUE, "row-spacing", 5, "column-spacing", 8, NULL);
  return (Form){ draft, subject, grid, prefix };
}

static char *
find_value (const Field *self)
{
  Region *region = draft_region (self->draft);
  if (self->subject == SUBJECT_SUBSTRATE)
    return (char *) self->draft->substrate + self->offset;
  if (!region)
    return NULL;
  return (self->subject == SUBJECT_REGION ? (char *) region
                                          : (char *) (region->axes + self->subject)) +
         self->offset;
}

static void
show (GtkWidget *widget)
{
  const Field *self = g_object_get_data (G_OBJECT (widget), "field");
  gpointer value = find_value (self);
  gboolean applies = value && self->kind.show (self, value);
  gtk_widget_set_visible (widget, applies);
  if (self->label)
    gtk_widget_set_visible (self->label, applies);
}

static void
apply (GtkWidget *widget)
{
  const Field *self = g_object_get_data (G_OBJECT (widget), "field");
  gpointer value = find_value (self);
  if (self->draft->is_showing || !value)
    return;
  self->kind.apply (self, value);
  draft_commit (self->draft, self);
  /* What is typed into one field is one step of the history, but each choice is its own. */
  if (!GTK_IS_ENTRY (gtk_window_get_focus (GTK_WINDOW (gtk_widget_get_toplevel (widget)))) &&
      !GTK_IS_SCROLLED_WINDOW (widget))
    draft_end_gesture (self->draft);
}

void
form_add (Form *self, const char *label, GtkWidget *widget, gpointer source, const char *signal,
          FieldKind kind, gsize offset)
{
  Field field = { kind,        offset,       widget, label ? gtk_label_new (label) : NULL,
                  self->draft, self->subject };
  g_object_set_data_full (G_OBJECT (widget), "field", g_memdup2 (&field, sizeof field), g_free);
  gtk_widget_set_hexpand (widget, TRUE);
  gtk_grid_attach (GTK_GRID (self->grid), widget, label != NULL, self->n_rows, label ? 1 : 2, 1);
  if (label) {
    g_autofree char *name = g_strconcat (self->prefix, label, NULL);
    widget_set_spoken_name (widget, name);
    gtk_widget_set_name (widget, name);
    g_object_set (field.label, "xalign", 0.0, "width-chars", 10, NULL);
    gtk_grid_attach (GTK_GRID (self->grid), field.label, 0, self->n_rows, 1, 1);
  }
  self->n_rows++;
  g_signal_connect_object (self->draft, "changed", G_CALLBACK (show), widget, G_CONNECT_SWAPPED);
  if (signal)
    g_signal_connect_object (source ? source : widget, signal, G_CALLBACK (apply), widget,
                             G_CONNECT_SWAPPED);
}

gboolean
field_is_origin (const Field *self)
{
  return self->draft->origin == self;
}

gboolean
field_show_text (const Field *field, gpointer text)
{
  if (!field_is_origin (field))
    entry_show_text (field->widget, *(char **) text);
  return TRUE;
}

void
field_apply_text (const Field *field, gpointer text)
{
  view_state_set_text (text, gtk_entry_get_text (GTK_ENTRY (field->widget)));
}

gboolean
field_show_number (const Field *field, gpointer number)
{
  double value = *(double *) number;
  /* A spin button would round the value to its digits as soon as the focus left it. */
  if (fabs (value - round (value)) > 1e-6)
    gtk_spin_button_set_digits (GTK_SPIN_BUTTON (field->widget), 2);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (field->widget), value);
  return TRUE;
}

void
field_apply_number (const Field *field, gpointer number)
{
  *(double *) number = gtk_spin_button_get_value (GTK_SPIN_BUTTON (field->widget));
}

gboolean
field_show_choice (const Field *field, gpointer choice)
{
  gtk_combo_box_set_active (GTK_COMBO_BOX (field->widget), *(int *) choice);
  return TRUE;
}

void
field_apply_choice (const Field *field, gpointer choice)
{
  *(int *) choice = MAX (gtk_combo_box_get_active (GTK_COMBO_BOX (field->widget)), 0);
}

static gboolean
pass_wheel_on (GtkWidget *widget)
{
  g_signal_stop_emission_by_name (widget, "scroll-event");
  return FALSE;
}

GtkWidget *
narrow_entry_new (const char *placeholder)
{
  return g_object_new (GTK_TYPE_ENTRY, "width-chars", 6, "placeholder-text", placeholder, NULL);
}

GtkWidget *
narrow_spinner_new (double min, double max, double step)
{
  GtkWidget *spinner = gtk_spin_button_new_with_range (min, max, step);
  gtk_entry_set_width_chars (GTK_ENTRY (spinner), 5);
  g_signal_connect (spinner, "scroll-event", G_CALLBACK (pass_wheel_on), NULL);
  return spinner;
}

GtkWidget *
narrow_combo_new (const char *const *names, gboolean has_entry)
{
  GtkWidget *combo = has_entry ? gtk_combo_box_text_new_with_entry () : gtk_combo_box_text_new ();
  g_autoptr (GList) cells = gtk_cell_layout_get_cells (GTK_CELL_LAYOUT (combo));
  g_object_set (cells->data, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 8, NULL);
  if (has_entry)
    gtk_entry_set_width_chars (GTK_ENTRY (gtk_bin_get_child (GTK_BIN (combo))), 6);
  for (; names && *names; names++)
    gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (combo), *names);
  g_signal_connect (combo, "scroll-event", G_CALLBACK (pass_wheel_on), NULL);
  return combo;
}

void
colour_button_show (GtkWidget *button, SmapColour colour)
{
  GdkRGBA shown = { (colour >> 24) / 255.0, (colour >> 16 & 0xff) / 255.0,
                    (colour >> 8 & 0xff) / 255.0, 1 };
  gtk_color_chooser_set_rgba (GTK_COLOR_CHOOSER (button), &shown);
}

SmapColour
colour_button_read (GtkWidget *button)
{
  GdkRGBA chosen;
  gtk_color_chooser_get_rgba (GTK_COLOR_CHOOSER (button), &chosen);
  return (guint32) lround (255 * chosen.red) << 24 | (guint32) lround (255 * chosen.green) << 16 |
         (guint32) lround (255 * chosen.blue) << 8 | 0xff;
}
