/* Inflate (SMAP 4.5): shrink the labels, then grow them step by step while repulsion resolves the
 * overlaps that each step brings. O(n log n) a step. */

#include "inflation.h"

#include "common/plane/overlaps.h"

static void
repel (SmapPoint *centres, const SmapSize *boxes, PlanePair pair)
{
  SmapPoint *a = &centres[pair.a], *b = &centres[pair.b];
  double across = (boxes[pair.a].width + boxes[pair.b].width) / 2 - fabs (a->x - b->x);
  double down = (boxes[pair.a].height + boxes[pair.b].height) / 2 - fabs (a->y - b->y);
  if (across <= 0 || down <= 0)
    return;
  double push = 0.9 * copysign (MIN (across, down), across < down ? a->x - b->x : a->y - b->y);
  *(across < down ? &a->x : &a->y) += push;
  *(across < down ? &b->x : &b->y) -= push;
}

static void
resize (SmapSize *resized, const Placement *self, double factor)
{
  for (guint i = 0; i < self->length; i++)
    resized[i] = (SmapSize){ self->boxes[i].width * factor, self->boxes[i].height * factor };
}

gboolean
placement_inflate (Placement *self, SmapJob *job, GError **error)
{
  const int n_steps = 100, n_last_steps = 20;
  g_autofree SmapSize *boxes = g_new (SmapSize, self->length);
  placement_part_coincident (self, job);
  for (int step = -n_steps; step < n_last_steps; step++) {
    if (!smap_job_continue (job, (double) (step + n_steps) / (n_steps + n_last_steps), error))
      return FALSE;
    double size = 1.02 * pow (1.05, MIN (step, 0));
    resize (boxes, self, 1.5 * size);
    g_autoptr (GArray) pairs = plane_overlapping_pairs (self->centres, boxes, self->length);
    resize (boxes, self, size);
    for (guint i = 0; i < 30 * pairs->len; i++)
      repel (self->centres, boxes, g_array_index (pairs, PlanePair, i % pairs->len));
  }
  placement_scale_apart (self);
  return TRUE;
}
