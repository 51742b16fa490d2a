/* What can be done with bookmarks. Another window may have changed their file, so each change reads
 * it again, and holds its lock until it has written. */
#include "bookmark-pane.h"
#include "keeping/stored-file.h"
#include "keeping/view-names.h"
#include "keepsakes.h"
#include "widgets/stock.h"
#include "widgets/wording.h"
#include "window/file-choice.h"
#include "window/window.h"

typedef struct {
  BookmarkPane *pane;
  Lock lock;
  Bookmarks *bookmarks; /* NULL if they cannot be read */
  Bookmark *current;    /* may be NULL */
  GError *error;
} Change;

static Change
begin (BookmarkPane *self)
{
  Change change = { self, stored_lock (self->path) };
  change.bookmarks = bookmarks_read (self->path, TRUE, &change.error);
  change.current = change.bookmarks ? bookmarks_find (change.bookmarks, self->current) : NULL;
  return change;
}

static gboolean
finish (Change *change)
{
  BookmarkPane *self = change->pane;
  g_autoptr (Bookmarks) bookmarks = change->bookmarks;
  gboolean is_saved = bookmarks && bookmarks_write (bookmarks, self->path, &change->error);
  lock_release (&change->lock);
  if (!is_saved)
    window_complain (self->part.box, "The bookmarks could not be saved", change->error);
  g_clear_error (&change->error);
  g_clear_pointer (&self->stamp, g_free);
  part_queue_refresh (&self->part);
  return is_saved;
}

static void
add (BookmarkPane *self, gboolean is_folder)
{
  Session *session = self->part.session;
  g_autofree char *name = is_folder ? g_strdup ("New folder") : session_name_view (session);
  Change change = begin (self);
  if (change.bookmarks) {
    Bookmark *near = change.current;
    Bookmark *added =
        bookmarks_add (change.bookmarks, near && near->view ? near->folder : near, name,
                       is_folder ? NULL : saved_view_new (session), time_now ());
    view_state_set_text (&self->current, added->id);
  }
  self->renames = finish (&change);
}

void
bookmark_pane_add_view (BookmarkPane *self)
{
  add (self, FALSE);
}

void
bookmark_pane_add_folder (BookmarkPane *self)
{
  add (self, TRUE);
}

void
bookmark_pane_visit (BookmarkPane *self)
{
  const Bookmark *bookmark = bookmark_pane_current (self);
  if (!bookmark || !bookmark->view ||
      !saved_view_visit (bookmark->view, self->part.session, self->part.box))
    return;
  Change change = begin (self);
  if (change.current)
    bookmarks_note_use (change.bookmarks, change.current, time_now ());
  finish (&change);
}

void
bookmark_pane_set_name (BookmarkPane *self, const char *name)
{
  g_autofree char *bare = g_strstrip (g_strdup (name));
  Change change = begin (self);
  if (change.current && *bare)
    view_state_set_text (&change.current->name, bare);
  finish (&change);
}

static void
delete_current (gpointer self)
{
  Change change = begin (self);
  if (change.current)
    bookmarks_remove (change.bookmarks, change.current);
  finish (&change);
}

void
bookmark_pane_delete (BookmarkPane *self)
{
  const Bookmark *bookmark = bookmark_pane_current (self);
  if (!bookmark)
    return;
  g_autofree char *what =
      g_strdup_printf ("“%s”%s", bookmark->name, bookmark->view ? "" : " and all that is in it");
  deletion_confirm (self->part.box, what, delete_current, self);
}

static void
move_current (BookmarkPane *self, GtkWidget *item)
{
  Change change = begin (self);
  if (change.current) {
    Bookmark *folder = bookmarks_find (change.bookmarks, g_object_get_data (G_OBJECT (item), "id"));
    if (!bookmark_is_within (folder, change.current))
      change.current->folder = folder;
  }
  finish (&change);
}

static void
import_from (const char *const *paths, gpointer data)
{
  BookmarkPane *self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Bookmarks) others = bookmarks_read (paths[0], FALSE, &error);
  if (!others) {
    window_complain (self->part.box, "The bookmarks could not be imported", error);
    return;
  }
  Change change = begin (self);
  guint n_added = change.bookmarks ? bookmarks_merge (change.bookmarks, others, time_now ()) : 0;
  g_autofree char *count = word_count (n_added, "new bookmark");
  g_autofree char *notice = g_strconcat ("Imported ", count, NULL);
  if (finish (&change))
    window_notify (self->part.box, notice);
}

static void
export_part (BookmarkPane *self, const Bookmark *part, const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *notice = g_strconcat ("Exported to ", path, NULL);
  if (!self->bookmarks)
    return;
  if (bookmarks_export (self->bookmarks, part, path, &error))
    window_notify (self->part.box, notice);
  else
    window_complain (self->part.box, "The bookmarks could not be exported", error);
}

static void
export_all_to (const char *const *paths, gpointer self)
{
  export_part (self, NULL, paths[0]);
}

static void
export_current_to (const char *const *paths, gpointer self)
{
  if (bookmark_pane_current (self))
    export_part (self, bookmark_pane_current (self), paths[0]);
}

static void
ask_import (BookmarkPane *self)
{
  file_choice_ask (self->part.box,
                   (FileChoice){ "Import Bookmarks", "_Import", GTK_FILE_CHOOSER_ACTION_OPEN },
                   import_from, self);
}

static const FileChoice export_choice = { "Export Bookmarks", "_Export",
                                          GTK_FILE_CHOOSER_ACTION_SAVE, .name = "bookmarks.xml" };

static void
ask_export_all (BookmarkPane *self)
{
  file_choice_ask (self->part.box, export_choice, export_all_to, self);
}

static void
ask_export_current (BookmarkPane *self)
{
  file_choice_ask (self->part.box, export_choice, export_current_to, self);
}

static GtkWidget *
add_item (GtkWidget *menu, const char *label, gboolean is_possible, GCallback command,
          BookmarkPane *self)
{
  GtkWidget *item = widget_append (menu, gtk_menu_item_new_with_label (label));
  gtk_widget_set_sensitive (item, is_possible);
  if (command)
    g_signal_connect_swapped (item, "activate", command, self);
  return item;
}

static void
add_destinations (BookmarkPane *self, GtkWidget *menu, const Bookmark *folder, const char *trail)
{
  const Bookmark *current = bookmark_pane_current (self);
  GtkWidget *item = add_item (menu, trail ? trail : "No folder", current->folder != folder,
                              G_CALLBACK (move_current), self);
  g_object_set (gtk_bin_get_child (GTK_BIN (item)), "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                "max-width-chars", 40, NULL);
  g_object_set_data_full (G_OBJECT (item), "id", folder ? g_strdup (folder->id) : NULL, g_free);
  for (guint i = 0; i < self->bookmarks->all->len; i++) {
    const Bookmark *inner = self->bookmarks->all->pdata[i];
    if (inner->view || inner->folder != folder || inner == current)
      continue;
    g_autofree char *longer =
        g_strconcat (trail ? trail : "", trail ? " › " : "", inner->name, NULL);
    add_destinations (self, menu, inner, longer);
  }
}

GtkWidget *
bookmark_menu_new (BookmarkPane *self)
{
  GtkWidget *menu = gtk_menu_new ();
  const Bookmark *current = bookmark_pane_current (self);
  gboolean has_one = current != NULL;
  add_item (menu, "Go There", has_one && current->view, G_CALLBACK (bookmark_pane_visit), self);
  add_item (menu, "Rename", has_one, G_CALLBACK (bookmark_pane_rename), self);
  GtkWidget *move = add_item (menu, "Move To", has_one, NULL, self);
  if (has_one) {
    gtk_menu_item_set_submenu (GTK_MENU_ITEM (move), gtk_menu_new ());
    add_destinations (self, gtk_menu_item_get_submenu (GTK_MENU_ITEM (move)), NULL, NULL);
  }
  add_item (menu, "Delete…", has_one, G_CALLBACK (bookmark_pane_delete), self);
  widget_append (menu, gtk_separator_menu_item_new ());
  add_item (menu, "Export This…", has_one, G_CALLBACK (ask_export_current), self);
  add_item (menu, "Export All…", self->bookmarks->all->len > 0, G_CALLBACK (ask_export_all), self);
  add_item (menu, "Import…", TRUE, G_CALLBACK (ask_import), self);
  return menu;
}
