#pragma once

#include "../base/shared.h"
#include "mark.h"
#include "view.h"

/* A picture as a list of marks, free of any toolkit. */
SMAP_DECLARE_SHARED (SmapScene, smap_scene)

/* How the scene's coordinates lie on the page: page = offset + scale * point. */
typedef struct {
  double scale;
  SmapPoint offset;
} SmapProjection;

/* An empty scene, whose coordinates are those of the page. */
SmapScene *smap_scene_new (SmapView *view);
SmapScene *smap_scene_copy (SmapScene *self);

/* Scales the scene's coordinates, keeping shapes, so that @content is centred in and fills @frame,
 * a box on the page. */
void smap_scene_fit (SmapScene *self, SmapBox content, SmapBox frame);

/* Each returns the new mark (transfer none). Polygons and paths start with no lines. */
SmapMark *smap_scene_add_box (SmapScene *self, SmapBox box, const SmapStyle *style);
SmapMark *smap_scene_add_circle (SmapScene *self, SmapPoint centre, double radius,
                                 const SmapStyle *style);
SmapMark *smap_scene_add_wedge (SmapScene *self, SmapWedge wedge, const SmapStyle *style);
SmapMark *smap_scene_add_polygon (SmapScene *self, const SmapStyle *style);
SmapMark *smap_scene_add_path (SmapScene *self, const SmapStyle *style);
SmapMark *smap_scene_add_text (SmapScene *self, SmapPoint point, const char *text,
                               const SmapStyle *style);

/* Removes every mark of that role. */
void smap_scene_remove (SmapScene *self, const char *role);

/* The id and page of its view. */
const char *smap_scene_id (SmapScene *self);
SmapBox smap_scene_page (SmapScene *self);
SmapProjection smap_scene_projection (SmapScene *self);
guint smap_scene_n_marks (SmapScene *self);

/**
 * smap_scene_mark:
 *
 * Returns: (transfer none):
 */
SmapMark *smap_scene_mark (SmapScene *self, guint index);
