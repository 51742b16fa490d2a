#include "drawing.h"

void
describe_count (const Placing *placing, SmapMark *mark, const char *label, const guint *nodes,
                guint n_nodes)
{
  SmapRecordSet *selection = smap_view_selection (placing->view);
  guint n_selected = 0;
  for (guint i = 0; selection && i < n_nodes; i++)
    n_selected += smap_record_set_contains (selection, nodes[i]);
  smap_mark_describe (mark, label, n_nodes);
  smap_mark_set_selected (mark, n_selected);
}

static void
draw_count (const Placing *placing, const Cell *cell, guint glyph, guint count)
{
  g_autofree char *text = count < 1000 ? format_count (count) : format_short (count);
  double size = MAX (0.9 * placing->text, SMALLEST_TEXT) * placing->pixel;
  SmapBox box = placing->heaps[glyph - placing->grid->n_nodes].box;
  double width = smap_text_measure (text, NULL, size).width;
  if (width > 1.1 * (box.right - box.left) || size > 1.1 * (box.bottom - box.top))
    return;
  SmapStyle style = { .fill = INK, .font_size = size, .layer = SMAP_LAYER_LABELS };
  g_autofree char *id = g_strconcat ("count:", cell->id, NULL);
  smap_mark_identify (smap_scene_add_text (placing->scene, placing->centres[glyph], text, &style),
                      "label", id, cell->id);
}

static void
draw_metanode (const Placing *placing, guint index, const char *parent)
{
  const Cell *cell = &g_array_index (placing->grid->cells, Cell, index);
  const Heap *heap = placing->heaps + index;
  guint glyph = placing->grid->n_nodes + index;
  SmapColour colour = grid_region (placing->grid, cell->region)->colour;
  SmapStyle style = { .fill = smap_colour_mix (colour, 0xffffffff, 0.72),
                      .stroke = colour,
                      .stroke_width = 1.1,
                      .layer = SMAP_LAYER_POINTS };
  SmapMark *mark = smap_scene_add_circle (placing->scene, placing->centres[glyph],
                                          placing->radii[glyph], &style);
  smap_mark_identify (mark, "datum", cell->id, parent);
  describe_count (placing, mark, cell->label, heap->nodes, heap->n_nodes);
  smap_mark_set_records (mark, heap->nodes, heap->n_nodes);
  smap_mark_set_behaviour (mark, SMAP_MARK_ZOOMS | SMAP_MARK_SHOWS_SHARE | SMAP_MARK_SHOWS_MATCH,
                           NULL);
  if (boxes_meet (heap->box, placing->near))
    draw_count (placing, cell, glyph, heap->n_nodes);
}

static void
draw_open_cell (const Placing *placing, guint index, const char *parent)
{
  const Grid *grid = placing->grid;
  const Cell *cell = &g_array_index (grid->cells, Cell, index);
  const Heap *heap = placing->heaps + index;
  SmapStyle style = { .fill = grid_region (grid, cell->region)->colour,
                      .layer = SMAP_LAYER_POINTS };
  /* Zooming out goes to the parent of the focus's mark, so that mark must be there. */
  if (g_strcmp0 (smap_view_focus (placing->view), cell->id) == 0) {
    SmapStyle outline = { .stroke = style.fill, .stroke_width = 1, .layer = SMAP_LAYER_AREAS + 3 };
    smap_mark_identify (smap_scene_add_box (placing->scene, heap->box, &outline), "cell", cell->id,
                        NULL);
  }
  for (const guint *node = heap->nodes; node < heap->nodes + heap->n_nodes; node++) {
    if (!boxes_meet (box_about (placing->centres[*node], placing->radii[*node]), placing->near))
      continue;
    style.stroke = placing->radii[*node] > 3 * placing->pixel ? 0xffffffc0 : 0;
    style.stroke_width = 0.7;
    SmapMark *mark = smap_scene_add_circle (placing->scene, placing->centres[*node],
                                            placing->radii[*node], &style);
    g_autofree char *label = grid_node_label (grid, *node);
    smap_mark_identify (mark, "datum", grid->ids[*node], parent);
    describe_count (placing, mark, label, node, 1);
    smap_mark_set_note (mark, cell->label);
    smap_mark_set_records (mark, node, 1);
    smap_mark_set_behaviour (mark, SMAP_MARK_SHOWS_SHARE | SMAP_MARK_SHOWS_MATCH, NULL);
  }
}

void
draw_nodes (const Placing *placing)
{
  const Grid *grid = placing->grid;
  for (guint i = 0; i < grid->cells->len; i++) {
    g_autofree char *parent = grid_region_id (grid, g_array_index (grid->cells, Cell, i).region);
    (placing->heaps[i].is_open ? draw_open_cell : draw_metanode) (placing, i, parent);
  }
}
