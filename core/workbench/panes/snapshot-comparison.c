/* Snapshots side by side, each over the settings in which it differs from the others. */
#include "keeping/snapshot.h"
#include "keepsakes.h"
#include "snapshot-card.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"
#include "widgets/wording.h"
#include "window/window.h"

enum {
  NARROWEST = 340,
  PICTURE_HEIGHT = 280, /* at least */
};

/* The button has what it needs under these keys. */
static void
restore (GtkWidget *button)
{
  Snapshot *snapshot = g_object_get_data (G_OBJECT (button), "snapshot");
  if (saved_view_visit (snapshot->view, g_object_get_data (G_OBJECT (button), "session"),
                        g_object_get_data (G_OBJECT (button), "owner")))
    gtk_window_close (GTK_WINDOW (gtk_widget_get_toplevel (button)));
}

/* Each name that any of them has, once, in the order in which they are met. */
static GPtrArray *
list_names (const GPtrArray *snapshots)
{
  GPtrArray *names = g_ptr_array_new ();
  for (guint i = 0; i < snapshots->len; i++) {
    const GPtrArray *settings = ((Snapshot *) snapshots->pdata[i])->settings;
    for (guint j = 0; j < settings->len; j += 2)
      if (!g_ptr_array_find_with_equal_func (names, settings->pdata[j], g_str_equal, NULL))
        g_ptr_array_add (names, settings->pdata[j]);
  }
  return names;
}

static gboolean
differs (const GPtrArray *snapshots, const char *name)
{
  for (guint i = 1; i < snapshots->len; i++)
    if (g_strcmp0 (snapshot_setting (snapshots->pdata[i], name),
                   snapshot_setting (snapshots->pdata[0], name)) != 0)
      return TRUE;
  return FALSE;
}

static void
attach_text (GtkGrid *grid, const char *text, int column, int line, int width)
{
  GtkWidget *label = wrapped_label_new (text);
  gtk_label_set_selectable (GTK_LABEL (label), TRUE);
  gtk_grid_attach (grid, label, column, line, width, 1);
}

static void
add_settings (GtkGrid *grid, const GPtrArray *snapshots, int line)
{
  g_autoptr (GPtrArray) names = list_names (snapshots);
  g_autoptr (GString) shared = g_string_new (NULL);
  for (guint i = 0; i < names->len; i++) {
    const char *name = names->pdata[i];
    if (!differs (snapshots, name)) {
      g_string_append_printf (shared, "%s%s: %s", shared->len ? "   ·   " : "", name,
                              snapshot_setting (snapshots->pdata[0], name));
      continue;
    }
    for (guint j = 0; j < snapshots->len; j++) {
      const char *value = snapshot_setting (snapshots->pdata[j], name);
      g_autofree char *text = g_strconcat (name, ": ", value ? value : "not set", NULL);
      attach_text (grid, text, (int) j, line, 1);
    }
    line++;
  }
  GtkWidget *heading = heading_label_new (snapshots->len > 1 ? "The same in all" : "Settings");
  gtk_widget_set_margin_top (heading, 6);
  gtk_grid_attach (grid, heading, 0, line, (int) snapshots->len, 1);
  attach_text (grid, shared->str, 0, line + 1, (int) snapshots->len);
}

/* Takes @snapshot. */
static void
add_column (GtkGrid *grid, int column, Snapshot *snapshot, const char *path, GtkWidget *owner,
            Session *session)
{
  GtkWidget *top = row_box_new (6);
  gtk_label_set_yalign (GTK_LABEL (widget_append_filling (top, heading_label_new (snapshot->name))),
                        0.5F);
  GtkWidget *button = widget_append (top, gtk_button_new_with_label ("Go Back to This"));
  g_autofree char *spoken = g_strdup_printf ("Go back to “%s” from the comparison", snapshot->name);
  widget_set_spoken_name (button, spoken);
  g_object_set_data_full (G_OBJECT (button), "snapshot", snapshot, (GDestroyNotify) snapshot_free);
  g_object_set_data (G_OBJECT (button), "session", session);
  g_object_set_data (G_OBJECT (button), "owner", owner);
  g_signal_connect (button, "clicked", G_CALLBACK (restore), NULL);
  gtk_grid_attach (grid, top, column, 0, 1, 1);

  cairo_surface_t *image = snapshot_read_picture (path);
  GtkWidget *picture = picture_new (image ? image : snapshot->thumbnail);
  cairo_surface_destroy (image);
  g_autofree char *name = g_strdup_printf ("Picture of “%s”", snapshot->name);
  widget_set_spoken_name (picture, name);
  g_object_set (picture, "expand", TRUE, "width-request", NARROWEST, "height-request",
                PICTURE_HEIGHT, NULL);
  gtk_grid_attach (grid, picture, column, 1, 1, 1);
}

void
snapshots_compare (GtkWidget *owner, Session *session, const GPtrArray *paths)
{
  GtkWidget *above = gtk_widget_get_toplevel (owner);
  g_autofree char *title = word_count (paths->len, "snapshot");
  GtkWidget *window = side_window_new (owner, title, gtk_widget_get_allocated_width (above) - 40,
                                       gtk_widget_get_allocated_height (above) - 90);
  g_signal_connect_object (owner, "destroy", G_CALLBACK (gtk_widget_destroy), window,
                           G_CONNECT_SWAPPED);
  GtkWidget *grid = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 32,
                                  "row-spacing", 4, "margin", 12, NULL);
  GtkWidget *scroller = widget_append (window, upright_scroller_new (grid));
  g_object_set (scroller, "hscrollbar-policy", GTK_POLICY_AUTOMATIC, NULL);
  g_autoptr (GPtrArray) snapshots = g_ptr_array_new ();
  for (guint i = 0; i < paths->len; i++) {
    g_autoptr (GError) error = NULL;
    Snapshot *snapshot = snapshot_read (paths->pdata[i], &error);
    if (!snapshot) {
      gtk_widget_destroy (window);
      window_complain (owner, "The snapshot cannot be read", error);
      return;
    }
    g_ptr_array_add (snapshots, snapshot);
    add_column (GTK_GRID (grid), (int) i, snapshot, paths->pdata[i], owner, session);
  }
  add_settings (GTK_GRID (grid), snapshots, 2);
  gtk_widget_show_all (window);
}
