/* Each name takes the first of a few places round its node that covers no other node or name. */
#include "drawing.h"

enum {
  MOST_NAMED = 160, /* nodes in sight */
  LONGEST_NAME = 16 /* ems */
};

static gboolean
is_free (const GArray *taken, SmapBox box, SmapBox within)
{
  for (guint i = 0; i < taken->len; i++)
    if (boxes_meet (box, g_array_index (taken, SmapBox, i)))
      return FALSE;
  return box.left >= within.left && box.right <= within.right && box.top >= within.top &&
         box.bottom <= within.bottom;
}

static void
draw_name (const Placing *placing, guint node, GArray *taken)
{
  static const SmapPoint sides[] = { { 1, 0 },  { -1, 0 },  { 0, -1 }, { 0, 1 },
                                     { 1, -1 }, { -1, -1 }, { 1, 1 },  { -1, 1 } };
  const Grid *grid = placing->grid;
  guint region = grid->members->regions[node];
  double size = MAX (0.9 * placing->text, SMALLEST_TEXT) * placing->pixel, width;
  g_autofree char *whole = grid_node_label (grid, node);
  g_autofree char *name = fit_label (whole, NULL, size, LONGEST_NAME * size, &width);
  double reach = placing->radii[node] + 0.2 * size;
  for (guint i = 0; name && i < G_N_ELEMENTS (sides); i++) {
    SmapPoint at = { placing->centres[node].x + sides[i].x * (reach + width / 2),
                     placing->centres[node].y +
                         sides[i].y * (reach + size / 2) * (sides[i].x ? 0.7 : 1) };
    SmapBox box = { at.x - width / 2, at.y - size / 2, at.x + width / 2, at.y + size / 2 };
    /* Its far end keeps clear of other nodes, or it would seem to be theirs. */
    box.left -= sides[i].x < 0 ? size : 0;
    box.right += sides[i].x > 0 ? size : 0;
    if (!is_free (taken, box, box_overlap (placing->plots[region], placing->seen)))
      continue;
    SmapStyle style = { .fill = INK,
                        .stroke =
                            smap_colour_with_opacity (grid_region (grid, region)->background, 0.85),
                        .stroke_width = 2.5,
                        .font_size = size,
                        .layer = SMAP_LAYER_POINTS - 1 };
    g_autofree char *id = g_strconcat ("name:", grid->ids[node], NULL);
    smap_mark_identify (smap_scene_add_text (placing->scene, at, name, &style), "label", id,
                        grid->ids[node]);
    box.left -= size / 3;
    box.right += size / 3;
    g_array_append_val (taken, box);
    return;
  }
}

static int
largest_first (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *radii = data;
  double first = radii[*(const guint *) a], second = radii[*(const guint *) b];
  return (first < second) - (first > second);
}

void
draw_names (const Placing *placing)
{
  const Grid *grid = placing->grid;
  SmapRecordSet *selection = smap_view_selection (placing->view);
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  g_autoptr (GArray) named = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint glyph = 0; glyph < grid->n_nodes + grid->cells->len && named->len <= MOST_NAMED;
       glyph++) {
    gboolean is_node = glyph < grid->n_nodes;
    if (is_node ? placing->glyphs[glyph] != glyph : placing->heaps[glyph - grid->n_nodes].is_open)
      continue;
    SmapBox box = box_about (placing->centres[glyph], placing->radii[glyph]);
    if (!boxes_meet (box, placing->seen))
      continue;
    g_array_append_val (taken, box);
    if (is_node)
      g_array_append_val (named, glyph);
  }
  if (taken->len > MOST_NAMED)
    return;
  g_array_sort_with_data (named, largest_first, placing->radii);
  for (gboolean selected = TRUE; selected >= FALSE; selected--)
    for (guint i = 0; i < named->len; i++) {
      guint node = g_array_index (named, guint, i);
      if ((selection && smap_record_set_contains (selection, node)) == selected)
        draw_name (placing, node, taken);
    }
}
