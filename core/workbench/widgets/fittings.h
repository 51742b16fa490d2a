/* Larger pieces put together from GTK's own widgets: lists, popovers and further windows. */
#pragma once

#include <gtk/gtk.h>
#include <smap.h>

/* @name is also its placeholder. */
GtkWidget *search_entry_new (const char *name);

/* As new text, without the spaces at its ends. */
char *entry_stripped_text (GtkWidget *entry);

GtkWidget *icon_toggle_new (const char *icon, const char *name);

/* Gives a menu button a label and an arrow, and a popover around @content, which it returns. */
GtkWidget *menu_button_fill (GtkWidget *button, const char *label, GtkWidget *content);

/* Scrolls a list up and down, within a frame. */
GtkWidget *framed_scroller_new (GtkWidget *list);

/* Each adds a column of a model's text to a tree view: one that takes the spare width and is cut
 * short where that is too little, with the whole as a tooltip; and one that is set to the right. */
GtkTreeViewColumn *tree_add_name_column (GtkWidget *tree, const char *title, int source);
GtkTreeViewColumn *tree_add_figure_column (GtkWidget *tree, const char *title, int source);

/* For "key-press-event". */
gboolean close_on_escape (GtkWindow *window, GdkEventKey *event);

/* A window, not yet shown, that belongs to @widget's and that Escape closes. */
GtkWidget *side_window_new (GtkWidget *widget, const char *title, int width, int height);

GdkRGBA rgba_from_colour (SmapColour colour);
