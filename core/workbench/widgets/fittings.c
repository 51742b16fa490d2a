#include "fittings.h"

#include "stock.h"

GtkWidget *
search_entry_new (const char *name)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_SEARCH_ENTRY, "width-chars", 6, "max-width-chars", 6,
                                   "placeholder-text", name, "visible", TRUE, NULL);
  widget_set_spoken_name (entry, name);
  return entry;
}

char *
entry_stripped_text (GtkWidget *entry)
{
  return g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (entry))));
}

GtkWidget *
icon_toggle_new (const char *icon, const char *name)
{
  GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "relief", GTK_RELIEF_NONE, "valign",
                                    GTK_ALIGN_CENTER, "tooltip-text", name, "image",
                                    gtk_image_new_from_icon_name (icon, GTK_ICON_SIZE_BUTTON),
                                    "visible", TRUE, NULL);
  widget_set_spoken_name (button, name);
  return button;
}

GtkWidget *
menu_button_fill (GtkWidget *button, const char *label, GtkWidget *content)
{
  widget_empty (button);
  GtkWidget *inside = widget_append (button, row_box_new (4));
  widget_append_filling (inside, gtk_label_new (label));
  widget_append (inside, gtk_image_new_from_icon_name ("pan-down-symbolic", GTK_ICON_SIZE_MENU));
  widget_set_spoken_name (button, label);
  GtkWidget *popover = gtk_popover_new (button);
  g_object_set (content, "margin", 8, NULL);
  widget_append (popover, content);
  gtk_menu_button_set_popover (GTK_MENU_BUTTON (button), popover);
  return popover;
}

GtkWidget *
framed_scroller_new (GtkWidget *list)
{
  GtkWidget *scroller = upright_scroller_new (list);
  gtk_scrolled_window_set_shadow_type (GTK_SCROLLED_WINDOW (scroller), GTK_SHADOW_IN);
  return scroller;
}

/* A tree view's own tooltip column would read the text as markup. */
static gboolean
show_whole_name (GtkTreeView *tree, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip,
                 gpointer source)
{
  GtkTreeModel *model;
  GtkTreeIter iter;
  g_autoptr (GtkTreePath) path = NULL;
  g_autofree char *name = NULL;
  if (!gtk_tree_view_get_tooltip_context (tree, &x, &y, by_keyboard, &model, &path, &iter))
    return FALSE;
  gtk_tree_model_get (model, &iter, GPOINTER_TO_INT (source), &name, -1);
  gtk_tooltip_set_text (tooltip, name);
  gtk_tree_view_set_tooltip_row (tree, tooltip, path);
  return name && strlen (name) > 16;
}

static GtkTreeViewColumn *
add_column (GtkWidget *tree, const char *title, int source, GtkCellRenderer *cell)
{
  GtkTreeViewColumn *column =
      gtk_tree_view_column_new_with_attributes (title, cell, "text", source, NULL);
  gtk_tree_view_append_column (GTK_TREE_VIEW (tree), column);
  return column;
}

GtkTreeViewColumn *
tree_add_name_column (GtkWidget *tree, const char *title, int source)
{
  GtkTreeViewColumn *column =
      add_column (tree, title, source,
                  g_object_new (GTK_TYPE_CELL_RENDERER_TEXT, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                                "single-paragraph-mode", TRUE, NULL));
  g_object_set (column, "expand", TRUE, "sizing", GTK_TREE_VIEW_COLUMN_FIXED, "fixed-width", 60,
                NULL);
  gtk_widget_set_has_tooltip (tree, TRUE);
  g_signal_connect (tree, "query-tooltip", G_CALLBACK (show_whole_name), GINT_TO_POINTER (source));
  return column;
}

GtkTreeViewColumn *
tree_add_figure_column (GtkWidget *tree, const char *title, int source)
{
  GtkTreeViewColumn *column =
      add_column (tree, title, source,
                  g_object_new (GTK_TYPE_CELL_RENDERER_TEXT, "xalign", 1.0, "xpad", 8, NULL));
  gtk_tree_view_column_set_alignment (column, 1);
  return column;
}

gboolean
close_on_escape (GtkWindow *window, GdkEventKey *event)
{
  if (event->keyval == GDK_KEY_Escape)
    gtk_window_close (window);
  return event->keyval == GDK_KEY_Escape;
}

GtkWidget *
side_window_new (GtkWidget *widget, const char *title, int width, int height)
{
  GtkWidget *window = g_object_new (GTK_TYPE_WINDOW, "title", title, "default-width", width,
                                    "default-height", height, "transient-for",
                                    gtk_widget_get_toplevel (widget), "destroy-with-parent", TRUE,
                                    "window-position", GTK_WIN_POS_CENTER_ON_PARENT, NULL);
  gtk_window_set_titlebar (GTK_WINDOW (window),
                           g_object_new (GTK_TYPE_HEADER_BAR, "title", title, "show-close-button",
                                         TRUE, "visible", TRUE, NULL));
  g_signal_connect (window, "key-press-event", G_CALLBACK (close_on_escape), NULL);
  return window;
}

GdkRGBA
rgba_from_colour (SmapColour colour)
{
  return (GdkRGBA){ (colour >> 24) / 255.0, (colour >> 16 & 0xff) / 255.0,
                    (colour >> 8 & 0xff) / 255.0, (colour & 0xff) / 255.0 };
}
