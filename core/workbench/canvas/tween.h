/* The scenes between two. Marks that have the same id move and change shape. A mark that only one
 * scene has grows out of, or shrinks into, its nearest ancestor that both have; or else is carried
 * along by the zoom between them, and fades. */
#pragma once

#include <smap.h>

typedef struct Tween Tween;

/* Each is seen through its own camera. @from may be NULL, for a view that is new. */
Tween *tween_new (SmapScene *from, SmapScene *to);
void tween_free (Tween *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Tween, tween_free)

/* A new scene in page units, from @from at 0 to @to at 1. Its marks have no ids or records. */
SmapScene *tween_scene (const Tween *self, double share);

/* The share of the way that is done at a share of the time. */
double slow_in_slow_out (double time);
