#include "track.h"

static void
give_slot (Track *self, guint bin, const gboolean *is_used)
{
  self->slots[bin] = bin < self->ruler->n_bins || is_used[bin] ? self->n_slots++ : NO_SLOT;
}

Track *
track_new (const Axis *axis, guint direction, SmapColumn *column, gboolean nominal,
           SmapRecordSet *rows, GError **error)
{
  Ruler *ruler = ruler_new (axis, column, nominal, rows, error);
  if (!ruler)
    return NULL;
  Track *self = g_new (Track, 1);
  *self = (Track){ axis, ruler, direction, direction == AXIS_Y && !ruler->names };
  gboolean is_used[BIN_MISSING + 1] = { FALSE };
  for (guint node = 0; node < smap_column_length (column); node++)
    if (smap_record_set_contains (rows, node))
      is_used[ruler_bin (ruler, node)] = TRUE;
  give_slot (self, self->is_reversed ? BIN_ABOVE : BIN_BELOW, is_used);
  for (guint i = 0; i < ruler->n_bins; i++)
    give_slot (self, self->is_reversed ? ruler->n_bins - 1 - i : i, is_used);
  give_slot (self, self->is_reversed ? BIN_BELOW : BIN_ABOVE, is_used);
  give_slot (self, BIN_MISSING, is_used);
  track_add_ticks (self);
  return self;
}

void
track_free (Track *self)
{
  ruler_free (self->ruler);
  g_array_unref (self->ticks);
  g_array_unref (self->outer_ticks);
  g_free (self);
}

double
track_place (const Track *self, double bins)
{
  return self->is_reversed ? self->slots[0] + 1 - bins : self->slots[0] + bins;
}

double
track_place_value (const Track *self, double value)
{
  const Ruler *ruler = self->ruler;
  guint bin = 0;
  while (bin + 1 < ruler->n_bins && value >= ruler->edges[bin + 1])
    bin++;
  double low = axis_scale_apply (ruler->scale, ruler->edges[bin]);
  double high = axis_scale_apply (ruler->scale, ruler->edges[bin + 1]);
  double share = value <= ruler->edges[bin] ? 0
                 : value >= ruler->edges[bin + 1]
                     ? 1
                     : (axis_scale_apply (ruler->scale, value) - low) / (high - low);
  return track_place (self, bin + share);
}
