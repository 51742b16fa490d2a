/* Frames the label of the heaviest item. Map layouts give an item's label the id label:ID. */
#include <smap.h>

typedef struct {
  SmapColour colour;
} Params;

static const SmapParam params[] = {
  SMAP_COLOUR (Params, colour, "The colour of the frame", .text = "#d62728"),
};

static SmapScene *
overlay (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  guint heaviest = 0;
  for (guint item = 1; item < smap_items_length (items); item++)
    if (smap_items_weight (items, item) > smap_items_weight (items, heaviest))
      heaviest = item;
  g_autofree char *id = smap_items_length (items)
                            ? g_strconcat ("label:", smap_items_id (items, heaviest), NULL)
                            : NULL;

  g_autoptr (SmapScene) scene = smap_scene_copy (smap_dataset_scene (data));
  SmapStyle style = { .stroke = p->colour, .stroke_width = 3, .layer = SMAP_LAYER_LABELS };
  for (guint i = 0; id && i < smap_scene_n_marks (scene); i++)
    if (g_strcmp0 (smap_mark_id (smap_scene_mark (scene, i)), id) == 0) {
      smap_scene_add_box (scene, smap_mark_bounds (smap_scene_mark (scene, i)), &style);
      return g_steal_pointer (&scene);
    }
  return smap_fail (error, SMAP_ERROR_INPUT, "the heaviest item has no label; draw a map first");
}

SMAP_DEFINE_OVERLAY (Params, params, overlay, .needs = SMAP_ITEMS,
                     .summary = "Frames the label of the heaviest item")
