/* Finds a place on the map for each cluster's name. */
#include "atlas.h"

#include "common/order/doubles.h"
#include "common/plane/pair.h"
#include "names.h"

#include <stdlib.h>

enum {
  MOST_NAMES = 150,
  SEARCH_STEPS = 90
};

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
find_heartland (const Atlas *self, const guint *membership, guint cluster, SmapPoint *middle)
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
 * half.
 */
static gboolean
is_at_home (const Atlas *self, gboolean finer, guint cluster, SmapPoint centre, double width)
{
  for (int end = -1; end <= 1; end++) {
    guint owner = ground_owner_at (
        self->mesh->ground,
        (SmapPoint){ centre.x + (self->labels ? end * 0.25 * width : 0), centre.y });
    if (owner == SEA || (finer ? owner : self->groups[owner]) != cluster)
      return FALSE;
  }
  return TRUE;
}

static void
print_name (Atlas *self, guint cluster, gboolean finer, SmapPoint centre, const char *text,
            SmapStyle style)
{

  style.layer = SMAP_LAYER_LABELS + 1;
  if (!self->labels) {
    style.stroke = 0xffffffc8;
    style.stroke_width = (finer ? 0.2 : 0.3) * self->page.unit;
  }
  SmapMark *mark = smap_scene_add_text (self->scene, centre, text, &style);
  g_autofree char *id = g_strdup_printf ("%s:%u", finer ? "province-name" : "name", cluster + 1);
  smap_mark_identify (mark, "name", id, NULL);
  SmapBox box = smap_mark_bounds (mark);
  PrintedName name = { mark,
                       finer ? self->groups[cluster] : cluster,
                       centre,
                       { box.right - box.left, box.bottom - box.top } };
  g_array_append_val (self->lettered, box);
  g_array_append_val (self->names, name);
}

/* Takes the place in the cluster where its name can be largest, and of those the most central. */
static gboolean
place_name (Atlas *self, SmapClusters *clusters, guint cluster, const char *text, SmapStyle style)
{
  const guint *membership = smap_clusters_membership (clusters);
  SmapPoint middle, best = { 0 };
  SmapBox area = find_heartland (self, membership, cluster, &middle);
  SmapSize size = smap_text_measure (text, style.font, style.font_size);
  size.width += 0.4 * style.font_size;
  /* A name would hide a small heap of points, so it stands above it. */
  gboolean above = !self->labels && !self->has_countries &&
                   (area.right - area.left) * (area.bottom - area.top) < size.width * size.height;
  if (above)
    middle.y = area.top - 0.65 * size.height;
  area = (SmapBox){ area.left - size.height, area.top - size.height, area.right + size.height,
                    area.bottom + size.height };
  g_autofree SmapPoint *places = g_new (SmapPoint, SEARCH_STEPS * SEARCH_STEPS);
  for (int row = 0; row < SEARCH_STEPS; row++)
    for (int column = 0; column < SEARCH_STEPS; column++)
      places[row * SEARCH_STEPS + column] =
          (SmapPoint){ area.left + (area.right - area.left) * (column + 0.5) / SEARCH_STEPS,
                       area.top + (area.bottom - area.top) * (row + 0.5) / SEARCH_STEPS };
  g_autoptr (GArray) obstacles = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  for (guint i = 0; i < self->lettered->len; i++) {
    SmapBox box = g_array_index (self->lettered, SmapBox, i);
    if (box.right > area.left - size.width && box.left < area.right + size.width &&
        box.bottom > area.top - size.height && box.top < area.bottom + size.height)
      g_array_append_val (obstacles, box);
  }
  const double least = 0.62;
  double best_score = -INFINITY, best_room = 0,
         reach = plane_distance ((SmapPoint){ area.left, area.top },
                                 (SmapPoint){ area.right, area.bottom });
  for (int i = 0; i < SEARCH_STEPS * SEARCH_STEPS; i++) {
    double room = MIN (1, atlas_room_at (self, obstacles, places[i], size, least));
    double score = room - plane_distance (places[i], middle) / reach;
    if (room >= least && score > best_score &&
        (above ||
         is_at_home (self, clusters != self->clusters, cluster, places[i], room * size.width))) {
      best_score = score;
      best_room = room;
      best = places[i];
    }
  }
  style.font_size *= best_room;
  if (best_room > 0)
    print_name (self, cluster, clusters != self->clusters, best, text, style);
  return best_room > 0;
}

void
atlas_add_names (Atlas *self, SmapClusters *clusters)
{
  gboolean finer = clusters != self->clusters;
  double unit = self->page.unit / smap_scene_projection (self->scene).scale;
  double label_size = self->labels ? median_font_size (self->labels) : 0;
  for (guint cluster = 0; cluster < MIN (smap_clusters_count (clusters), MOST_NAMES); cluster++) {
    guint size = smap_clusters_size (clusters, cluster);
    if (finer && size == smap_clusters_size (self->clusters, self->groups[cluster]))
      continue; /* it is its whole country */
    SmapStyle style = {
      .font = finer ? "Lato Italic" : NAME_FONT,
      .font_size =
          self->labels ? heading_font_size (label_size, size)
          : finer      ? 0.9 * unit
                  : unit * MIN (0.8 + 2.2 * sqrt ((double) size / self->settlement.n_items), 1.6)
    };
    guint n_parts = self->labels ? heading_parts (size) : 2;
    for (gboolean placed = FALSE; n_parts > 0 && !placed; n_parts--) {
      g_autofree char *text = cluster_heading (clusters, cluster, n_parts, !finer);
      placed = !*text || place_name (self, clusters, cluster, text, style);
    }
  }
}
