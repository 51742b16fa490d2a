/* The items' labels. No two pieces of text ever overlap. */
#include "atlas.h"

#include "common/plane/overlaps.h"

enum {
  LONGEST_LABEL = 44 /* characters, where there are no label boxes */
};

static SmapBox
box_at (SmapPoint centre, SmapSize size)
{
  return smap_box_around (&centre, &size, 1);
}

double
atlas_room_at (const Atlas *self, const GArray *obstacles, SmapPoint centre, SmapSize size,
               double enough)
{
  SmapProjection projection = smap_scene_projection (self->scene);
  SmapBox frame = self->page.frame;
  double x = projection.offset.x + projection.scale * centre.x,
         y = projection.offset.y + projection.scale * centre.y;
  double room = 2 / projection.scale *
                MIN (MIN (x - frame.left, frame.right - x) / size.width,
                     MIN (y - frame.top, frame.bottom - y) / size.height);
  for (guint i = 0; i < obstacles->len && room >= enough; i++) {
    SmapBox box = g_array_index (obstacles, SmapBox, i);
    double across = MAX (box.left - centre.x, centre.x - box.right) / size.width;
    double down = MAX (box.top - centre.y, centre.y - box.bottom) / size.height;
    room = MIN (room, 2 * MAX (across, down));
  }
  return room;
}

static void
print_label (Atlas *self, guint item, SmapPoint centre, const char *text, SmapStyle style)
{
  SmapColour ink = self->has_countries || !smap_dataset_clusters (self->data)
                       ? INK
                       : palette_ink (self->palette, self->membership[item]);
  style.fill = smap_colour_with_opacity (ink, 0.25 + 0.75 * self->emphasis[item]);
  style.layer = SMAP_LAYER_LABELS;
  if (!self->has_countries || !self->labels) { /* a halo, against discs and links */
    style.stroke = 0xffffffa8;
    style.stroke_width = 0.16 * style.font_size * smap_scene_projection (self->scene).scale;
  }
  SmapMark *mark = smap_scene_add_text (self->scene, centre, text, &style);
  g_autofree char *id = g_strconcat ("label:", smap_items_id (self->items, item), NULL);
  g_autofree char *parent = atlas_item_id (self->items, item);
  smap_mark_identify (mark, "label", id, parent);
}

static void
add_boxed_labels (Atlas *self)
{
  const Settlement *place = &self->settlement;
  g_autoptr (GArray) pairs = plane_overlapping_pairs (place->points, place->boxes, place->n_items);
  g_autoptr (SmapNetwork) overlaps = smap_network_new (place->n_items, FALSE);
  for (guint i = 0; i < pairs->len; i++)
    smap_network_add (overlaps, g_array_index (pairs, PlanePair, i).a,
                      g_array_index (pairs, PlanePair, i).b, 1);
  g_autoptr (SmapMatrix) rivals = smap_network_adjacency (overlaps);
  g_autofree guint *order = items_by_weight (self->items);
  g_autofree gboolean *hidden = g_new0 (gboolean, place->n_items + 1);
  for (guint i = 0; i < place->n_items; i++) {
    guint item = order[i];
    if (hidden[item])
      continue;
    SmapRow row = smap_matrix_row (rivals, item);
    for (guint j = 0; j < row.length; j++)
      hidden[row.columns[j]] = TRUE;
    print_label (self, item, place->points[item], smap_items_label (self->items, item),
                 (SmapStyle){ .font = smap_labels_font (self->labels),
                              .font_size = smap_labels_font_size (self->labels, item) });
    SmapBox box = box_at (place->points[item], place->boxes[item]);
    g_array_append_val (self->lettered, box);
  }
  if (self->lettered->len < place->n_items)
    smap_job_warn (
        self->job,
        "%u labels overlap heavier ones and are left out; add an overlap step to print them all",
        place->n_items - self->lettered->len);
}

static void
add_labels_that_fit (Atlas *self, guint most)
{
  guint n_items = self->settlement.n_items;
  /* No title stands for many documents, so a few would only mislead. */
  if (smap_items_kind (self->items) == SMAP_ITEMS_DOCUMENTS && n_items > most)
    return;
  g_autofree guint *order = items_by_weight (self->items);
  double size =
      (n_items > 60 ? 0.8 : 1.05) * self->page.unit / smap_scene_projection (self->scene).scale;
  for (guint i = 0, n_printed = 0; i < MIN (n_items, 4 * (gsize) most) && n_printed < most; i++) {
    const char *label = smap_items_label (self->items, order[i]);
    g_autofree char *start =
        g_utf8_substring (label, 0, MIN (g_utf8_strlen (label, -1), LONGEST_LABEL));
    g_autofree char *text = g_strconcat (start, strlen (start) < strlen (label) ? "…" : "", NULL);
    SmapSize needed = smap_text_measure (text, NULL, size);
    static const SmapPoint shifts[] = {
      { 0, 0 }, { 0, -0.7 }, { 0, 0.7 }, { 0.5, 0 }, { -0.5, 0 }
    };
    for (guint j = 0; j < G_N_ELEMENTS (shifts); j++) {
      SmapPoint centre = self->settlement.points[order[i]];
      centre = (SmapPoint){ centre.x + shifts[j].x * needed.width,
                            centre.y + shifts[j].y * needed.height };
      if (!(atlas_room_at (self, self->lettered, centre, needed, 1.05) >= 1.05))
        continue;
      print_label (self, order[i], centre, text, (SmapStyle){ .font_size = size });
      SmapBox box = box_at (centre, needed);
      g_array_append_val (self->lettered, box);
      n_printed++;
      break;
    }
  }
}

void
atlas_add_lettering (Atlas *self, guint most)
{
  SmapItemKind kind = smap_items_kind (self->items);
  if (self->labels)
    add_boxed_labels (self);
  /* A cluster of topics or nodes is called after one of them, whose own label says as much. */
  if (smap_dataset_clusters (self->data) &&
      (kind == SMAP_ITEMS_TERMS || kind == SMAP_ITEMS_DOCUMENTS ||
       smap_dataset_note (self->data, "base-map"))) {
    atlas_add_names (self, self->clusters);
    if (smap_clusters_finer (self->clusters))
      atlas_add_names (self, smap_clusters_finer (self->clusters));
  }
  if (!self->labels)
    add_labels_that_fit (self, most);
}
