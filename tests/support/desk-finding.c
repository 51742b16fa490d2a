/* Windows, widgets and rows, and where they are on the screen. */
#include "desk-private.h"

GPtrArray *
desk_windows (void)
{
  Window root, parent, *stack;
  guint n;
  XQueryTree (desk_display (), gdk_x11_get_default_root_xwindow (), &root, &parent, &stack, &n);
  GPtrArray *windows = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GList) all = gtk_window_list_toplevels ();
  while (n-- > 0)
    for (GList *link = all; link; link = link->next) {
      GdkWindow *window = gtk_widget_get_window (link->data);
      if (gtk_widget_get_mapped (link->data) && GDK_IS_X11_WINDOW (window) &&
          gdk_window_get_window_type (window) != GDK_WINDOW_OFFSCREEN &&
          GDK_WINDOW_XID (window) == stack[n])
        g_ptr_array_add (windows, g_object_ref (link->data));
    }
  XFree (stack);
  return windows;
}

static gboolean
is_managed (GtkWidget *window)
{
  return gtk_window_get_window_type (GTK_WINDOW (window)) == GTK_WINDOW_TOPLEVEL;
}

void
desk_focus (void)
{
  g_autoptr (GPtrArray) windows = desk_windows ();
  for (guint i = 0; i < windows->len; i++) {
    GtkWidget *window = windows->pdata[i];
    if (!is_managed (window))
      continue;
    if (!gtk_window_is_active (GTK_WINDOW (window))) {
      gdk_x11_display_error_trap_push (gdk_display_get_default ());
      XSetInputFocus (desk_display (), GDK_WINDOW_XID (gtk_widget_get_window (window)),
                      RevertToPointerRoot, CurrentTime);
      gdk_x11_display_error_trap_pop_ignored (gdk_display_get_default ());
      desk_deliver ();
    }
    return;
  }
}

typedef struct {
  const char *name; /* or else */
  GType type;
  GtkWidget *best;
  int rank;
} Search;

static gboolean
reads (const char *text, const char *name)
{
  return text && (g_str_equal (text, name) || g_pattern_match_simple (name, text));
}

/* The renderers must hold the row's data. */
static gboolean
cells_read (GtkCellLayout *layout, const char *name, GString *all)
{
  g_autoptr (GList) cells = gtk_cell_layout_get_cells (layout);
  for (GList *link = cells; link; link = link->next) {
    g_autofree char *text = NULL;
    if (GTK_IS_CELL_RENDERER_TEXT (link->data) || GTK_IS_CELL_RENDERER_PROGRESS (link->data))
      g_object_get (link->data, "text", &text, NULL);
    if (all && text)
      g_string_append (all, text);
    if (name && reads (text, name))
      return TRUE;
  }
  return FALSE;
}

/* An entry of a combo box's menu. The entries share their renderers. */
static gboolean
cell_view_reads (GtkCellView *view, const char *name)
{
  g_autoptr (GtkTreePath) path = gtk_cell_view_get_displayed_row (view);
  GtkTreeModel *model = gtk_cell_view_get_model (view);
  GtkTreeIter iter;
  if (!path || !gtk_tree_model_get_iter (model, &iter, path))
    return FALSE;
  gtk_cell_area_apply_attributes (gtk_cell_layout_get_area (GTK_CELL_LAYOUT (view)), model, &iter,
                                  FALSE, FALSE);
  return cells_read (GTK_CELL_LAYOUT (view), name, NULL);
}

static int
rank_of (GtkWidget *widget, const Search *search)
{
  const char *name = search->name, *own = gtk_widget_get_name (widget);
  if (!name)
    return G_TYPE_CHECK_INSTANCE_TYPE (widget, search->type);
  if (own != G_OBJECT_TYPE_NAME (widget) && reads (own, name))
    return 4;
  if (GTK_IS_LABEL (widget))
    return reads (gtk_label_get_text (GTK_LABEL (widget)), name);
  /* GTK calls an icon by its stock meaning, which is not what its button does. */
  if (GTK_IS_IMAGE (widget) && gtk_widget_get_ancestor (widget, GTK_TYPE_BUTTON))
    return 0;
  if (GTK_IS_CELL_VIEW (widget))
    return cell_view_reads (GTK_CELL_VIEW (widget), name);
  if (!GTK_IS_WINDOW (widget) &&
      reads (atk_object_get_name (gtk_widget_get_accessible (widget)), name))
    return 3;
  g_autofree char *tooltip = gtk_widget_get_tooltip_text (widget);
  if (reads (tooltip, name) ||
      (GTK_IS_ENTRY (widget) && reads (gtk_entry_get_placeholder_text (GTK_ENTRY (widget)), name)))
    return 2;
  return GTK_IS_WINDOW (widget) && reads (gtk_window_get_title (GTK_WINDOW (widget)), name);
}

static void
visit (GtkWidget *widget, gpointer data)
{
  Search *search = data;
  if (!gtk_widget_get_mapped (widget))
    return;
  int rank = rank_of (widget, search);
  /* A popover lies over the rest of its window. */
  if (rank > 0 && gtk_widget_get_ancestor (widget, GTK_TYPE_POPOVER))
    rank += 4;
  if (rank > search->rank) {
    search->best = widget;
    search->rank = rank;
  }
  if (GTK_IS_CONTAINER (widget))
    gtk_container_forall (GTK_CONTAINER (widget), visit, search);
}

static GtkWidget *
look (GtkWidget *parent, Search search)
{
  if (parent) {
    visit (parent, &search);
    return search.best;
  }
  g_autoptr (GPtrArray) windows = desk_windows ();
  for (guint i = 0; i < windows->len && !search.best; i++)
    if (gtk_window_get_type_hint (windows->pdata[i]) != GDK_WINDOW_TYPE_HINT_TOOLTIP)
      visit (windows->pdata[i], &search);
  return search.best;
}

GtkWidget *
desk_look (GtkWidget *parent, const char *name)
{
  return look (parent, (Search){ .name = name });
}

GtkWidget *
desk_look_for_type (GtkWidget *parent, GType type)
{
  return look (parent, (Search){ .type = type });
}

GtkWidget *
desk_find_in (GtkWidget *parent, const char *name)
{
  GtkWidget *found = desk_look (parent, name);
  for (gint64 start = g_get_monotonic_time (); !found; found = desk_look (parent, name)) {
    desk_turn (start, "a widget", name);
    desk_settle ();
  }
  return found;
}

GtkWidget *
desk_find (const char *name)
{
  return desk_find_in (NULL, name);
}

static GtkTreePath *
look_among_rows (GtkTreeView *tree, GtkTreeIter *parent, const char *text)
{
  GtkTreeModel *model = gtk_tree_view_get_model (tree);
  GtkTreeIter iter;
  for (gboolean more = model && gtk_tree_model_iter_children (model, &iter, parent); more;
       more = gtk_tree_model_iter_next (model, &iter)) {
    g_autoptr (GtkTreePath) path = gtk_tree_model_get_path (model, &iter);
    for (guint i = 0; i < gtk_tree_view_get_n_columns (tree); i++) {
      GtkTreeViewColumn *column = gtk_tree_view_get_column (tree, i);
      gtk_tree_view_column_cell_set_cell_data (column, model, &iter, FALSE, FALSE);
      if (cells_read (GTK_CELL_LAYOUT (column), text, NULL))
        return g_steal_pointer (&path);
    }
    GtkTreePath *below =
        gtk_tree_view_row_expanded (tree, path) ? look_among_rows (tree, &iter, text) : NULL;
    if (below)
      return below;
  }
  return NULL;
}

GtkTreePath *
desk_look_for_row (GtkWidget *tree, const char *text)
{
  return look_among_rows (GTK_TREE_VIEW (tree), NULL, text);
}

char *
desk_cell_text (GtkWidget *tree, const char *path, int column)
{
  GtkTreeModel *model = gtk_tree_view_get_model (GTK_TREE_VIEW (tree));
  GtkTreeViewColumn *cells = gtk_tree_view_get_column (GTK_TREE_VIEW (tree), column);
  GtkTreeIter iter;
  g_assert_true (gtk_tree_model_get_iter_from_string (model, &iter, path));
  gtk_tree_view_column_cell_set_cell_data (cells, model, &iter, FALSE, FALSE);
  GString *text = g_string_new (NULL);
  cells_read (GTK_CELL_LAYOUT (cells), NULL, text);
  return g_string_free (text, FALSE);
}

static gboolean
scroll_to (GtkAdjustment *adjustment, double position)
{
  double value = gtk_adjustment_get_value (adjustment);
  double page = gtk_adjustment_get_page_size (adjustment);
  /* An overlay scrollbar takes the clicks near the far edge. */
  if (position < 2 || position > page - 16)
    gtk_adjustment_set_value (adjustment, value + position - page / 2);
  return value != gtk_adjustment_get_value (adjustment);
}

static void
bring_into_view (GtkWidget *widget, int x, int y)
{
  GtkWidget *window = gtk_widget_get_toplevel (widget);
  g_autoptr (GPtrArray) windows = desk_windows ();
  if (is_managed (window) && windows->pdata[0] != window && is_managed (windows->pdata[0])) {
    gdk_window_raise (gtk_widget_get_window (window));
    desk_settle ();
  }
  for (GtkWidget *above = gtk_widget_get_parent (widget); above;
       above = gtk_widget_get_parent (above)) {
    int left, top;
    if (!GTK_IS_VIEWPORT (above) ||
        !gtk_widget_translate_coordinates (widget, above, x, y, &left, &top))
      continue;
    gboolean across = scroll_to (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (above)), left);
    if (scroll_to (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (above)), top) || across)
      desk_settle ();
  }
}

DeskPoint
desk_point (GtkWidget *widget, double x, double y)
{
  /* A change that is not yet laid out may move the widget. */
  desk_settle ();
  g_assert_true (gtk_widget_get_mapped (widget));
  bring_into_view (widget, (int) x, (int) y);
  GtkWidget *window = gtk_widget_get_toplevel (widget);
  int left, top, window_x, window_y;
  g_assert_true (gtk_widget_translate_coordinates (widget, window, 0, 0, &left, &top));
  gdk_window_get_origin (gtk_widget_get_window (window), &window_x, &window_y);
  return (DeskPoint){ window_x + left + x, window_y + top + y };
}

DeskPoint
desk_centre (GtkWidget *widget)
{
  desk_settle ();
  return desk_point (widget, gtk_widget_get_allocated_width (widget) / 2.0,
                     gtk_widget_get_allocated_height (widget) / 2.0);
}

DeskPoint
desk_cell (GtkWidget *tree, const char *text, int column)
{
  g_autoptr (GtkTreePath) path = desk_look_for_row (tree, text);
  for (gint64 start = g_get_monotonic_time (); !path; path = desk_look_for_row (tree, text))
    desk_turn (start, "a row", text);
  GtkTreeView *view = GTK_TREE_VIEW (tree);
  GtkTreeViewColumn *cells = gtk_tree_view_get_column (view, column);
  gtk_tree_view_scroll_to_cell (view, path, cells, FALSE, 0, 0);
  desk_settle ();
  GdkRectangle area;
  gtk_tree_view_get_cell_area (view, path, cells, &area);
  int x, y;
  gtk_tree_view_convert_bin_window_to_widget_coords (view, area.x + area.width / 2,
                                                     area.y + area.height / 2, &x, &y);
  return desk_point (tree, x, y);
}
