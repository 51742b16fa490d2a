/* The levels in their order, which a drag or the keyboard changes. */
#include "editor-private.h"
#include "widgets/wording.h"

enum {
  MOST_COUNTED = 1000,
  MOST_ROWS_TO_COUNT = 200000,
};

static const char *
level_title (const Level *level)
{
  return level->kind == LEVEL_CLUSTERS ? "Clusters"
         : level->kind == LEVEL_LINKS  ? "The input’s links"
                                       : level->column;
}

static char *
describe_level (const Editor *self, const Level *level)
{
  if (level->kind == LEVEL_RANGES)
    return word_count (level->edges->len + 1, "range");
  if (level->kind == LEVEL_QUANTILES || level->kind == LEVEL_EQUAL_WIDTH)
    return word_count (level->count, level->kind == LEVEL_QUANTILES ? "quantile" : "equal range");
  if (level->kind != LEVEL_VALUES || !self->data)
    return g_strdup (level->kind == LEVEL_PARENT ? "names parents" : "");
  SmapColumn *column = smap_table_find (smap_dataset_records (self->data), level->column);
  if (!column || smap_column_length (column) > MOST_ROWS_TO_COUNT)
    return g_strdup (column ? "each value" : "no such column");
  guint count = count_different_values (column, MOST_COUNTED);
  return count < MOST_COUNTED ? word_count (count, "value") : g_strdup ("many values");
}

static void
remove_level (Editor *self, guint index)
{
  g_ptr_array_remove_index (self->levels, index);
  self->current -= index < self->current;
  editor_commit (self);
}

static void
remove_clicked (Editor *self, GtkWidget *button)
{
  GtkWidget *row = gtk_widget_get_ancestor (button, GTK_TYPE_LIST_BOX_ROW);
  remove_level (self, gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (row)));
}

static GtkListBoxRow *
add_row (Editor *self)
{
  GtkWidget *row = widget_append (self->list, gtk_list_box_row_new ());
  GtkWidget *box = widget_append (row, row_box_new (8));
  g_object_set (box, "margin-start", 6, NULL);
  GtkWidget *handle = gtk_image_new_from_icon_name ("open-menu-symbolic", GTK_ICON_SIZE_MENU);
  widget_set_class (widget_append (box, handle), "dim-label", TRUE);
  g_object_set_data (G_OBJECT (row), "title", widget_append_filling (box, line_label_new ("")));
  GtkWidget *detail = widget_append (box, gtk_label_new (""));
  widget_set_class (detail, "dim-label", TRUE);
  g_object_set_data (G_OBJECT (row), "detail", detail);
  GtkWidget *button =
      icon_button_new ("list-remove-symbolic", "Remove level", G_CALLBACK (remove_clicked), self);
  gtk_button_set_relief (GTK_BUTTON (button), GTK_RELIEF_NONE);
  g_object_set_data (G_OBJECT (row), "remove", widget_append (box, button));
  gtk_widget_show_all (row);
  return GTK_LIST_BOX_ROW (row);
}

/* Rows are kept and given new words, so that neither a drag nor the keyboard loses its hold. */
void
level_list_show (Editor *self)
{
  GtkListBox *list = GTK_LIST_BOX (self->list);
  for (GtkListBoxRow *spare;
       (spare = gtk_list_box_get_row_at_index (list, (int) self->levels->len));)
    gtk_widget_destroy (GTK_WIDGET (spare));
  for (guint i = 0; i < self->levels->len; i++) {
    GtkListBoxRow *row = gtk_list_box_get_row_at_index (list, (int) i);
    row = row ? row : add_row (self);
    const char *title = level_title (self->levels->pdata[i]);
    g_autofree char *detail = describe_level (self, self->levels->pdata[i]);
    g_autofree char *remove = g_strconcat ("Remove ", title, NULL);
    gtk_label_set_text (g_object_get_data (G_OBJECT (row), "title"), title);
    gtk_label_set_text (g_object_get_data (G_OBJECT (row), "detail"), detail);
    widget_set_spoken_name (g_object_get_data (G_OBJECT (row), "remove"), remove);
    if (i == self->current)
      gtk_list_box_select_row (list, row);
  }
}

static void
choose_level (Editor *self, GtkListBoxRow *row)
{
  if (self->is_showing || !row)
    return;
  self->current = gtk_list_box_row_get_index (row);
  self->is_showing = TRUE;
  ranges_panel_show (self);
  self->is_showing = FALSE;
}

static void
move_level (Editor *self, guint place)
{
  if (place == self->current || place >= self->levels->len)
    return;
  g_ptr_array_insert (self->levels, (int) place,
                      g_ptr_array_steal_index (self->levels, self->current));
  self->current = place;
  editor_commit (self);
  gtk_widget_grab_focus (
      GTK_WIDGET (gtk_list_box_get_row_at_index (GTK_LIST_BOX (self->list), (int) place)));
}

static void
begin_drag (Editor *self, double x, double y)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_y (GTK_LIST_BOX (self->list), (int) y);
  self->is_dragging = row != NULL;
  if (row)
    gtk_list_box_select_row (GTK_LIST_BOX (self->list), row);
}

static void
follow_drag (Editor *self, double across, double down)
{
  double x, y;
  gtk_gesture_drag_get_start_point (GTK_GESTURE_DRAG (self->drag), &x, &y);
  if (!self->is_dragging || !gtk_drag_check_threshold (self->list, 0, 0, (int) across, (int) down))
    return;
  GtkListBoxRow *row = gtk_list_box_get_row_at_y (GTK_LIST_BOX (self->list), (int) (y + down));
  move_level (self, row        ? (guint) gtk_list_box_row_get_index (row)
                    : down < 0 ? 0
                               : self->levels->len - 1);
}

static gboolean
press_key (Editor *self, GdkEventKey *event)
{
  if (event->keyval != GDK_KEY_Delete || !editor_level (self))
    return GDK_EVENT_PROPAGATE;
  remove_level (self, self->current);
  return GDK_EVENT_STOP;
}

/* Wherever the focus is, as on the button that has just added the level. */
static gboolean
press_key_in_window (Editor *self, GdkEventKey *event)
{
  if (!(event->state & GDK_MOD1_MASK) || !editor_level (self) ||
      (event->keyval != GDK_KEY_Up && event->keyval != GDK_KEY_Down))
    return GDK_EVENT_PROPAGATE;
  move_level (self, event->keyval == GDK_KEY_Up ? self->current - 1 : self->current + 1);
  return GDK_EVENT_STOP;
}

GtkWidget *
level_list_new (Editor *self)
{
  self->list = gtk_list_box_new ();
  gtk_widget_show (self->list);
  widget_set_spoken_name (self->list, "Levels");
  gtk_list_box_set_selection_mode (GTK_LIST_BOX (self->list), GTK_SELECTION_BROWSE);
  GtkWidget *placeholder = note_label_new ("With no levels, the layout chooses its own.");
  g_object_set (placeholder, "margin", 12, NULL);
  gtk_list_box_set_placeholder (GTK_LIST_BOX (self->list), placeholder);
  g_signal_connect_swapped (self->list, "row-selected", G_CALLBACK (choose_level), self);
  g_signal_connect_swapped (self->list, "key-press-event", G_CALLBACK (press_key), self);
  g_signal_connect_swapped (self->window, "key-press-event", G_CALLBACK (press_key_in_window),
                            self);
  self->drag = gtk_gesture_drag_new (self->list);
  /* A list box keeps the pointer's moves from gestures of the later phases. */
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (self->drag), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (self->drag, "drag-begin", G_CALLBACK (begin_drag), self);
  g_signal_connect_swapped (self->drag, "drag-update", G_CALLBACK (follow_drag), self);
  GtkWidget *scroller = upright_scroller_new (self->list);
  gtk_scrolled_window_set_shadow_type (GTK_SCROLLED_WINDOW (scroller), GTK_SHADOW_IN);
  return scroller;
}
