#include "placement.h"

#include "common/plane/nearest.h"
#include "common/plane/overlaps.h"

void
placement_scale (Placement *self, double factor)
{
  SmapBox box = smap_box_around (self->centres, NULL, self->length);
  SmapPoint middle = { (box.left + box.right) / 2, (box.top + box.bottom) / 2 };
  for (guint i = 0; i < self->length; i++)
    self->centres[i] = (SmapPoint){ middle.x + factor * (self->centres[i].x - middle.x),
                                    middle.y + factor * (self->centres[i].y - middle.y) };
}

double
placement_overlap_factor (const Placement *self, PlanePair pair)
{
  SmapPoint a = self->centres[pair.a], b = self->centres[pair.b];
  SmapSize one = self->boxes[pair.a], other = self->boxes[pair.b];
  return fmin ((one.width + other.width) / 2 / fabs (a.x - b.x),
               (one.height + other.height) / 2 / fabs (a.y - b.y));
}

void
placement_part_coincident (Placement *self, SmapJob *job)
{
  SmapRandom random = smap_job_random (job, 0);
  for (guint i = 0; i < self->length; i++) {
    double reach = 1e-3 * (self->boxes[i].width + self->boxes[i].height);
    self->centres[i].x += reach * smap_random_normal (&random);
    self->centres[i].y += reach * smap_random_normal (&random);
  }
}

void
placement_scale_apart (Placement *self)
{
  g_autoptr (GArray) pairs = plane_overlapping_pairs (self->centres, self->boxes, self->length);
  double factor = 1;
  for (guint i = 0; i < pairs->len; i++)
    factor = fmax (factor, placement_overlap_factor (self, g_array_index (pairs, PlanePair, i)));
  placement_scale (self, factor * (1 + 1e-9));
}
