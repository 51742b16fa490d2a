/* The tree of bookmarks and their folders, the heaviest first. */
#include "bookmark-pane.h"

#include "keeping/stored-file.h"
#include "keepsakes.h"
#include "pages.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"

enum {
  ID,
  NAME,
  ICON,
  WEIGHT
};

Bookmark *
bookmark_pane_current (BookmarkPane *self)
{
  return self->bookmarks ? bookmarks_find (self->bookmarks, self->current) : NULL;
}

static char *
id_at (BookmarkPane *self, GtkTreePath *path)
{
  GtkTreeIter iter;
  char *id = NULL;
  if (path && gtk_tree_model_get_iter (GTK_TREE_MODEL (self->store), &iter, path))
    gtk_tree_model_get (GTK_TREE_MODEL (self->store), &iter, ID, &id, -1);
  return id;
}

static void
note_open_folder (GtkTreeView *tree, GtkTreePath *path, gpointer open)
{
  g_hash_table_add (open, id_at (g_object_get_data (G_OBJECT (tree), "pane"), path));
}

static void
add_rows (BookmarkPane *self, const Bookmark *folder, GtkTreeIter *parent, GHashTable *open)
{
  GtkTreeView *tree = GTK_TREE_VIEW (self->tree);
  double now = time_now ();
  g_autoptr (GPtrArray) ranked = bookmarks_ranked (self->bookmarks, folder, now);
  for (guint i = 0; i < ranked->len; i++) {
    const Bookmark *bookmark = ranked->pdata[i];
    char weight[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd (weight, sizeof weight, "%.2f",
                     bookmarks_weight (self->bookmarks, bookmark, now));
    GtkTreeIter iter;
    gtk_tree_store_insert_with_values (
        self->store, &iter, parent, -1, ID, bookmark->id, NAME, bookmark->name, ICON,
        bookmark->view ? "starred-symbolic" : "folder-symbolic", WEIGHT, weight, -1);
    if (!bookmark->view)
      add_rows (self, bookmark, &iter, open);
    g_autoptr (GtkTreePath) path = gtk_tree_model_get_path (GTK_TREE_MODEL (self->store), &iter);
    gboolean is_current = g_strcmp0 (bookmark->id, self->current) == 0;
    if (is_current || g_hash_table_contains (open, bookmark->id))
      gtk_tree_view_expand_to_path (tree, path);
    if (is_current)
      gtk_tree_view_set_cursor (tree, path, NULL, FALSE);
  }
}

static void
stop_editing (BookmarkPane *self)
{
  g_object_set (self->name_cell, "editable", FALSE, NULL);
}

/* It is editable only for so long, or a second click on a row would start to rename it. */
void
bookmark_pane_rename (BookmarkPane *self)
{
  GtkTreeView *tree = GTK_TREE_VIEW (self->tree);
  g_autoptr (GtkTreePath) path = NULL;
  gtk_tree_view_get_cursor (tree, &path, NULL);
  if (!path || !bookmark_pane_current (self))
    return;
  g_object_set (self->name_cell, "editable", TRUE, NULL);
  gtk_widget_grab_focus (self->tree);
  gtk_tree_view_set_cursor_on_cell (tree, path, gtk_tree_view_get_column (tree, 0), self->name_cell,
                                    TRUE);
}

static void
take_name (BookmarkPane *self, const char *path, const char *name)
{
  stop_editing (self);
  bookmark_pane_set_name (self, name);
}

static void
refresh (gpointer data)
{
  BookmarkPane *self = data;
  g_autofree char *stamp = stored_stamp (self->path);
  if (!text_changes (&self->stamp, stamp))
    return;
  g_autoptr (GError) error = NULL;
  g_clear_pointer (&self->bookmarks, bookmarks_free);
  self->bookmarks = bookmarks_read (self->path, TRUE, &error);
  file_trouble_set (self->trouble, error);
  gtk_widget_set_sensitive (self->tools, !error);
  g_autoptr (GHashTable) open = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gtk_tree_view_map_expanded_rows (GTK_TREE_VIEW (self->tree), note_open_folder, open);
  gtk_tree_store_clear (self->store);
  if (self->bookmarks)
    add_rows (self, NULL, NULL, open);
  gtk_label_set_text (GTK_LABEL (self->note),
                      self->bookmarks && self->bookmarks->all->len
                          ? "Double-click one to go there. Those that you use most, and lately, "
                            "come first."
                          : "A bookmark brings back the view as it is now, with its zoom, "
                            "filters and selection.");
  if (self->renames)
    bookmark_pane_rename (self);
  self->renames = FALSE;
}

static void
read_again (gpointer data)
{
  g_clear_pointer (&((BookmarkPane *) data)->stamp, g_free);
  part_queue_refresh (data);
}

static void
follow_cursor (BookmarkPane *self)
{
  if (self->part.is_deaf)
    return;
  g_autolist (GtkTreePath) paths = gtk_tree_selection_get_selected_rows (
      gtk_tree_view_get_selection (GTK_TREE_VIEW (self->tree)), NULL);
  g_free (self->current);
  self->current = paths ? id_at (self, paths->data) : NULL;
}

static void
activate (BookmarkPane *self, GtkTreePath *path)
{
  GtkTreeView *tree = GTK_TREE_VIEW (self->tree);
  if (!gtk_tree_view_collapse_row (tree, path) && !gtk_tree_view_expand_row (tree, path, FALSE))
    bookmark_pane_visit (self);
}

/* Under @anchor, or with NULL at the pointer. */
static gboolean
show_menu (BookmarkPane *self, GtkWidget *anchor)
{
  if (!self->bookmarks)
    return FALSE;
  g_clear_pointer (&self->menu, gtk_widget_destroy);
  self->menu = bookmark_menu_new (self);
  gtk_menu_attach_to_widget (GTK_MENU (self->menu), self->tree, NULL);
  if (anchor)
    gtk_menu_popup_at_widget (GTK_MENU (self->menu), anchor,
                              anchor == self->tree ? GDK_GRAVITY_NORTH_EAST
                                                   : GDK_GRAVITY_SOUTH_EAST,
                              GDK_GRAVITY_NORTH_EAST, NULL);
  else
    gtk_menu_popup_at_pointer (GTK_MENU (self->menu), NULL);
  return TRUE;
}

static gboolean
handle_press (BookmarkPane *self, GdkEventButton *event)
{
  GtkTreeView *tree = GTK_TREE_VIEW (self->tree);
  g_autoptr (GtkTreePath) path = NULL;
  if (event->window != gtk_tree_view_get_bin_window (tree))
    return GDK_EVENT_PROPAGATE;
  if (!gtk_tree_view_get_path_at_pos (tree, (int) event->x, (int) event->y, &path, NULL, NULL,
                                      NULL))
    gtk_tree_selection_unselect_all (gtk_tree_view_get_selection (tree));
  if (!gdk_event_triggers_context_menu ((GdkEvent *) event))
    return GDK_EVENT_PROPAGATE;
  if (path)
    gtk_tree_view_set_cursor (tree, path, NULL, FALSE);
  return show_menu (self, NULL);
}

static gboolean
handle_key (BookmarkPane *self, GdkEventKey *event)
{
  /* While a name is being edited, keys that its entry had no use for come here too. */
  if (!gtk_widget_is_focus (self->tree))
    return GDK_EVENT_PROPAGATE;
  if (event->keyval == GDK_KEY_F2)
    bookmark_pane_rename (self);
  else if (event->keyval == GDK_KEY_Delete)
    bookmark_pane_delete (self);
  return event->keyval == GDK_KEY_F2 || event->keyval == GDK_KEY_Delete;
}

static void
make_tree (BookmarkPane *self)
{
  self->store = gtk_tree_store_new (4, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING);
  self->tree = g_object_new (GTK_TYPE_TREE_VIEW, "model", self->store, "search-column", NAME, NULL);
  g_object_set_data (G_OBJECT (self->tree), "pane", self);
  widget_set_spoken_name (self->tree, "Bookmarks and folders");
  GtkCellLayout *names = GTK_CELL_LAYOUT (tree_add_name_column (self->tree, "Bookmark", NAME));
  g_autoptr (GList) cells = gtk_cell_layout_get_cells (names);
  self->name_cell = cells->data;
  GtkCellRenderer *icon = gtk_cell_renderer_pixbuf_new ();
  gtk_cell_layout_pack_start (names, icon, FALSE);
  gtk_cell_layout_reorder (names, icon, 0);
  gtk_cell_layout_add_attribute (names, icon, "icon-name", ICON);
  tree_add_figure_column (self->tree, "Weight", WEIGHT);
  g_signal_connect_swapped (self->name_cell, "edited", G_CALLBACK (take_name), self);
  g_signal_connect_swapped (self->name_cell, "editing-canceled", G_CALLBACK (stop_editing), self);
  g_signal_connect_swapped (gtk_tree_view_get_selection (GTK_TREE_VIEW (self->tree)), "changed",
                            G_CALLBACK (follow_cursor), self);
  g_signal_connect_swapped (self->tree, "row-activated", G_CALLBACK (activate), self);
  g_signal_connect_swapped (self->tree, "popup-menu", G_CALLBACK (show_menu), self);
  g_signal_connect_swapped (self->tree, "button-press-event", G_CALLBACK (handle_press), self);
  g_signal_connect_swapped (self->tree, "key-press-event", G_CALLBACK (handle_key), self);
}

static void
clear (gpointer data)
{
  BookmarkPane *self = data;
  g_object_unref (self->store);
  g_free (self->path);
  g_free (self->stamp);
  g_free (self->current);
  g_clear_pointer (&self->bookmarks, bookmarks_free);
}

void
bookmarks_pane_add (GtkWidget *pane)
{
  bookmark_pane_add_view (part_of (pane));
}

GtkWidget *
bookmarks_pane_new (Session *session)
{
  BookmarkPane *self = part_new (sizeof *self, session, refresh, clear);
  GtkWidget *box = self->part.box;
  self->path = stored_path ("bookmarks.xml");
  /* The weights change with time, and the file with other windows. */
  g_signal_connect_swapped (box, "map", G_CALLBACK (read_again), self);
  part_follow_window (&self->part);
  self->trouble = widget_append (box, file_trouble_new (self->path, read_again, self));
  self->tools = widget_append (box, row_box_new (6));
  GtkWidget *add = text_button_new ("Add Bookmark", G_CALLBACK (bookmark_pane_add_view), self);
  gtk_widget_set_tooltip_text (widget_append_filling (self->tools, add),
                               "Bookmark this view (Ctrl+D)");
  widget_append (self->tools, icon_button_new ("folder-new-symbolic", "New folder",
                                               G_CALLBACK (bookmark_pane_add_folder), self));
  GtkWidget *more =
      icon_button_new ("view-more-symbolic", "More for bookmarks", G_CALLBACK (show_menu), self);
  gtk_widget_set_focus_on_click (widget_append (self->tools, more), FALSE);
  make_tree (self);
  widget_append_filling (box, framed_scroller_new (self->tree));
  self->note = widget_append (box, note_label_new (NULL));
  return box;
}
