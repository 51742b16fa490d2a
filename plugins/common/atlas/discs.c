/* Items as discs, and the links between them. */
#include "atlas.h"

#include "common/plane/nearest.h"
#include "common/plane/pair.h"

static int
stronger_first (gconstpointer a, gconstpointer b, gpointer data)
{
  const SmapLink *first = a, *second = b;
  const SmapPoint *points = data;
  double lead = first->weight - second->weight;
  /* Among equals the short ones, which tell more and hide less. */
  if (lead == 0)
    lead = plane_distance (points[second->source], points[second->target]) -
           plane_distance (points[first->source], points[first->target]);
  return (lead < 0) - (lead > 0);
}

void
atlas_add_links (Atlas *self, guint most)
{
  guint n_links;
  const SmapLink *all = smap_network_links (smap_dataset_network (self->data), &n_links);
  g_autofree SmapLink *links = g_memdup2 (all, n_links * sizeof (SmapLink));
  g_qsort_with_data (links, (int) n_links, sizeof (SmapLink), stronger_first,
                     (gpointer) self->settlement.points);
  if (n_links > most)
    smap_job_warn (self->job,
                   "only the strongest %u of the %u links are drawn; raise `links` to see more",
                   most, n_links);
  n_links = MIN (n_links, most);
  /* The more links there are, the finer and fainter each one is. */
  double crowding = sqrt (MIN (1, 3000.0 / MAX (n_links, 1)));
  for (guint i = n_links; i-- > 0;) {
    guint source = links[i].source, target = links[i].target;
    double strength = links[0].weight > 0 ? sqrt (MAX (links[i].weight, 0) / links[0].weight) : 1;
    gboolean inland = self->membership[source] == self->membership[target];
    double opacity = (0.35 + 0.4 * strength) * (inland ? 1 : 0.55) * MAX (crowding, 0.3) *
                     (0.2 + 0.8 * MIN (self->emphasis[source], self->emphasis[target]));
    SmapStyle style = {
      .stroke = smap_colour_with_opacity (
          inland ? palette_strong (self->palette, self->membership[source]) : 0x8a929cff, opacity),
      .stroke_width = self->page.unit * (0.03 + 0.11 * strength * crowding),
      .layer = SMAP_LAYER_LINES,
    };
    SmapMark *mark = smap_scene_add_path (self->scene, &style);
    smap_mark_add_line (
        mark, (SmapPoint[]){ self->settlement.points[source], self->settlement.points[target] }, 2);
    g_autofree char *id = g_strdup_printf ("link:%u", i + 1);
    smap_mark_identify (mark, "link", id, NULL);
    smap_mark_describe (mark, NULL, links[i].weight);
  }
}

/* The mean distance to the nearest item, in page units. */
static double
usual_gap (const Atlas *self)
{
  guint n_items = self->settlement.n_items;
  if (n_items < 2)
    return INFINITY;
  g_autofree guint *nearest = plane_nearest (self->settlement.points, n_items, 1);
  double sum = 0;
  for (guint item = 0; item < n_items; item++)
    sum += plane_distance (self->settlement.points[item], self->settlement.points[nearest[item]]);
  return sum / n_items * smap_scene_projection (self->scene).scale;
}

void
atlas_add_items (Atlas *self, double scale)
{
  guint n_items = self->settlement.n_items;
  g_autofree guint *order = items_by_weight (self->items);
  double total = 0, pixel = 1 / smap_scene_projection (self->scene).scale;
  for (guint item = 0; item < n_items; item++)
    total += smap_items_weight (self->items, item);
  /* Together the discs cover a fixed part of the frame, unless they would pile up or the largest
   * would be too large. */
  SmapBox frame = self->page.frame;
  double area = 0.06 * (frame.right - frame.left) * (frame.bottom - frame.top);
  double heaviest =
      total > 0 ? smap_items_weight (self->items, order[0]) / total : 1.0 / MAX (n_items, 1);
  double usual = MAX (0.7 * usual_gap (self), 0.11 * self->page.unit);
  area = MIN (area, n_items * G_PI * usual * usual);
  double largest = MIN (sqrt (area * heaviest / G_PI), 2.2 * self->page.unit);
  /* Boxes that came with the input are the items themselves, not just room for their labels. */
  gboolean as_boxes = scale > 0 && self->labels && smap_dataset_note (self->data, "given-boxes");
  for (guint i = 0; i < n_items; i++) {
    guint item = order[i];
    double weight = smap_items_weight (self->items, item);
    double radius =
        MAX (largest * (total > 0 ? sqrt (weight / total / heaviest) : 1), 0.05 * self->page.unit);
    SmapStyle style = {
      .fill = smap_colour_with_opacity (palette_strong (self->palette, self->membership[item]),
                                        (self->labels ? 0.6 : 0.85) *
                                            (0.12 + 0.88 * self->emphasis[item])),
      .stroke = as_boxes ? 0x22262b90 : 0,
      .stroke_width = 0.04 * self->page.unit,
      .layer = SMAP_LAYER_POINTS,
    };
    const SmapPoint *centre = self->settlement.points + item;
    SmapMark *mark =
        as_boxes ? smap_scene_add_box (self->scene,
                                       smap_box_around (centre, self->settlement.boxes + item, 1),
                                       &style)
                 : smap_scene_add_circle (self->scene, *centre, scale * radius * pixel, &style);
    g_autofree char *id = atlas_item_id (self->items, item),
                    *country = atlas_country_id (self->membership[item]);
    SmapRow records = smap_matrix_row (smap_items_occurrences (self->items), item);
    smap_mark_identify (mark, "item", id, self->has_countries ? country : NULL);
    smap_mark_describe (mark, smap_items_label (self->items, item), weight);
    smap_mark_set_records (mark, records.columns, records.length);
  }
}
