/* Label boxes on a page that is too small for them. The labels that matter most grow until they can
 * be read, and those that they would cover wait for a closer view. The choice depends on the zoom
 * and not on where the camera is, so labels stay put while the reader pans. */
#include "atlas.h"
#include "room.h"

/* In pixels. Labels are packed so tightly that any growth puts half of them off, so they grow only
 * once they are well under the size that they then get. */
#define TOO_SMALL 7.5
#define LEGIBLE 9.5

/* How much a text of @size must grow. Larger ones grow less, but stay the larger. */
static double
growth_of (double size, double smallest, double pixel)
{
  return size > 0 ? MAX (1, LEGIBLE * pixel * pow (size / smallest, 0.4) / size) : 1;
}

static double
smallest_font_size (SmapLabels *labels)
{
  double smallest = INFINITY;
  for (guint item = 0; item < smap_labels_length (labels); item++)
    if (smap_labels_font_size (labels, item) > 0)
      smallest = MIN (smallest, smap_labels_font_size (labels, item));
  return smallest;
}

/* On a screen the reader can zoom in for the rest. A file is expected to have them all. */
static gboolean
is_wanted (Atlas *self)
{
  gboolean on =
      smap_view_switch (self->view, "legible", smap_dataset_note (self->data, "live") != NULL);
  smap_scene_add_control (self->scene, &(SmapControl){ SMAP_CONTROL_SWITCH, "legible", NULL,
                                                       "Only labels that can be read", .on = on });
  return on;
}

/* Moves a box that has grown over the edge of @frame back in. */
static void
grow (SmapPoint *centre, SmapSize *size, double factor, SmapBox frame)
{
  *size = (SmapSize){ factor * size->width, factor * size->height };
  centre->x = MAX (MIN (centre->x, frame.right - size->width / 2), frame.left + size->width / 2);
  centre->y = MAX (MIN (centre->y, frame.bottom - size->height / 2), frame.top + size->height / 2);
}

static void
add_grown_labels (Atlas *self, double smallest, double pixel)
{
  const Geography *geography = self->geography;
  /* The names follow the items in these arrays, and come before them in the order. */
  const GArray *names = geography->names;
  guint n_items = geography->settlement.n_items, n_boxes = n_items + names->len;
  g_autofree SmapPoint *centres = g_new (SmapPoint, n_boxes);
  g_autofree SmapSize *sizes = g_new (SmapSize, n_boxes);
  g_autofree double *font_sizes = g_new (double, n_boxes);
  g_autoptr (GArray) order = atlas_rank_items (self);
  SmapBox frame = frame_in_scene (self->scene, SMAP_CAMERA_AT_REST);
  for (guint i = n_boxes; i-- > 0;) {
    PlacedName text =
        i >= n_items ? g_array_index (names, PlacedName, i - n_items)
                     : (PlacedName){ .centre = geography->settlement.points[i],
                                     .size = geography->settlement.boxes[i],
                                     .font_size = smap_labels_font_size (geography->labels, i) };
    centres[i] = text.centre;
    sizes[i] = text.size;
    font_sizes[i] = text.font_size;
    double growth = growth_of (font_sizes[i], smallest, pixel);
    font_sizes[i] *= growth;
    if (growth > 1)
      grow (centres + i, sizes + i, growth, frame);
    /* Labels that have grown towards each other would read as one. */
    sizes[i].width += font_sizes[i] / 2;
    if (i >= n_items && atlas_shows_name (self, &text))
      g_array_prepend_val (order, i);
  }
  g_autofree gboolean *has_room =
      room_share_out (centres, sizes, n_boxes, (const guint *) order->data, order->len);
  for (guint i = 0; i < n_boxes; i++) {
    if (i < n_items)
      self->is_put_off[i] = !has_room[i];
    if (has_room[i] && i < n_items) {
      atlas_print_label (
          self, i, centres[i], smap_items_label (geography->items, i),
          (SmapStyle){ .font = smap_labels_font (geography->labels), .font_size = font_sizes[i] });
    } else if (has_room[i]) {
      PlacedName name = g_array_index (names, PlacedName, i - n_items);
      name.centre = centres[i];
      name.font_size = font_sizes[i];
      atlas_print_name (self, &name);
    }
  }
}

gboolean
atlas_add_legible_labels (Atlas *self)
{
  const Geography *geography = self->geography;
  double smallest = smallest_font_size (geography->labels),
         pixel = 1 / smap_scene_projection (self->scene).scale;
  /* Boxes that came with the input are shown as they are. */
  if (smap_dataset_note (self->data, "given-boxes") || !is_wanted (self) ||
      smallest >= TOO_SMALL * pixel) {
    self->zoom = 1;
    return FALSE;
  }
  smap_scene_follow (self->scene, SMAP_FOLLOWS_CAMERA);
  pixel /= self->zoom;
  if (smallest < TOO_SMALL * pixel)
    add_grown_labels (self, smallest, pixel);
  return smallest < TOO_SMALL * pixel;
}
