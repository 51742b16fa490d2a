/* What the two files of the bookmarks pane share. */
#pragma once

#include "keeping/bookmarks.h"
#include "part.h"

typedef struct {
  Part part;
  GtkWidget *trouble, *tools, *tree, *note, *menu;
  GtkTreeStore *store;
  GtkCellRenderer *name_cell;
  char *path, *stamp;
  Bookmarks *bookmarks; /* as last read; NULL if they cannot be */
  char *current;        /* the id of the row that the cursor is on, or is to go to */
  gboolean renames;     /* that row, once it is shown */
} BookmarkPane;

/* The one that the cursor is on, or NULL. */
Bookmark *bookmark_pane_current (BookmarkPane *self);

/* Starts to edit its name. */
void bookmark_pane_rename (BookmarkPane *self);

/* bookmark-commands.c. Each works on the current one, and changes the file at once. */
void bookmark_pane_add_view (BookmarkPane *self);
void bookmark_pane_add_folder (BookmarkPane *self);
void bookmark_pane_visit (BookmarkPane *self);
void bookmark_pane_set_name (BookmarkPane *self, const char *name);
void bookmark_pane_delete (BookmarkPane *self);

/* All that can be done now. */
GtkWidget *bookmark_menu_new (BookmarkPane *self);
