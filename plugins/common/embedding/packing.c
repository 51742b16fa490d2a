/* Packs groups in a spiral. The shore is how far the ground is taken in each direction from the
 * origin; at first it is the first group's convex hull, so that nothing lands in a gap of that
 * group and seems to belong there. Each further group is a disc that slides in along a ray until it
 * meets the shore, beside the disc before it. Cost: linear in the points. */
#include "packing.h"

#define HULL_SIDES 48

typedef struct {
  double *reach;
  guint n_rays;
  double step; /* the angle between rays */
} Shore;

static void
trace_hull (Shore *shore, const SmapPoint *points, guint n, double margin)
{
  for (guint ray = 0; ray < shore->n_rays; ray++)
    shore->reach[ray] = INFINITY;
  for (guint side = 0; side < HULL_SIDES; side++) {
    double angle = 2 * G_PI * side / HULL_SIDES, x = cos (angle), y = sin (angle), support = 0;
    for (guint i = 0; i < n; i++)
      support = MAX (support, points[i].x * x + points[i].y * y);
    for (guint ray = 0; ray < shore->n_rays; ray++) {
      double along = cos (ray * shore->step - angle);
      if (along > 0)
        shore->reach[ray] = MIN (shore->reach[ray], (support + margin) / along);
    }
  }
}

static double *
reach_at (const Shore *shore, gint64 ray)
{
  return &shore->reach[(ray + shore->n_rays) % shore->n_rays];
}

/* How many rays on each side of its own cross a disc at that distance. */
static int
half_width (const Shore *shore, double distance, double radius)
{
  return (int) ceil (asin (MIN (radius / distance, 1)) / shore->step);
}

/* The least distance along @ray at which a disc clears the shore. */
static double
landing (const Shore *shore, gint64 ray, double radius)
{
  double distance = *reach_at (shore, ray) + radius;
  int width = half_width (shore, distance, radius);
  for (int turn = -width; turn <= width; turn++) {
    double reach = *reach_at (shore, ray + turn), aside = reach * sin (turn * shore->step);
    if (fabs (aside) < radius)
      distance = fmax (distance,
                       reach * cos (turn * shore->step) + sqrt (radius * radius - aside * aside));
  }
  return distance;
}

static void
extend (Shore *shore, gint64 ray, double distance, double radius)
{
  int width = half_width (shore, distance, radius);
  for (int turn = -width; turn <= width; turn++) {
    double *reach = reach_at (shore, ray + turn), aside = distance * sin (turn * shore->step);
    if (fabs (aside) < radius)
      *reach = fmax (*reach,
                     distance * cos (turn * shore->step) + sqrt (radius * radius - aside * aside));
  }
}

void
pack_groups (SmapPoint *points, const guint *starts, guint n_groups, double spacing)
{
  if (n_groups < 2)
    return;
  /* Enough that several rays cross a single point's disc, even on the outermost ring. */
  guint n_rays = 720 + 64 * (guint) sqrt (starts[n_groups]);
  g_autofree double *reach = g_new0 (double, n_rays);
  Shore shore = { reach, n_rays, 2 * G_PI / n_rays };
  trace_hull (&shore, points, starts[1], starts[1] > 1 ? spacing : spacing / 2);

  gint64 ray = 0;
  for (guint other = 1; other < n_rays; other++)
    if (reach[other] < reach[ray])
      ray = other;
  for (guint group = 1; group < n_groups; group++) {
    double radius = 0;
    for (guint i = starts[group]; i < starts[group + 1]; i++)
      radius = fmax (radius, hypot (points[i].x, points[i].y));
    radius += radius > 0 ? 0.75 * spacing : spacing / 2;
    if (group > 1)
      ray += half_width (&shore, *reach_at (&shore, ray + 1) + radius, radius);
    double distance = landing (&shore, ray, radius);
    extend (&shore, ray, distance, radius);
    for (guint i = starts[group]; i < starts[group + 1]; i++) {
      points[i].x += distance * cos (ray * shore.step);
      points[i].y += distance * sin (ray * shore.step);
    }
    ray += half_width (&shore, distance, radius);
  }
}
