/* How a level of numbers or dates is cut into ranges, over its histogram. */
#include "editor-private.h"

/* In the order of LevelKind. */
static const char *const groupings[] = { "A group for each value", "Ranges that I set",
                                         "Ranges with as many records each",
                                         "Ranges of equal width" };

enum {
  USUAL_RANGES = 5,
  MOST_RANGES = 100,
};

static GArray *
inner_edges (const Bins *bins)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint bin = 1; bins && bin < bins_count (bins); bin++) {
    double edge = bins_lower_edge (bins, bin);
    g_array_append_val (edges, edge);
  }
  return edges;
}

void
editor_fix_ranges (Editor *self)
{
  Level *level = editor_level (self);
  if (level->kind == LEVEL_RANGES)
    return;
  SmapColumn *column = editor_quantity (self, level);
  g_autoptr (Bins) bins = level->kind == LEVEL_VALUES
                              ? bins_new_quantiles (column, USUAL_RANGES, NULL)
                              : level_cut (level, column, NULL);
  g_array_unref (level->edges);
  level->edges = inner_edges (bins);
  g_ptr_array_set_size (level->names, 0);
  level->holds_upper = FALSE;
  level->has_dates = smap_column_type (column) == SMAP_COLUMN_DATE;
  level->kind = level->edges->len > 0 ? LEVEL_RANGES : LEVEL_VALUES;
}

void
ranges_panel_show (Editor *self)
{
  const Level *level = editor_level (self);
  SmapColumn *column = editor_quantity (self, level);
  gtk_widget_set_visible (self->ranges, column != NULL);
  gtk_widget_set_visible (self->no_ranges, column == NULL);
  if (!column)
    return;
  if (column != self->plotted) {
    smap_column_unref (self->plotted);
    self->plotted = smap_column_ref (column);
    histogram_set_column (WORKBENCH_HISTOGRAM (self->histogram), column, NULL);
  }
  gtk_combo_box_set_active (GTK_COMBO_BOX (self->grouping), (int) level->kind);
  gtk_widget_set_visible (self->count,
                          level->kind == LEVEL_QUANTILES || level->kind == LEVEL_EQUAL_WIDTH);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->count), level->count);
  gtk_widget_set_visible (self->holds_upper, level->kind == LEVEL_RANGES);
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self->holds_upper), level->holds_upper);
  g_autoptr (Bins) bins = level->kind == LEVEL_VALUES ? NULL : level_cut (level, column, NULL);
  g_autoptr (GArray) edges = inner_edges (bins);
  histogram_set_edges (WORKBENCH_HISTOGRAM (self->histogram), (const double *) edges->data,
                       edges->len);
  range_names_show (self, level, bins);
}

/* Names stay with their ranges when an edge is added or removed. */
static void
realign_names (Level *level, const double *edges, guint n_edges)
{
  guint same = 0;
  while (same < MIN (n_edges, level->edges->len) &&
         edges[same] == g_array_index (level->edges, double, same))
    same++;
  while (level->names->len > 0 && level->names->len < n_edges + 1)
    g_ptr_array_insert (level->names, (int) same + 1, g_strdup (""));
  while (level->names->len > n_edges + 1)
    g_ptr_array_remove_index (level->names, same + 1);
}

static void
take_edges (Editor *self)
{
  Level *level = editor_level (self);
  guint n_edges;
  const double *edges = histogram_edges (WORKBENCH_HISTOGRAM (self->histogram), &n_edges);
  if (level->kind != LEVEL_RANGES)
    g_ptr_array_set_size (level->names, 0);
  realign_names (level, edges, n_edges);
  g_array_append_vals (g_array_set_size (level->edges, 0), edges, n_edges);
  level->has_dates = smap_column_type (self->plotted) == SMAP_COLUMN_DATE;
  level->kind = n_edges > 0 ? LEVEL_RANGES : LEVEL_VALUES;
  editor_commit (self);
}

static void
take_grouping (Editor *self)
{
  if (self->is_showing)
    return;
  Level *level = editor_level (self);
  LevelKind kind = gtk_combo_box_get_active (GTK_COMBO_BOX (self->grouping));
  if (kind == LEVEL_RANGES)
    editor_fix_ranges (self);
  else
    level->kind = kind;
  level->count = level->count ? level->count : USUAL_RANGES;
  editor_commit (self);
}

static void
take_settings (Editor *self)
{
  if (self->is_showing)
    return;
  Level *level = editor_level (self);
  if (level->kind == LEVEL_RANGES)
    level->holds_upper = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->holds_upper));
  else
    level->count = gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->count));
  editor_commit (self);
}

GtkWidget *
ranges_panel_new (Editor *self)
{
  GtkWidget *panel = column_box_new (6);
  widget_append (panel, heading_label_new ("Ranges"));
  self->no_ranges = widget_append (
      panel, note_label_new ("Choose a level of numbers or dates to cut it into named ranges."));
  self->ranges = widget_append_filling (panel, column_box_new (6));
  GtkWidget *line = widget_append (self->ranges, row_box_new (6));
  self->grouping = widget_append_filling (line, gtk_combo_box_text_new ());
  widget_set_spoken_name (self->grouping, "Grouping");
  for (guint i = 0; i < G_N_ELEMENTS (groupings); i++)
    gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (self->grouping), groupings[i]);
  self->count = widget_append (line, gtk_spin_button_new_with_range (2, MOST_RANGES, 1));
  widget_set_spoken_name (self->count, "Number of ranges");
  self->histogram = widget_append (self->ranges, histogram_new ());
  gtk_widget_set_size_request (self->histogram, 300, 120);
  widget_set_spoken_name (self->histogram, "Edges");
  widget_append (self->ranges, note_label_new ("Drag an edge. A double click adds one, and a right "
                                               "click removes one."));
  self->names = column_box_new (3);
  widget_append_filling (self->ranges, upright_scroller_new (self->names));
  self->holds_upper = widget_append (
      self->ranges, gtk_check_button_new_with_label ("A value on an edge is in the lower range"));
  gtk_widget_show_all (panel);
  g_signal_connect_swapped (self->grouping, "changed", G_CALLBACK (take_grouping), self);
  g_signal_connect_swapped (self->count, "value-changed", G_CALLBACK (take_settings), self);
  g_signal_connect_swapped (self->holds_upper, "toggled", G_CALLBACK (take_settings), self);
  g_signal_connect_swapped (self->histogram, "edges-changed", G_CALLBACK (take_edges), self);
  return panel;
}
