#include "base/shared-private.h"

struct _SmapPositions {
  guint length;
  SmapPoint *points;
  SmapModel *model;
  SmapPositions *origin;
};

static void
clear (SmapPositions *self)
{
  g_free (self->points);
  smap_model_unref (self->model);
  smap_positions_unref (self->origin);
}

SMAP_DEFINE_SHARED (SmapPositions, smap_positions, clear)

SmapPositions *
smap_positions_new (const SmapPoint *points, guint length)
{
  SmapPositions *self = g_atomic_rc_box_new0 (SmapPositions);
  self->length = length;
  self->points = g_memdup2 (points, length * sizeof (SmapPoint));
  return self;
}

void
smap_positions_set_model (SmapPositions *self, SmapModel *model)
{
  g_return_if_fail (!self->model);
  self->model = smap_model_ref (model);
}

void
smap_positions_set_origin (SmapPositions *self, SmapPositions *origin)
{
  g_return_if_fail (!self->origin && origin != self && origin->length == self->length);
  self->origin = smap_positions_ref (origin);
}

guint
smap_positions_length (SmapPositions *self)
{
  return self->length;
}

const SmapPoint *
smap_positions_points (SmapPositions *self)
{
  return self->points;
}

SmapModel *
smap_positions_model (SmapPositions *self)
{
  return self->model;
}

SmapPositions *
smap_positions_origin (SmapPositions *self)
{
  return self->origin;
}
