#pragma once

#include "../base/shared.h"
#include "control.h"
#include "mark.h"
#include "view.h"

/* A picture as a list of marks, free of any toolkit. */
SMAP_DECLARE_SHARED (SmapScene, smap_scene)

/* How the scene's coordinates lie on the page: page = offset + scale * point. */
typedef struct {
  double scale;
  SmapPoint offset;
} SmapProjection;

typedef enum {
  SMAP_FOLLOWS_POINTER = 1 << 0,
  SMAP_FOLLOWS_CAMERA = 1 << 1,
} SmapFollows;

/* An empty scene, whose coordinates are those of the page. */
SmapScene *smap_scene_new (SmapView *view);
SmapScene *smap_scene_copy (SmapScene *self);

/* The part of the page in which marks that are not `on_page` are seen, and are panned and zoomed.
 * It is all of the view's page until it is set. */
void smap_scene_set_frame (SmapScene *self, SmapBox frame);

/* Asks for the layout to run again when the pointer moves, or once the camera has come to rest.
 * Otherwise the host moves the camera over the same marks. */
void smap_scene_follow (SmapScene *self, SmapFollows follows);

/* The strings are copied. */
void smap_scene_add_control (SmapScene *self, const SmapControl *control);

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
SmapBox smap_scene_frame (SmapScene *self);
SmapCamera smap_scene_camera (SmapScene *self);

/* As it was fitted, whatever the camera. */
SmapProjection smap_scene_projection (SmapScene *self);

/* As it is painted through @camera. */
SmapProjection smap_scene_projection_through (SmapScene *self, SmapCamera camera);

guint smap_scene_n_marks (SmapScene *self);

/**
 * smap_scene_mark:
 *
 * Returns: (transfer none):
 */
SmapMark *smap_scene_mark (SmapScene *self, guint index);
