/* Hit testing: the marks of one scene that the reader can point at. A label, or any other mark that
 * says nothing by itself, stands for its parent. All points are on the page. */
#pragma once

#include "shapes.h"

typedef enum {
  HIT_TO_ACT,  /* marks with records or a behaviour */
  HIT_TO_READ, /* also those that have only a tooltip */
} HitPurpose;

typedef struct Targets Targets;

Targets *targets_new (SmapScene *scene);
void targets_free (Targets *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Targets, targets_free)

/* Looks through the camera of @scene from now on. FALSE if that has other marks. */
gboolean targets_follow (Targets *self, SmapScene *scene);

/* Each gives NULL where there is no such mark. Lines and small discs are hit from nearby too. */
SmapMark *targets_at (const Targets *self, SmapPoint point, HitPurpose purpose);
SmapMark *targets_find (const Targets *self, const char *id);

/* What is seen of @mark: itself or, if it is invisible, its label. */
SmapMark *targets_body (const Targets *self, SmapMark *mark);

/* A whole pixel at which a click hits @mark, if there is one. */
gboolean targets_locate (const Targets *self, SmapMark *mark, SmapPoint *point);

/* The marks that are in view and can be acted on, each once, in the scene's order. */
GPtrArray *targets_in_view (const Targets *self);

/* Adds the records of the innermost marks whose middles are in the ring. */
void targets_gather (const Targets *self, const SmapPoint *ring, guint n_points,
                     SmapRecordSet *rows);

gboolean mark_has_records (SmapMark *mark);
