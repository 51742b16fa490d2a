/* Widgets for the controls that the figure's scenes offer. A control keeps its widget for as long
 * as it is offered, so a drag or the keyboard's place outlasts the redrawing that it causes. */
#include "keeping/view-names.h"
#include "pages.h"
#include "widgets/fittings.h"
#include "widgets/range-slider.h"
#include "widgets/stock.h"

typedef struct {
  Part part;
  GHashTable *rows; /* key -> widget */
  int n_placed;     /* during a refresh */
} Controls;

typedef struct {
  Controls *owner;
  char *step, *id;
  GtkWidget *input, *label, *swatch, *reset;
  SmapColour colour;
} Knob;

static void
free_knob (gpointer data)
{
  Knob *knob = data;
  g_free (knob->step);
  g_free (knob->id);
  g_free (knob);
}

static const ControlState *
find_state (const ViewState *state, const Knob *knob, guint *index)
{
  const Pane *pane = view_state_find_pane (state, knob->step);
  for (*index = 0; pane && *index < pane->controls->len; ++*index)
    if (g_str_equal (((ControlState *) pane->controls->pdata[*index])->id, knob->id))
      return pane->controls->pdata[*index];
  return NULL;
}

static void
follow_input (Knob *knob)
{
  Part *part = &knob->owner->part;
  g_autoptr (ViewState) state = part_copy_view (part);
  ControlState *control = pane_control (view_state_pane (state, knob->step), knob->id);
  control->is_switch = GTK_IS_TOGGLE_BUTTON (knob->input);
  if (control->is_switch)
    control->low = control->high = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (knob->input));
  else
    range_slider_get_range (WORKBENCH_RANGE_SLIDER (knob->input), &control->low, &control->high);
  g_autofree char *gesture = g_strconcat ("control ", knob->step, ".", knob->id, NULL);
  part_set_view (part, state, control->is_switch ? NULL : gesture);
}

static void
reset (Knob *knob)
{
  g_autoptr (ViewState) state = part_copy_view (&knob->owner->part);
  guint index;
  if (find_state (state, knob, &index))
    g_ptr_array_remove_index (view_state_pane (state, knob->step)->controls, index);
  part_set_view (&knob->owner->part, state, NULL);
}

static gboolean
draw_swatch (Knob *knob, cairo_t *cairo)
{
  /* On white, as the figure has it, whatever the theme. */
  for (int inset = 0; inset < 2; inset++) {
    GdkRGBA colour = rgba_from_colour (inset ? knob->colour | 0xff : 0xffffffff);
    gdk_cairo_set_source_rgba (cairo, &colour);
    cairo_rectangle (cairo, inset, inset, 14 - 2 * inset, 14 - 2 * inset);
    cairo_fill (cairo);
  }
  return GDK_EVENT_PROPAGATE;
}

static GtkWidget *
make_row (Controls *self, const char *step, const SmapControl *control)
{
  Knob *knob = g_new (Knob, 1);
  *knob = (Knob){ self, g_strdup (step), g_strdup (control->id) };
  GtkWidget *line = row_box_new (6), *row;
  knob->swatch = g_object_new (GTK_TYPE_DRAWING_AREA, "width-request", 14, "height-request", 14,
                               "valign", GTK_ALIGN_CENTER, NULL);
  g_signal_connect_swapped (knob->swatch, "draw", G_CALLBACK (draw_swatch), knob);
  widget_append (line, widget_hold_back (knob->swatch));
  knob->label = widget_append_filling (line, wrapped_label_new (NULL));
  gtk_label_set_yalign (GTK_LABEL (knob->label), 0.5F);
  if (control->kind == SMAP_CONTROL_SWITCH) {
    row = knob->input = gtk_check_button_new ();
    widget_append (row, line);
    g_signal_connect_swapped (row, "toggled", G_CALLBACK (follow_input), knob);
  } else {
    row = column_box_new (0);
    widget_append (row, line);
    const char *label = control->label ? control->label : control->id;
    g_autofree char *name = g_strconcat ("Reset ", label, NULL);
    knob->reset = widget_append (
        line, icon_button_new ("edit-clear-symbolic", name, G_CALLBACK (reset), knob));
    knob->input = widget_append (row, range_slider_new (label));
    g_signal_connect_swapped (knob->input, "changed", G_CALLBACK (follow_input), knob);
  }
  /* Controls of several groups may have one label. */
  GtkWidget *spoken =
      row == knob->input ? row : range_slider_track (WORKBENCH_RANGE_SLIDER (knob->input));
  atk_object_set_description (gtk_widget_get_accessible (spoken),
                              control->group ? control->group : step);
  g_object_set_data_full (G_OBJECT (row), "knob", knob, free_knob);
  return row;
}

/* The scene lags behind the view state, so what the reader has set comes first. */
static void
update (Knob *knob, const SmapControl *control)
{
  guint index;
  const ControlState *set = find_state (session_view (knob->owner->part.session), knob, &index);
  const char *label = control->label ? control->label : control->id;
  if (!g_str_equal (gtk_label_get_text (GTK_LABEL (knob->label)), label))
    gtk_label_set_text (GTK_LABEL (knob->label), label);
  if (knob->colour != control->colour)
    gtk_widget_queue_draw (knob->swatch);
  knob->colour = control->colour;
  gtk_widget_set_visible (knob->swatch, control->colour != 0);
  if (control->kind == SMAP_CONTROL_SWITCH) {
    widget_set_spoken_name (knob->input, label);
    gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (knob->input),
                                  set ? set->low != 0 : control->on);
    return;
  }
  RangeSlider *slider = WORKBENCH_RANGE_SLIDER (knob->input);
  range_slider_set_extent (slider, control->min, control->max, control->type, control->names);
  range_slider_set_range (slider, set ? set->low : control->low, set ? set->high : control->high);
  gtk_widget_set_sensitive (knob->reset, set != NULL);
}

/* Puts the row of that @key, which it takes, next. @made is for a key that has none yet. */
static GtkWidget *
place (Controls *self, char *key, GtkWidget *made)
{
  GtkWidget *row =
      made ? widget_append (self->part.box, made) : g_hash_table_lookup (self->rows, key);
  g_hash_table_insert (self->rows, key, row);
  gtk_box_reorder_child (GTK_BOX (self->part.box), row, self->n_placed++);
  return row;
}

static void
place_heading (Controls *self, const char *step, const char *text)
{
  char *key = g_strdup_printf ("heading %d %s %s", self->n_placed, step, text);
  GtkWidget *made = g_hash_table_contains (self->rows, key) ? NULL : heading_label_new (text);
  gtk_widget_set_margin_top (place (self, key, made), 8);
}

static void
place_scene (Controls *self, SmapScene *scene, gboolean is_alone)
{
  const char *step = smap_scene_id (scene);
  const char *title = is_alone ? NULL : session_view_title (self->part.session, step);
  const char *view = title ? title : step;
  for (guint i = 0; i < smap_scene_n_controls (scene); i++) {
    const SmapControl *control = smap_scene_control (scene, i);
    if (i == 0 || g_strcmp0 (control->group, smap_scene_control (scene, i - 1)->group) != 0) {
      g_autofree char *named =
          g_strconcat (view, control->group ? ": " : NULL, control->group, NULL);
      place_heading (self, step, !is_alone ? named : control->group ? control->group : "This view");
    }
    char *key = g_strdup_printf ("%d %s %s", control->kind, step, control->id);
    GtkWidget *made =
        g_hash_table_contains (self->rows, key) ? NULL : make_row (self, step, control);
    update (g_object_get_data (G_OBJECT (place (self, key, made)), "knob"), control);
  }
}

static gboolean
is_among (gpointer key, gpointer row, gpointer rows)
{
  return g_list_find (rows, row) != NULL;
}

static void
refresh (gpointer data)
{
  Controls *self = data;
  SmapDataset *figure = session_figure (self->part.session);
  guint n_scenes = figure ? smap_dataset_n_scenes (figure) : 0;
  self->n_placed = 0;
  for (guint i = 0; i < n_scenes; i++)
    place_scene (self, smap_dataset_nth_scene (figure, i), n_scenes == 1);
  g_autoptr (GList) rows = gtk_container_get_children (GTK_CONTAINER (self->part.box));
  GList *stale = g_list_nth (rows, self->n_placed);
  g_hash_table_foreach_remove (self->rows, is_among, stale);
  for (; stale; stale = stale->next)
    gtk_widget_destroy (stale->data);
}

static void
clear (gpointer data)
{
  g_hash_table_unref (((Controls *) data)->rows);
}

GtkWidget *
scene_controls_new (Session *session)
{
  Controls *self = part_new (sizeof *self, session, refresh, clear);
  self->rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gtk_box_set_spacing (GTK_BOX (self->part.box), 2);
  return self->part.box;
}
