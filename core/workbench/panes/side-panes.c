#include "side-panes.h"

#include "pages.h"
#include "widgets/stock.h"

enum {
  WIDTH = 316,
  MARGIN = 8
};

static const struct {
  const char *name, *title, *icon;
  GtkWidget *(*make) (Session *session);
  gboolean scrolls;
} pages[] = {
  { "details", "Details", "view-list-symbolic", details_pane_new },
  { "search", "Search", "edit-find-symbolic", search_pane_new },
  { "filters", "Filters", "smap-filter-symbolic", filters_pane_new, TRUE },
  { "groups", "Groups", "smap-groups-symbolic", groups_pane_new },
  { "metrics", "Metrics", "smap-metrics-symbolic", metrics_pane_new, TRUE },
  { "visited", "Visited", "document-open-recent-symbolic", visited_pane_new },
  { "bookmarks", "Bookmarks", "starred-symbolic", bookmarks_pane_new },
  { "shoebox", "Shoebox", "camera-photo-symbolic", shoebox_pane_new },
  { "settings", "Settings", "emblem-system-symbolic", settings_pane_new, TRUE },
};

static void
follow_tab (GtkStack *stack, GtkWidget *tab)
{
  gboolean is_active = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (tab));
  /* Only the open pane's tab has room for its name. */
  gtk_widget_set_visible (g_object_get_data (G_OBJECT (tab), "label"), is_active);
  if (is_active)
    gtk_stack_set_visible_child (stack, g_object_get_data (G_OBJECT (tab), "page"));
}

static GtkWidget *
add_tab (GtkWidget *tabs, GtkWidget *first, GtkWidget *stack, guint index, GtkWidget *page)
{
  GtkWidget *tab = g_object_new (GTK_TYPE_RADIO_BUTTON, "group", first, "draw-indicator", FALSE,
                                 "relief", GTK_RELIEF_NONE, NULL);
  GtkWidget *inside = widget_append (tab, row_box_new (4));
  gtk_widget_set_halign (inside, GTK_ALIGN_CENTER);
  widget_append (inside, gtk_image_new_from_icon_name (pages[index].icon, GTK_ICON_SIZE_MENU));
  GtkWidget *label = widget_append (inside, widget_hold_back (line_label_new (pages[index].title)));
  gtk_widget_set_visible (label, !first);
  g_autofree char *tip = g_strdup_printf ("%s (Alt+%u)", pages[index].title, index + 1);
  gtk_widget_set_tooltip_text (tab, tip);
  widget_set_spoken_name (tab, pages[index].title);
  g_object_set_data (G_OBJECT (tab), "label", label);
  g_object_set_data (G_OBJECT (tab), "page", page);
  g_object_set_data (G_OBJECT (page), "tab", tab);
  g_signal_connect_object (tab, "toggled", G_CALLBACK (follow_tab), stack, G_CONNECT_SWAPPED);
  return widget_append_filling (tabs, tab);
}

static GtkWidget *
open_pane (GtkStack *stack, const char *name)
{
  GtkWidget *page = gtk_stack_get_child_by_name (stack, name);
  if (!page)
    return NULL;
  for (GtkWidget *above = page; !GTK_IS_WINDOW (above); above = gtk_widget_get_parent (above))
    gtk_widget_show (above);
  GtkWidget *tab = g_object_get_data (G_OBJECT (page), "tab");
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (tab), TRUE);
  gtk_widget_grab_focus (tab);
  gtk_widget_child_focus (GTK_IS_BIN (page) ? gtk_bin_get_child (GTK_BIN (page)) : page,
                          GTK_DIR_TAB_FORWARD);
  return page;
}

static void
show_pane (GtkStack *stack, GVariant *name)
{
  open_pane (stack, g_variant_get_string (name, NULL));
}

static void
add_bookmark (GtkStack *stack)
{
  bookmarks_pane_add (open_pane (stack, "bookmarks"));
}

static void
take_snapshot (GtkStack *stack)
{
  shoebox_pane_take (open_pane (stack, "shoebox"));
}

static void
add_action (GActionMap *actions, const char *name, const GVariantType *type, GCallback activate,
            GtkWidget *widget)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, type);
  g_signal_connect_object (action, "activate", activate, widget, G_CONNECT_SWAPPED);
  g_action_map_add_action (actions, G_ACTION (action));
}

GtkWidget *
side_panes_new (Session *session, GActionMap *actions)
{
  GtkWidget *box = column_box_new (0), *first = NULL;
  gtk_widget_set_size_request (box, WIDTH, -1);
  gtk_widget_set_hexpand (box, FALSE);
  widget_set_class (box, "side-panes", TRUE);
  GtkWidget *tabs = widget_append (box, row_box_new (0));
  widget_set_class (tabs, "tabs", TRUE);
  widget_append (box, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  GtkWidget *stack = widget_append_filling (box, gtk_stack_new ());
  g_object_set (stack, "homogeneous", FALSE, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++) {
    GtkWidget *page = pages[i].make (session);
    /* A pane that scrolls keeps its margin inside, so that the scroll bar covers nothing. */
    g_object_set (page, "margin", MARGIN, NULL);
    if (pages[i].scrolls)
      page = upright_scroller_new (page);
    g_autofree char *name = g_strconcat (pages[i].title, " pane", NULL);
    widget_set_spoken_name (page, name);
    gtk_stack_add_named (GTK_STACK (stack), page, pages[i].name);
    GtkWidget *tab = add_tab (tabs, first, stack, i, page);
    first = first ? first : tab;
  }
  widget_append (box, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  g_object_set (widget_append (box, share_meter_new (session)), "margin", MARGIN, "margin-bottom",
                MARGIN / 2, NULL);
  add_action (actions, "pane", G_VARIANT_TYPE_STRING, G_CALLBACK (show_pane), stack);
  add_action (actions, "bookmark", NULL, G_CALLBACK (add_bookmark), stack);
  add_action (actions, "snapshot", NULL, G_CALLBACK (take_snapshot), stack);
  return box;
}
