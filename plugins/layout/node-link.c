#include "common/atlas/atlas.h"

typedef struct {
  int max_labels, max_links;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, max_labels, "The most labels to print when the items have no label boxes",
            .initial = 200),
  SMAP_INT (Params, max_links, "The most links to draw, strongest first", .initial = 50000),
};

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Atlas) atlas = atlas_new (data, NULL, NULL, job, error);
  if (!atlas)
    return NULL;
  atlas_add_links (atlas, p->max_links);
  atlas_add_items (atlas, 0.7);
  atlas_add_lettering (atlas, p->max_labels);
  return atlas_finish (atlas, "node-link");
}

SMAP_DEFINE_LAYOUT (Params, params, lay_out, .needs = SMAP_POSITIONS | SMAP_NETWORK,
                    .locate = atlas_locate,
                    .summary = "Draws the items as discs and their links as lines")
