/* The items' labels and the clusters' names. No two pieces of text ever overlap. */
#include "atlas.h"
#include "names.h"
#include "room.h"

enum {
  LONGEST_LABEL = 44, /* characters, where there are no label boxes */
  USUAL_LABEL = 16,
};

#define SMALLEST_LABEL 10.5 /* pixels, likewise */

void
atlas_print_label (Atlas *self, guint item, SmapPoint centre, const char *text, SmapStyle style)
{
  const Geography *geography = self->geography;
  SmapColour ink = geography->has_countries || !smap_dataset_clusters (self->data) ||
                           smap_view_scores (self->view)
                       ? INK
                       : geography->tints[geography->membership[item]].ink;
  double emphasis = self->match[item] > 0 ? self->emphasis[item] : 0;
  style.fill = smap_colour_with_opacity (ink, 0.25 + 0.75 * emphasis);
  style.layer = SMAP_LAYER_LABELS;
  if (!geography->has_countries || !geography->labels) { /* a halo, against discs and links */
    style.stroke = geography->labels ? 0xffffffa8 : 0xffffffe6;
    double at_rest = 0.16 * style.font_size * smap_scene_projection (self->scene).scale;
    style.stroke_width = CLAMP (self->page.unit / 4, at_rest, at_rest * self->zoom);
  }
  SmapMark *mark = smap_scene_add_text (self->scene, centre, text, &style);
  g_autofree char *id = g_strconcat ("label:", smap_items_id (geography->items, item), NULL);
  g_autofree char *parent = atlas_item_id (geography->items, item);
  smap_mark_identify (mark, "label", id, parent);
}

void
atlas_print_name (Atlas *self, const PlacedName *name)
{
  const Geography *geography = self->geography;
  guint cluster = name->is_finer ? geography->groups[name->cluster] : name->cluster;
  SmapStyle style = { .fill = geography->tints[cluster].ink,
                      .layer = SMAP_LAYER_LABELS + 1,
                      .font = name->is_finer ? FINER_NAME_FONT : NAME_FONT,
                      .font_size = name->font_size };
  if (!geography->labels) {
    style.stroke = 0xffffffc8;
    style.stroke_width = (name->is_finer ? 0.2 : 0.3) * self->page.unit;
  }
  g_autofree char *parent = atlas_cluster_id (self, cluster),
                  *id = g_strdup_printf ("%s:%u", name->is_finer ? "province-name" : "name",
                                         name->cluster + 1);
  smap_mark_identify (smap_scene_add_text (self->scene, name->centre, name->text, &style), "name",
                      id, parent);
}

gboolean
atlas_shows_name (const Atlas *self, const PlacedName *name)
{
  const Geography *geography = self->geography;
  const guint *membership =
      name->is_finer ? geography->settlement.membership : geography->membership;
  for (guint item = 0; !geography->has_countries && item < geography->settlement.n_items; item++)
    if (membership[item] == name->cluster && self->shown[item] > 0)
      return TRUE;
  return geography->has_countries;
}

static int
more_wanted_first (gconstpointer a, gconstpointer b, gpointer atlas)
{
  const Atlas *self = atlas;
  guint first = *(const guint *) a, second = *(const guint *) b;
  double lead =
      self->emphasis[first] * self->match[first] - self->emphasis[second] * self->match[second];
  return (lead < 0) - (lead > 0);
}

GArray *
atlas_rank_items (const Atlas *self)
{
  GArray *order = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < self->geography->settlement.n_items; i++)
    if (self->shown[self->geography->by_weight[i]] > 0)
      g_array_append_val (order, self->geography->by_weight[i]);
  if (smap_view_selection (self->view) || smap_view_scores (self->view))
    g_array_sort_with_data (order, more_wanted_first, (gpointer) self); /* stable */
  return order;
}

static void
add_boxed_labels (Atlas *self)
{
  const Geography *geography = self->geography;
  const Settlement *place = &geography->settlement;
  /* The names were placed among these, so what a filter hides makes no room for others. */
  g_autofree gboolean *has_room = room_share_out (place->points, place->boxes, place->n_items,
                                                  geography->by_weight, place->n_items);
  guint n_left_out = 0;
  for (guint i = 0; i < place->n_items; i++) {
    guint item = geography->by_weight[i];
    n_left_out += !has_room[item];
    if (has_room[item] && self->shown[item] > 0)
      atlas_print_label (
          self, item, place->points[item], smap_items_label (geography->items, item),
          (SmapStyle){ .font = smap_labels_font (geography->labels),
                       .font_size = smap_labels_font_size (geography->labels, item) });
  }
  if (n_left_out > 0)
    smap_job_warn (
        self->job,
        "%u labels overlap heavier ones and are left out; add an overlap step to print them all",
        n_left_out);
}

/* Returns the boxes of the names. Among bare points they hardly grow as the camera closes in. */
static GArray *
add_names (Atlas *self)
{
  const GArray *names = geography_names (self->geography, self->scene);
  double shrinking = self->geography->labels ? 1 : pow (self->zoom, -0.85);
  GArray *boxes = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  for (guint i = 0; i < names->len; i++) {
    PlacedName name = g_array_index (names, PlacedName, i);
    if (!atlas_shows_name (self, &name))
      continue;
    name.font_size *= shrinking;
    atlas_print_name (self, &name);
    SmapBox box =
        smap_mark_bounds (smap_scene_mark (self->scene, smap_scene_n_marks (self->scene) - 1));
    g_array_append_val (boxes, box);
  }
  return boxes;
}

/* The items in @frame that deserve a label, the most deserving first. */
static GArray *
list_candidates (const Atlas *self, SmapBox frame, guint most)
{
  GArray *order = atlas_rank_items (self);
  guint *items = (guint *) order->data, n_seen = 0, n_wanted = 0;
  for (guint i = 0; i < order->len; i++) {
    SmapPoint at = self->geography->settlement.points[items[i]];
    if (at.x < frame.left || at.x > frame.right || at.y < frame.top || at.y > frame.bottom)
      continue;
    n_wanted += self->emphasis[items[i]] * self->match[items[i]] > 0;
    items[n_seen++] = items[i];
  }
  /* No title stands for many documents, so a few would only mislead. */
  if (smap_items_kind (self->geography->items) == SMAP_ITEMS_DOCUMENTS && n_seen > most)
    n_seen = n_wanted > most ? 0 : n_wanted;
  return g_array_set_size (order, n_seen);
}

static void
add_labels_that_fit (Atlas *self, GArray *taken, guint most)
{
  static const SmapPoint shifts[] = { { 0, 0 }, { 0, -0.7 }, { 0, 0.7 }, { 0.5, 0 }, { -0.5, 0 } };
  const Geography *geography = self->geography;
  SmapBox frame = frame_in_scene (self->scene, smap_view_camera (self->view));
  g_autoptr (GArray) order = list_candidates (self, frame, most);
  double size =
      MAX ((geography->settlement.n_items > 60 ? 0.8 : 1.05) * self->page.unit, SMALLEST_LABEL) /
      smap_scene_projection (self->scene).scale / self->zoom;
  /* One point among many that are alike would be lost under its label. */
  guint first_shift = smap_items_kind (geography->items) == SMAP_ITEMS_DOCUMENTS &&
                      geography->settlement.n_items > most;
  /* On a small page the text is larger in proportion. */
  double allowed = most * pow (self->page.measure / self->page.unit, 2);
  /* In a crowd a long label counts for several, or titles would hide the network. */
  gboolean is_crowded = order->len > most;
  for (guint i = 0; i < MIN (order->len, 4 * (gsize) most) && allowed > 0; i++) {
    guint item = g_array_index (order, guint, i);
    const char *label = smap_items_label (geography->items, item);
    g_autofree char *start =
        g_utf8_substring (label, 0, MIN (g_utf8_strlen (label, -1), LONGEST_LABEL));
    g_autofree char *text = g_strconcat (start, strlen (start) < strlen (label) ? "…" : "", NULL);
    SmapSize needed = smap_text_measure (text, NULL, size);
    for (guint j = first_shift; j < G_N_ELEMENTS (shifts); j++) {
      SmapPoint centre = geography->settlement.points[item];
      centre = (SmapPoint){ centre.x + shifts[j].x * needed.width,
                            centre.y + shifts[j].y * needed.height };
      if (!(room_at (frame, taken, centre, needed, 1.05) >= 1.05))
        continue;
      atlas_print_label (self, item, centre, text, (SmapStyle){ .font_size = size });
      SmapBox box = smap_box_around (&centre, &needed, 1);
      g_array_append_val (taken, box);
      allowed -= is_crowded ? MAX (1, (double) g_utf8_strlen (text, -1) / USUAL_LABEL) : 1;
      break;
    }
  }
}

void
atlas_add_lettering (Atlas *self, guint most)
{
  gboolean has_boxes = self->geography->labels != NULL;
  if (has_boxes && atlas_add_legible_labels (self))
    return;
  if (has_boxes)
    add_boxed_labels (self);
  else
    smap_scene_follow (self->scene, SMAP_FOLLOWS_CAMERA);
  g_autoptr (GArray) taken = add_names (self);
  if (!has_boxes)
    add_labels_that_fit (self, taken, most);
}
