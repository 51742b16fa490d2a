/* What a map's scene lacks for the page to switch to its other renderings, or its overlays off. */
#pragma once

#include <smap.h>

/* Whether the scene shows the dataset's items at their positions. */
gboolean scene_is_map (SmapScene *scene, SmapDataset *data);

/* A new scene in the same coordinates. The page takes each role from it rather than from @scene.
 * @notices gets a sentence if there are too many links for all to be in it. */
SmapScene *spares_new (SmapScene *scene, SmapDataset *data, GPtrArray *notices, SmapJob *job,
                       GError **error);
