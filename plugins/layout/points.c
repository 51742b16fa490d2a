#include "common/atlas/atlas.h"

typedef struct {
  int max_labels;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, max_labels, "The most labels to print when the items have no label boxes",
            .initial = 200),
};

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Atlas) atlas = atlas_new (data, NULL, NULL, job, error);
  if (!atlas)
    return NULL;
  atlas_add_items (atlas, 1);
  atlas_add_lettering (atlas, p->max_labels);
  return atlas_finish (atlas, "points");
}

SMAP_DEFINE_LAYOUT (Params, params, lay_out, .needs = SMAP_POSITIONS, .locate = atlas_locate,
                    .summary = "Draws each item as a disc, sized by weight and coloured by cluster")
