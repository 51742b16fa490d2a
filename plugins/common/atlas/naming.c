/* Finds a place on the map for each cluster's name. */
#include "geography.h"

#include "common/plane/pair.h"
#include "names.h"
#include "order/comparators.h"
#include "room.h"

#include <stdlib.h>

enum {
  MOST_NAMES = 150,
  SEARCH_STEPS = 90
};

typedef struct {
  const Geography *geography;
  SmapBox frame;
  double unit;   /* where there are no label boxes: the size of a middling name, */
  guint n_parts; /* and its most lines */
  GArray *taken, *names;
} Naming;

/* Of a sample of the points, the one that has half of the sample nearest: a cluster may lie in two
 * parts, with its median on neither. */
static SmapPoint
find_densest (const double *x, const double *y, gsize length)
{
  enum {
    SAMPLE = 100
  };
  gsize n = MIN (length, SAMPLE);
  SmapPoint sample[SAMPLE], densest = { 0 };
  double distances[SAMPLE], least = INFINITY;
  for (gsize i = 0; i < n; i++)
    sample[i] = (SmapPoint){ x[i * length / n], y[i * length / n] };
  for (gsize i = 0; i < n; i++) {
    for (gsize j = 0; j < n; j++)
      distances[j] = plane_distance (sample[i], sample[j]);
    qsort (distances, n, sizeof (double), compare_doubles);
    if (distances[(n - 1) / 2] < least) {
      least = distances[(n - 1) / 2];
      densest = sample[i];
    }
  }
  return densest;
}

static SmapBox
find_heartland (const Geography *self, const guint *membership, guint cluster, SmapPoint *middle)
{
  g_autoptr (GArray) xs = g_array_new (FALSE, FALSE, sizeof (double)),
                     ys = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint item = 0; item < self->settlement.n_items; item++)
    if (membership[item] == cluster) {
      g_array_append_val (xs, self->settlement.points[item].x);
      g_array_append_val (ys, self->settlement.points[item].y);
    }
  *middle = find_densest ((const double *) xs->data, (const double *) ys->data, xs->len);
  g_array_sort (xs, compare_doubles);
  g_array_sort (ys, compare_doubles);
  const double *x = (const double *) xs->data, *y = (const double *) ys->data;
  guint last = xs->len - 1, cut = xs->len / 25;
  if (self->labels)
    *middle = (SmapPoint){ x[xs->len / 2], y[xs->len / 2] };
  return (SmapBox){ x[cut], y[cut], x[last - cut], y[last - cut] };
}

/* Whether a name at @centre lies in its own country: its middle, and among label boxes its middle
 * half. */
static gboolean
is_at_home (const Geography *self, gboolean finer, guint cluster, SmapPoint centre, double width)
{
  for (int end = -1; end <= 1; end++) {
    guint owner = ground_owner_at (
        &self->homes, (SmapPoint){ centre.x + (self->labels ? end * 0.25 * width : 0), centre.y });
    if (owner == SEA || (finer ? owner : self->groups[owner]) != cluster)
      return FALSE;
  }
  return TRUE;
}

static void
take_place (Naming *self, PlacedName name, const char *font)
{
  SmapSize size = smap_text_measure (name.text, font, name.font_size);
  SmapBox box = smap_box_around (&name.centre, &size, 1);
  name.size = (SmapSize){ box.right - box.left, box.bottom - box.top };
  g_array_append_val (self->taken, box);
  g_array_append_val (self->names, name);
}

static GArray *
obstacles_near (const GArray *taken, SmapBox area, SmapSize size)
{
  GArray *obstacles = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  for (guint i = 0; i < taken->len; i++) {
    SmapBox box = g_array_index (taken, SmapBox, i);
    if (box.right > area.left - size.width && box.left < area.right + size.width &&
        box.bottom > area.top - size.height && box.top < area.bottom + size.height)
      g_array_append_val (obstacles, box);
  }
  return obstacles;
}

/* Takes the place in the cluster where its name can be largest, and of those the most central. */
static gboolean
place_name (Naming *self, SmapClusters *clusters, guint cluster, const char *text, SmapStyle style)
{
  const Geography *geography = self->geography;
  gboolean finer = clusters != geography->clusters;
  SmapPoint middle, best = { 0 };
  SmapBox area = find_heartland (geography, smap_clusters_membership (clusters), cluster, &middle);
  SmapSize size = smap_text_measure (text, style.font, style.font_size);
  size.width += 0.4 * style.font_size;
  /* A name would hide a small heap of points, so it stands above it. */
  gboolean above = !geography->labels && !geography->has_countries &&
                   (area.right - area.left) * (area.bottom - area.top) < size.width * size.height;
  if (above)
    middle.y = area.top - 0.65 * size.height;
  area = (SmapBox){ area.left - size.height, area.top - size.height, area.right + size.height,
                    area.bottom + size.height };
  g_autoptr (GArray) obstacles = obstacles_near (self->taken, area, size);
  const double least = 0.62;
  double best_score = -INFINITY, best_room = 0,
         reach = plane_distance ((SmapPoint){ area.left, area.top },
                                 (SmapPoint){ area.right, area.bottom });
  for (int row = 0; row < SEARCH_STEPS; row++)
    for (int column = 0; column < SEARCH_STEPS; column++) {
      SmapPoint place = { area.left + (area.right - area.left) * (column + 0.5) / SEARCH_STEPS,
                          area.top + (area.bottom - area.top) * (row + 0.5) / SEARCH_STEPS };
      double remoteness = plane_distance (place, middle) / reach;
      if (!(1 - remoteness > best_score))
        continue;
      double room = fmin (1, room_at (self->frame, obstacles, place, size, least));
      if (room >= least && room - remoteness > best_score &&
          (above || is_at_home (geography, finer, cluster, place, room * size.width))) {
        best_score = room - remoteness;
        best_room = room;
        best = place;
      }
    }
  if (best_room > 0)
    take_place (self,
                (PlacedName){ g_strdup (text), cluster, finer, best,
                              .font_size = style.font_size * best_room },
                style.font);
  return best_room > 0;
}

static void
place_level (Naming *self, SmapClusters *clusters)
{
  const Geography *geography = self->geography;
  gboolean finer = clusters != geography->clusters, has_boxes = geography->labels != NULL;
  double label_size = has_boxes ? median_font_size (geography->labels) : 0;
  for (guint cluster = 0; cluster < MIN (smap_clusters_count (clusters), MOST_NAMES); cluster++) {
    guint size = smap_clusters_size (clusters, cluster);
    if (finer && size == smap_clusters_size (geography->clusters, geography->groups[cluster]))
      continue; /* it is its whole country */
    double share = (double) size / geography->settlement.n_items;
    SmapStyle style = { .font = finer ? FINER_NAME_FONT : NAME_FONT,
                        .font_size = has_boxes ? heading_font_size (label_size, size)
                                     : finer   ? 0.9 * self->unit
                                               : self->unit * MIN (0.8 + 2.2 * sqrt (share), 1.6) };
    guint n_parts = has_boxes ? heading_parts (size) : self->n_parts;
    for (gboolean placed = FALSE; n_parts > 0 && !placed; n_parts--) {
      g_autofree char *text = cluster_heading (clusters, cluster, n_parts, !finer);
      placed = !*text || place_name (self, clusters, cluster, text, style);
    }
  }
}

static void
clear_name (gpointer name)
{
  g_free (((PlacedName *) name)->text);
}

static GArray *
boxes_of_labels (const Geography *self)
{
  const Settlement *place = &self->settlement;
  GArray *boxes = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  g_autofree gboolean *is_printed =
      self->labels ? room_share_out (place->points, place->boxes, place->n_items, self->by_weight,
                                     place->n_items)
                   : NULL;
  for (guint item = 0; is_printed && item < place->n_items; item++) {
    SmapBox box = smap_box_around (place->points + item, place->boxes + item, 1);
    if (is_printed[item])
      g_array_append_val (boxes, box);
  }
  return boxes;
}

GArray *
place_names (const Geography *self, SmapScene *scene)
{
  GArray *names = g_array_new (FALSE, FALSE, sizeof (PlacedName));
  g_array_set_clear_func (names, clear_name);
  /* A cluster of topics or nodes is called after one of them, whose own label says as much. */
  SmapItemKind kind = smap_items_kind (self->items);
  if (!smap_dataset_clusters (self->data) ||
      !(kind == SMAP_ITEMS_TERMS || kind == SMAP_ITEMS_DOCUMENTS ||
        smap_dataset_note (self->data, "base-map")))
    return names;
  g_autoptr (GArray) taken = boxes_of_labels (self);
  Page page = page_divide (smap_scene_page (scene));
  Naming naming = { self,
                    frame_in_scene (scene, SMAP_CAMERA_AT_REST),
                    page_length (page, 1, 0.85) / smap_scene_projection (scene).scale,
                    page.measure < 0.6 * page.unit ? 1 : 2,
                    taken,
                    names };
  place_level (&naming, self->clusters);
  if (smap_clusters_finer (self->clusters))
    place_level (&naming, smap_clusters_finer (self->clusters));
  return names;
}
