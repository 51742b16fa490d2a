/* Uniform scaling, the one move that keeps a layout's shape exactly. */

#include "placement.h"

#include "common/plane/nearest.h"
#include "common/plane/overlaps.h"
#include "order/comparators.h"

SmapPoint *
placement_copy_centres (const Placement *self)
{
  return g_memdup2 (self->centres, self->length * sizeof (SmapPoint));
}

double
placement_label_area (const Placement *self)
{
  double area = 0;
  for (guint i = 0; i < self->length; i++)
    area += self->boxes[i].width * self->boxes[i].height;
  return area;
}

SmapSize
placement_mean_box (const Placement *self)
{
  SmapSize mean = { 0, 0 };
  for (guint i = 0; i < self->length; i++) {
    mean.width += self->boxes[i].width / self->length;
    mean.height += self->boxes[i].height / self->length;
  }
  return mean;
}

double
placement_overlap_factor (const Placement *self, PlanePair pair)
{
  SmapPoint a = self->centres[pair.a], b = self->centres[pair.b];
  double width = (self->boxes[pair.a].width + self->boxes[pair.b].width) / 2;
  double height = (self->boxes[pair.a].height + self->boxes[pair.b].height) / 2;
  if (width == 0 || height == 0)
    return 0;
  double across = width / fabs (a.x - b.x), down = height / fabs (a.y - b.y);
  return MIN (across, down);
}

double
placement_clearing_factor (const Placement *self, double share)
{
  if (self->length < 2)
    return 0;
  guint k = MIN (6, self->length - 1);
  g_autofree guint *nearest = plane_nearest (self->centres, self->length, k);
  g_autofree double *factors = g_new0 (double, self->length);
  for (guint i = 0; i < self->length; i++)
    for (guint rank = 0; rank < k; rank++)
      factors[i] =
          fmax (factors[i], placement_overlap_factor (self, plane_pair (i, nearest[i * k + rank])));
  qsort (factors, self->length, sizeof *factors, compare_doubles);
  return factors[(guint) (share * (self->length - 1))];
}

double
placement_coverage_factor (const Placement *self, double coverage)
{
  SmapBox box = smap_box_around (self->centres, NULL, self->length);
  double side = MAX (box.right - box.left, box.bottom - box.top);
  SmapSize mean = placement_mean_box (self);
  double room = placement_label_area (self) / coverage - mean.width * mean.height;
  if (side == 0 || room <= 0)
    return 1;
  /* The new side s solves (s width + mean.width) (s height + mean.height) = area / coverage, in
   * the form that also holds for centres on a line. */
  double width = (box.right - box.left) / side, height = (box.bottom - box.top) / side;
  double linear = width * mean.height + height * mean.width;
  double factor = 2 * room / (linear + sqrt (linear * linear + 4 * width * height * room)) / side;
  return isfinite (factor) ? factor : 1;
}

void
placement_scale (Placement *self, double factor)
{
  if (factor == 1)
    return;
  SmapBox box = smap_box_around (self->centres, NULL, self->length);
  SmapPoint middle = { (box.left + box.right) / 2, (box.top + box.bottom) / 2 };
  for (guint i = 0; i < self->length; i++)
    self->centres[i] = (SmapPoint){ middle.x + factor * (self->centres[i].x - middle.x),
                                    middle.y + factor * (self->centres[i].y - middle.y) };
}

/* Crowded boxes have too many overlapping pairs to list. Their nearest neighbours tell most of the
 * factor, and leave few pairs for the next round. */
static double
greatest_overlap_factor (const Placement *self)
{
  double factor = placement_clearing_factor (self, 1);
  if (factor > 2)
    return factor;
  g_autoptr (GArray) pairs = plane_overlapping_pairs (self->centres, self->boxes, self->length);
  for (guint i = 0; i < pairs->len; i++)
    factor = fmax (factor, placement_overlap_factor (self, g_array_index (pairs, PlanePair, i)));
  return factor;
}

gboolean
placement_scale_apart (Placement *self, SmapJob *job, GError **error)
{
  /* The margin grows until it outweighs the rounding of the coordinates. */
  double margin = 1e-9;
  for (int round = 0; round < 16; round++) {
    if (plane_count_overlaps (self->centres, self->boxes, self->length) == 0)
      return TRUE;
    if (!smap_job_continue (job, -1, error))
      return FALSE;
    double factor = greatest_overlap_factor (self);
    if (factor < 1e50)
      placement_scale (self, factor * (1 + margin));
    else
      placement_part_coincident (self);
    margin *= 8;
  }
  smap_fail (error, SMAP_ERROR_INPUT,
             "the label boxes are too small to be told apart at coordinates this large; "
             "move the positions nearer to 0, or enlarge the boxes");
  return FALSE;
}
