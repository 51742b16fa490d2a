/* How the selection and the search are coloured, and where a record's page is. */
#include "pages.h"
#include "widgets/checked-entry.h"
#include "widgets/fittings.h"
#include "widgets/record-link.h"
#include "widgets/stock.h"

typedef struct {
  Part part;
  GtkWidget *scale, *opacity, *highlight, *search, *link;
} Settings;

static SmapColour
chosen_colour (GtkWidget *button)
{
  GdkRGBA rgba;
  gtk_color_chooser_get_rgba (GTK_COLOR_CHOOSER (button), &rgba);
  return (guint32) lround (255 * rgba.red) << 24 | (guint32) lround (255 * rgba.green) << 16 |
         (guint32) lround (255 * rgba.blue) << 8 | 0xff;
}

static void
show_colour (GtkWidget *button, SmapColour colour)
{
  GdkRGBA rgba = rgba_from_colour (colour);
  if (chosen_colour (button) != colour)
    gtk_color_chooser_set_rgba (GTK_COLOR_CHOOSER (button), &rgba);
}

static void
refresh (gpointer data)
{
  Settings *self = data;
  const ViewState *state = session_view (self->part.session);
  /* Setting the same value would wipe out what is being typed. */
  if (gtk_spin_button_get_value (GTK_SPIN_BUTTON (self->scale)) != state->highlight_scale)
    gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->scale), state->highlight_scale);
  gtk_range_set_value (GTK_RANGE (self->opacity), state->highlight_opacity);
  show_colour (self->highlight, state->highlight_colour);
  show_colour (self->search, state->search_colour);
  checked_entry_set_text (WORKBENCH_CHECKED_ENTRY (self->link), state->link);
}

static void
follow (Settings *self, GtkWidget *input)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  if (input == self->scale)
    state->highlight_scale =
        round (100 * gtk_spin_button_get_value (GTK_SPIN_BUTTON (input))) / 100;
  else if (input == self->opacity)
    state->highlight_opacity = round (100 * gtk_range_get_value (GTK_RANGE (input))) / 100;
  else if (input == self->highlight)
    state->highlight_colour = chosen_colour (input);
  else if (input == self->search)
    state->search_colour = chosen_colour (input);
  else
    view_state_set_text (&state->link, checked_entry_text (WORKBENCH_CHECKED_ENTRY (input)));
  part_set_view (&self->part, state, G_OBJECT_TYPE_NAME (input));
}

static void
reset (Settings *self)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part), usual = view_state_new ();
  state->highlight_scale = usual->highlight_scale;
  state->highlight_opacity = usual->highlight_opacity;
  state->highlight_colour = usual->highlight_colour;
  state->search_colour = usual->search_colour;
  part_set_view (&self->part, state, NULL);
}

static gboolean
check_link (const char *text, gpointer session, GError **error)
{
  SmapTable *records = session_records (session);
  return !records || record_link_check (records, text, error);
}

static GtkWidget *
add_input (Settings *self, const char *name, GtkWidget *input, const char *signal)
{
  GtkWidget *row = widget_append (self->part.box, row_box_new (6));
  gtk_box_set_homogeneous (GTK_BOX (row), TRUE);
  gtk_label_set_yalign (GTK_LABEL (widget_append (row, wrapped_label_new (name))), 0.5F);
  widget_set_spoken_name (input, name);
  g_signal_connect_swapped (input, signal, G_CALLBACK (follow), self);
  return widget_append (row, input);
}

GtkWidget *
settings_pane_new (Session *session)
{
  Settings *self = part_new (sizeof *self, session, refresh, NULL);
  GtkWidget *box = self->part.box;
  GtkWidget *scale = gtk_spin_button_new_with_range (0, 1000, 0.25);
  g_object_set (scale, "width-chars", 5, "snap-to-ticks", FALSE, NULL);
  self->scale = add_input (self, "Highlight scale", scale, "value-changed");
  widget_append (box, note_label_new ("At 1, a highlight covers just the selected share of its "
                                      "mark. More makes small shares easier to see."));
  GtkWidget *opacity = gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.05);
  gtk_scale_set_value_pos (GTK_SCALE (opacity), GTK_POS_LEFT);
  self->opacity = add_input (self, "Highlight opacity", opacity, "value-changed");
  self->highlight = add_input (self, "Highlight colour", gtk_color_button_new (), "color-set");
  widget_append (box, note_label_new ("Trends, and a treemap that colours groups by their selected "
                                      "records (see Filters), keep their own colours."));
  self->search = add_input (self, "Search colour", gtk_color_button_new (), "color-set");
  gtk_widget_set_halign (widget_append (box, text_button_new ("Reset", G_CALLBACK (reset), self)),
                         GTK_ALIGN_END);
  widget_append (box, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  self->link = widget_append (
      box, checked_entry_new ("Link", "such as https://example.org/{id}", check_link, session));
  g_signal_connect_swapped (self->link, "applied", G_CALLBACK (follow), self);
  widget_append (box, note_label_new ("A record's page, with {column} for each value. Without it, "
                                      "the record's DOI or URL is opened."));
  return box;
}
