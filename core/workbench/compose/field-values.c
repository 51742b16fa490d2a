/* The editors of numbers, switches, choices and colours. */
#include "field.h"

#include "window/dressing.h"

/* The wheel should scroll the column of steps, and not change whatever passes under the pointer. */
static gboolean
pass_scroll_on (GtkWidget *editor, GdkEvent *event, gpointer unused)
{
  g_signal_stop_emission_by_name (editor, "scroll-event");
  return GDK_EVENT_PROPAGATE;
}

/* Not so many digits that steps of 0.1 show their rounding. */
static const char *
format_number (char buffer[SMAP_NUMBER_SIZE], double value)
{
  return g_ascii_formatd (buffer, SMAP_NUMBER_SIZE, "%.12g", fabs (value) < 1e-15 ? 0 : value);
}

static void
show_number (Field *self, const char *value)
{
  double number;
  if (smap_parse_number (value, &number))
    gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->editor), number);
  gtk_entry_set_text (GTK_ENTRY (self->editor), value);
}

static int
read_number (GtkSpinButton *spin, double *number, Field *self)
{
  const char *text = gtk_entry_get_text (GTK_ENTRY (spin));
  *number = gtk_spin_button_get_value (spin);
  if (self->check (self, text, NULL))
    smap_parse_number (text, number);
  return TRUE;
}

static gboolean
write_number (GtkSpinButton *spin, Field *self)
{
  char text[SMAP_NUMBER_SIZE];
  gtk_entry_set_text (GTK_ENTRY (spin), format_number (text, gtk_spin_button_get_value (spin)));
  return TRUE;
}

static void
check_number (GtkEntry *entry, Field *self)
{
  if (!self->is_showing && self->shown)
    field_check (self, gtk_entry_get_text (entry));
}

static void
commit_number (GtkSpinButton *spin, Field *self)
{
  char text[SMAP_NUMBER_SIZE];
  field_commit (self, format_number (text, gtk_spin_button_get_value (spin)));
}

/* About a tenth of the default, or failing that of the range. */
static double
choose_increment (const Field *self)
{
  double scale = fabs (g_ascii_strtod (self->initial, NULL));
  if (scale == 0)
    scale = self->max < G_MAXINT ? MIN (self->max - self->min, 10) : 1;
  double increment = pow (10, round (log10 (scale)) - 1);
  return self->kind == SMAP_PARAM_INT ? MAX (increment, 1) : increment;
}

GtkWidget *
field_add_number (Field *self)
{
  double increment = choose_increment (self);
  GtkAdjustment *range =
      gtk_adjustment_new (g_ascii_strtod (self->initial, NULL), MAX (self->min, -1e18),
                          MIN (self->max, 1e18), increment, 10 * increment, 0);
  self->editor = gtk_spin_button_new (range, 0, 0);
  self->show = show_number;
  g_object_set (self->editor, "width-chars", 5, "max-width-chars", 6, NULL);
  g_signal_connect (self->editor, "input", G_CALLBACK (read_number), self);
  g_signal_connect (self->editor, "output", G_CALLBACK (write_number), self);
  g_signal_connect (self->editor, "changed", G_CALLBACK (check_number), self);
  g_signal_connect (self->editor, "value-changed", G_CALLBACK (commit_number), self);
  g_signal_connect (self->editor, "scroll-event", G_CALLBACK (pass_scroll_on), NULL);
  return self->editor;
}

static void
show_switch (Field *self, const char *value)
{
  gtk_switch_set_active (GTK_SWITCH (self->editor), g_str_equal (value, "true"));
}

static void
commit_switch (Field *self)
{
  field_commit (self, gtk_switch_get_active (GTK_SWITCH (self->editor)) ? "true" : "false");
}

GtkWidget *
field_add_switch (Field *self)
{
  self->editor = g_object_new (GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL);
  self->show = show_switch;
  g_signal_connect_swapped (self->editor, "notify::active", G_CALLBACK (commit_switch), self);
  return self->editor;
}

static void
show_choice (Field *self, const char *value)
{
  if (!gtk_combo_box_set_active_id (GTK_COMBO_BOX (self->editor), value))
    gtk_combo_box_set_active (GTK_COMBO_BOX (self->editor), -1);
}

static void
commit_choice (GtkComboBox *combo, Field *self)
{
  if (gtk_combo_box_get_active_id (combo))
    field_commit (self, gtk_combo_box_get_active_id (combo));
}

GtkWidget *
field_add_choice (Field *self)
{
  self->editor = gtk_combo_box_text_new ();
  self->show = show_choice;
  for (guint i = 0; self->choices[i]; i++)
    gtk_combo_box_text_append (GTK_COMBO_BOX_TEXT (self->editor), self->choices[i],
                               self->choices[i]);
  g_signal_connect (self->editor, "changed", G_CALLBACK (commit_choice), self);
  g_signal_connect (self->editor, "scroll-event", G_CALLBACK (pass_scroll_on), NULL);
  return self->editor;
}

static void
show_colour (Field *self, const char *value)
{
  SmapColour colour = 0;
  smap_colour_parse (value, &colour, NULL);
  GdkRGBA shown = { (colour >> 24) / 255.0, (colour >> 16 & 0xff) / 255.0,
                    (colour >> 8 & 0xff) / 255.0, (colour & 0xff) / 255.0 };
  gtk_color_chooser_set_rgba (GTK_COLOR_CHOOSER (self->editor), &shown);
}

static void
commit_colour (GtkColorChooser *chooser, Field *self)
{
  GdkRGBA colour;
  gtk_color_chooser_get_rgba (chooser, &colour);
  g_autofree char *text = g_strdup_printf ("#%02lx%02lx%02lx%02lx", lround (colour.red * 255),
                                           lround (colour.green * 255), lround (colour.blue * 255),
                                           lround (colour.alpha * 255));
  if (g_str_has_suffix (text, "ff"))
    text[strlen ("#rrggbb")] = '\0';
  field_commit (self, text);
}

GtkWidget *
field_add_colour (Field *self)
{
  self->editor = g_object_new (GTK_TYPE_COLOR_BUTTON, "use-alpha", TRUE, NULL);
  self->show = show_colour;
  g_signal_connect (self->editor, "color-set", G_CALLBACK (commit_colour), self);
  return self->editor;
}
