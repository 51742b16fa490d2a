/* Items as discs, and the links between them. */
#include "atlas.h"

#include "common/plane/nearest.h"
#include "common/plane/pair.h"

#define PUT_OFF_RADIUS 1.1 /* pixels, of the dot that stands for a label until it has room */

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
  Geography *geography = self->geography;
  const SmapPoint *points = geography->settlement.points;
  guint n_links;
  const SmapLink *all = smap_network_links (smap_dataset_network (self->data), &n_links);
  if (!geography->links) {
    geography->links = g_memdup2 (all, n_links * sizeof (SmapLink));
    g_qsort_with_data (geography->links, (int) n_links, sizeof (SmapLink), stronger_first,
                       (gpointer) points);
  }
  const SmapLink *links = geography->links;
  if (n_links > most)
    smap_job_warn (self->job,
                   "only the strongest %u of the %u links are drawn; raise `max-links` to see more",
                   most, n_links);
  n_links = MIN (n_links, most);
  /* The more links there are, the finer and fainter each one is. Labels without boxes are
   * small and lie right on the links, so there they fade sooner. */
  double crowding = sqrt (MIN (1, (geography->labels ? 3000.0 : 800.0) / MAX (n_links, 1)));
  for (guint i = n_links; i-- > 0;) {
    guint source = links[i].source, target = links[i].target;
    if (self->shown[source] == 0 || self->shown[target] == 0)
      continue;
    double strength = links[0].weight > 0 ? sqrt (MAX (links[i].weight, 0) / links[0].weight) : 1;
    gboolean inland = geography->membership[source] == geography->membership[target];
    double opacity = (0.35 + 0.4 * strength) * (inland ? 1 : 0.55) * MAX (crowding, 0.3) *
                     (0.2 + 0.8 * MIN (self->emphasis[source], self->emphasis[target]));
    SmapStyle style = {
      .stroke = smap_colour_with_opacity (
          inland ? geography->tints[geography->membership[source]].strong : 0x8a929cff, opacity),
      .stroke_width = self->page.unit * (0.03 + 0.11 * strength * crowding),
      .layer = SMAP_LAYER_LINES,
    };
    SmapMark *mark = smap_scene_add_path (self->scene, &style);
    smap_mark_add_line (mark, (SmapPoint[]){ points[source], points[target] }, 2);
    g_autofree char *id = g_strdup_printf ("link:%u", i + 1);
    smap_mark_identify (mark, "link", id, NULL);
    smap_mark_describe (mark, NULL, links[i].weight);
  }
}

/* The mean distance to the nearest item. */
static double
usual_gap (Geography *self)
{
  guint n_items = self->settlement.n_items;
  if (n_items < 2)
    return INFINITY;
  if (!isnan (self->usual_gap))
    return self->usual_gap;
  g_autofree guint *nearest = plane_nearest (self->settlement.points, n_items, 1);
  double sum = 0;
  for (guint item = 0; item < n_items; item++)
    sum += plane_distance (self->settlement.points[item], self->settlement.points[nearest[item]]);
  return self->usual_gap = sum / n_items;
}

/* In page units. Together the discs cover a fixed part of the frame, unless they would pile up or
 * the largest would be too large. @heaviest is its share of the weight. */
static double
largest_radius (const Atlas *self, double heaviest)
{
  SmapBox frame = self->page.frame;
  double area = 0.06 * (frame.right - frame.left) * (frame.bottom - frame.top);
  double gap = usual_gap (self->geography) * smap_scene_projection (self->scene).scale;
  double usual = MAX (0.7 * gap, page_length (self->page, 0.11, 0.09));
  area = MIN (area, self->geography->settlement.n_items * G_PI * usual * usual);
  return MIN (sqrt (area * heaviest / G_PI), 2.2 * self->page.measure);
}

/* @radius is in the scene's units, and negative for the item's own box. */
static void
add_item (Atlas *self, guint item, double radius)
{
  const Geography *geography = self->geography;
  const SmapPoint *centre = geography->settlement.points + item;
  gboolean is_selected = smap_view_selection (self->view) && self->emphasis[item] > 0.5;
  SmapStyle style = {
    .fill = smap_colour_with_opacity (geography->tints[geography->membership[item]].strong,
                                      (geography->labels ? 0.6 : 0.85) *
                                          (0.12 + 0.88 * self->emphasis[item])),
    .stroke = radius < 0 ? 0x22262b90 : 0,
    .stroke_width = 0.04 * self->page.unit,
    .layer = SMAP_LAYER_POINTS + is_selected,
  };
  SmapMark *mark =
      radius < 0
          ? smap_scene_add_box (self->scene,
                                smap_box_around (centre, geography->settlement.boxes + item, 1),
                                &style)
          : smap_scene_add_circle (self->scene, *centre, radius, &style);
  g_autofree char *id = atlas_item_id (geography->items, item),
                  *country = geography->has_countries
                                 ? atlas_country_id (geography->membership[item])
                                 : NULL;
  smap_mark_identify (mark, "item", id, country);
  smap_mark_describe (mark, smap_items_label (geography->items, item),
                      smap_items_weight (geography->items, item) * self->shown[item]);
  atlas_set_records (self, mark, smap_matrix_row (smap_items_occurrences (geography->items), item));
  smap_mark_set_behaviour (mark, SMAP_MARK_OPENS | SMAP_MARK_SHOWS_MATCH, NULL);
}

/* A hidden item keeps a mark of no size, for the overlays and exporters that look for it. */
void
atlas_add_items (Atlas *self, double scale)
{
  const Geography *geography = self->geography;
  guint n_items = geography->settlement.n_items;
  double total = 0, pixel = 1 / smap_scene_projection (self->scene).scale;
  for (guint item = 0; item < n_items; item++)
    total += smap_items_weight (geography->items, item);
  double heaviest = total > 0
                        ? smap_items_weight (geography->items, geography->by_weight[0]) / total
                        : 1.0 / MAX (n_items, 1);
  double largest = largest_radius (self, heaviest);
  /* An item with no weight, such as a node with no link, must still be seen. */
  double least = CLAMP (largest / 8, 0.05 * self->page.unit, 0.14 * self->page.unit);
  /* Bare points grow less than the map does, so that a closer view parts them. */
  if (!geography->labels)
    scale *= pow (self->zoom, -0.6);
  /* Boxes that came with the input are the items themselves, not just room for their labels. */
  gboolean as_boxes =
      scale > 0 && geography->labels && smap_dataset_note (self->data, "given-boxes");
  for (guint i = 0; i < n_items; i++) {
    guint item = geography->by_weight[i];
    double weight = smap_items_weight (geography->items, item) * self->shown[item];
    double radius = MAX (largest * (total > 0 ? sqrt (weight / total / heaviest) : 1), least);
    add_item (self, item,
              self->shown[item] == 0                 ? 0
              : as_boxes                             ? -1
              : scale == 0 && self->is_put_off[item] ? PUT_OFF_RADIUS * pixel / self->zoom
                                                     : scale * radius * pixel);
  }
}
