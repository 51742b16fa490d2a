/* No scale parts two boxes with one centre. So each heap of centres is first laid out on Vogel's
 * sunflower spiral, which unlike random noise leaves no pair much closer than the others.
 * O(n log n). */

#include "placement.h"

#include "common/plane/nearest.h"

#define GOLDEN_ANGLE 2.399963229728653

/* Centres coincide when they are within this share of a label's size. */
#define TOLERANCE 1e-7

/* How far a heap may spread towards the next. */
#define SHARE_OF_GAP 0.4

typedef struct {
  SmapPoint cell;
  guint item;
} Member;

static int
compare_members (const void *one, const void *other)
{
  const Member *a = one, *b = other;
  if (a->cell.x != b->cell.x)
    return a->cell.x < b->cell.x ? -1 : 1;
  if (a->cell.y != b->cell.y)
    return a->cell.y < b->cell.y ? -1 : 1;
  return (a->item > b->item) - (a->item < b->item);
}

static Member *
sort_into_cells (const Placement *self)
{
  SmapSize mean = placement_mean_box (self);
  double side = MAX (TOLERANCE * (mean.width + mean.height), 1e-200);
  Member *members = g_new (Member, self->length);
  for (guint i = 0; i < self->length; i++)
    members[i] =
        (Member){ { round (self->centres[i].x / side), round (self->centres[i].y / side) }, i };
  qsort (members, self->length, sizeof *members, compare_members);
  return members;
}

static void
spread_heap (Placement *self, const Member *members, guint n_members, double room)
{
  double area = 0;
  for (guint i = 0; i < n_members; i++) {
    SmapSize box = self->boxes[members[i].item];
    area += box.width * box.height + 0.01 * (box.width * box.width + box.height * box.height);
  }
  SmapPoint centre = self->centres[members[0].item];
  /* A smaller spiral would be lost in rounding. */
  double least = 8 * DBL_EPSILON * sqrt (n_members) * (fabs (centre.x) + fabs (centre.y));
  double radius = fmax (fmin (sqrt (area / G_PI), room), least);
  for (guint i = 0; i < n_members; i++) {
    double distance = radius * sqrt ((i + 0.5) / n_members), angle = i * GOLDEN_ANGLE;
    self->centres[members[i].item] =
        (SmapPoint){ centre.x + distance * sin (angle), centre.y - distance * cos (angle) };
  }
}

void
placement_part_coincident (Placement *self)
{
  if (self->length < 2)
    return;
  g_autofree Member *members = sort_into_cells (self);
  g_autofree SmapPoint *places = g_new0 (SmapPoint, self->length);
  g_autofree guint *starts = g_new0 (guint, self->length + 1);
  guint n_heaps = 0;
  for (guint i = 0; i < self->length; i++) {
    if (i > 0 && members[i].cell.x == members[i - 1].cell.x &&
        members[i].cell.y == members[i - 1].cell.y)
      continue;
    places[n_heaps] = self->centres[members[i].item];
    starts[n_heaps++] = i;
  }
  starts[n_heaps] = self->length;

  g_autofree guint *next = n_heaps > 1 ? plane_nearest (places, n_heaps, 1) : NULL;
  for (guint heap = 0; heap < n_heaps; heap++) {
    double gap = next ? plane_distance (places[heap], places[next[heap]]) : INFINITY;
    guint n_members = starts[heap + 1] - starts[heap];
    if (n_members > 1)
      spread_heap (self, members + starts[heap], n_members, SHARE_OF_GAP * gap);
  }
}
