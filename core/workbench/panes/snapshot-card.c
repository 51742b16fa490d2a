#include "snapshot-card.h"

#include "keeping/snapshot.h"
#include "keepsakes.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"
#include "window/window.h"

typedef struct {
  GtkWidget *box, *restore, *entry, *tick, *bin;
  Session *session; /* which the shoebox holds */
  char *path, *name;
  void (*changed) (gpointer data);
  gpointer data;
} Card;

static gboolean
draw_picture (GtkWidget *area, cairo_t *cairo, cairo_surface_t *image)
{
  double width = cairo_image_surface_get_width (image),
         room = gtk_widget_get_allocated_width (area);
  double height = cairo_image_surface_get_height (image),
         depth = gtk_widget_get_allocated_height (area);
  double scale = MIN (room / width, depth / height);
  cairo_translate (cairo, floor ((room - scale * width) / 2), floor ((depth - scale * height) / 2));
  cairo_scale (cairo, scale, scale);
  cairo_set_source_surface (cairo, image, 0, 0);
  cairo_paint (cairo);
  return GDK_EVENT_PROPAGATE;
}

GtkWidget *
picture_new (cairo_surface_t *image)
{
  if (!image)
    return gtk_image_new_from_icon_name ("image-missing", GTK_ICON_SIZE_DIALOG);
  GtkWidget *area = gtk_drawing_area_new ();
  g_object_set_data_full (G_OBJECT (area), "image", cairo_surface_reference (image),
                          (GDestroyNotify) cairo_surface_destroy);
  g_signal_connect (area, "draw", G_CALLBACK (draw_picture), image);
  atk_object_set_role (gtk_widget_get_accessible (area), ATK_ROLE_IMAGE);
  return area;
}

static void
name_parts (Card *self)
{
  const struct {
    GtkWidget *widget;
    const char *verb;
  } parts[] = { { self->restore, "Go back to" },
                { self->entry, "Name of" },
                { self->tick, "Compare" },
                { self->bin, "Delete" } };
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++) {
    g_autofree char *name = g_strdup_printf ("%s “%s”", parts[i].verb, self->name);
    if (parts[i].widget)
      widget_set_spoken_name (parts[i].widget, name);
  }
}

static void
restore (Card *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Snapshot) snapshot = snapshot_read (self->path, &error);
  if (snapshot)
    saved_view_visit (snapshot->view, self->session, self->box);
  else
    window_complain (self->box, "The snapshot cannot be read", error);
}

static gboolean
take_name (Card *self)
{
  g_autofree char *name = entry_stripped_text (self->entry);
  g_autoptr (GError) error = NULL;
  g_autoptr (Snapshot) snapshot =
      *name && !g_str_equal (name, self->name) ? snapshot_read (self->path, &error) : NULL;
  if (snapshot) {
    view_state_set_text (&snapshot->name, name);
    if (snapshot_write (snapshot, self->path, &error))
      view_state_set_text (&self->name, name);
  }
  entry_show_text (self->entry, self->name);
  name_parts (self);
  if (error)
    window_complain (self->box, "The snapshot could not be renamed", error);
  return GDK_EVENT_PROPAGATE;
}

static void
tell (Card *self)
{
  self->changed (self->data);
}

static void
delete_files (gpointer data)
{
  Card *self = data;
  g_autoptr (GError) error = NULL;
  if (!snapshot_delete (self->path, &error))
    window_complain (self->box, "The snapshot could not be deleted", error);
  tell (self);
}

static void
ask_to_delete (Card *self)
{
  g_autofree char *what = g_strdup_printf ("the snapshot “%s”", self->name);
  deletion_confirm (self->box, what, delete_files, self);
}

static char *
word_settings (const Snapshot *snapshot)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < snapshot->settings->len; i += 2)
    g_string_append_printf (text, "%s%s: %s", i ? "\n" : "", (char *) snapshot->settings->pdata[i],
                            (char *) snapshot->settings->pdata[i + 1]);
  return g_string_free (text, FALSE);
}

/* Returns the line that the button to delete belongs on. */
static GtkWidget *
show_snapshot (Card *self, const Snapshot *snapshot)
{
  self->restore = widget_append (self->box, gtk_button_new ());
  widget_set_class (self->restore, "thumbnail", TRUE);
  gtk_widget_set_size_request (widget_append (self->restore, picture_new (snapshot->thumbnail)),
                               THUMBNAIL_WIDTH / 2, THUMBNAIL_HEIGHT / 2);
  g_autofree char *settings = word_settings (snapshot);
  gtk_widget_set_tooltip_text (self->restore, settings);
  g_signal_connect_swapped (self->restore, "clicked", G_CALLBACK (restore), self);

  GtkWidget *lines = widget_append_filling (self->box, column_box_new (2));
  self->entry = widget_append (lines, named_entry_new ("Name", NULL));
  entry_show_text (self->entry, self->name);
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (take_name), self);
  g_signal_connect_swapped (self->entry, "focus-out-event", G_CALLBACK (take_name), self);
  g_autoptr (GDateTime) made = g_date_time_new_from_unix_local ((gint64) snapshot->made);
  g_autofree char *when = made ? g_date_time_format (made, "%Y-%m-%d %H:%M") : NULL;
  widget_set_class (widget_append (lines, line_label_new (when)), GTK_STYLE_CLASS_DIM_LABEL, TRUE);
  GtkWidget *last = widget_append (lines, row_box_new (0));
  self->tick = widget_append_filling (last, gtk_check_button_new_with_label ("Compare"));
  g_signal_connect_swapped (self->tick, "toggled", G_CALLBACK (tell), self);
  return last;
}

static void
free_card (gpointer data)
{
  g_free (((Card *) data)->path);
  g_free (((Card *) data)->name);
  g_free (data);
}

static void
stop_listening (Card *self)
{
  if (self->entry)
    g_signal_handlers_disconnect_by_data (g_steal_pointer (&self->entry), self);
}

GtkWidget *
snapshot_card_new (Session *session, const char *path, void (*changed) (gpointer data),
                   gpointer data)
{
  Card *self = g_new (Card, 1);
  *self = (Card){ row_box_new (6), .session = session, .path = g_strdup (path), .changed = changed,
                  .data = data };
  g_object_set_data_full (G_OBJECT (self->box), "card", self, free_card);
  g_signal_connect_swapped (self->box, "destroy", G_CALLBACK (stop_listening), self);
  g_autoptr (GError) error = NULL;
  g_autoptr (Snapshot) snapshot = snapshot_read (path, &error);
  self->name = snapshot ? g_strdup (snapshot->name) : g_filename_display_basename (path);
  GtkWidget *line = snapshot ? show_snapshot (self, snapshot) : self->box;
  g_autofree char *message = error ? g_utf8_make_valid (error->message, -1) : NULL;
  if (error)
    label_set_or_hide (widget_append_filling (line, complaint_label_new ()), message);
  self->bin = widget_append (line, icon_button_new ("user-trash-symbolic", "Delete this snapshot",
                                                    G_CALLBACK (ask_to_delete), self));
  name_parts (self);
  return self->box;
}

const char *
snapshot_card_path (GtkWidget *card)
{
  return ((Card *) g_object_get_data (G_OBJECT (card), "card"))->path;
}

gboolean
snapshot_card_is_ticked (GtkWidget *card)
{
  Card *self = g_object_get_data (G_OBJECT (card), "card");
  return self->tick && gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->tick));
}
