#include "ground.h"

#include "common/plane/nearest.h"
#include "common/plane/pair.h"
#include "order/comparators.h"

#include <stdlib.h>

enum {
  CELLS_ACROSS = 460,
  ROUNDING_RADIUS = 4,
  ROUNDING_PASSES = 2
};

static const double under_item = 0.75; /* cells */

typedef struct {
  const Settlement *settlement;
  Ground *ground;
  guint *nearest; /* item */

} Survey;

void
ground_free (Ground *self)
{
  g_free (self->owners);
  g_free (self->distances);
  g_free (self);
}

/* How far the land reaches beyond the items: far enough to close the usual gap between them. */
static double
choose_reach (const Settlement *settlement, double extent)
{
  guint n = settlement->n_items, k = MIN (3, n - 1);
  g_autofree guint *nearest = k > 0 ? plane_nearest (settlement->points, n, k) : NULL;
  g_autofree double *gaps = g_new0 (double, n);
  for (guint i = 0; i < n; i++) {
    if (nearest)
      gaps[i] =
          0.6 * plane_distance (settlement->points[i], settlement->points[nearest[i * k + k - 1]]);
    if (settlement->boxes)
      gaps[i] = MAX (0.6 * gaps[i], 1.5 * settlement->boxes[i].height);
  }
  qsort (gaps, n, sizeof (double), compare_doubles);
  double reach = CLAMP (gaps[n * 2 / 3], extent / 70, extent / 4);
  return reach > 0 ? reach : 1;
}

static void
offer (const Survey *survey, guint x, guint y, guint item)
{
  gsize cell = (gsize) y * survey->ground->width + x;
  if (item == SEA || item == survey->nearest[cell])
    return;
  SmapPoint centre = ground_centre (survey->ground, x, y), point = survey->settlement->points[item];
  SmapSize box = survey->settlement->boxes ? survey->settlement->boxes[item] : (SmapSize){ 0 };
  double dx = MAX (0, fabs (centre.x - point.x) - box.width / 2);
  double dy = MAX (0, fabs (centre.y - point.y) - box.height / 2);
  float distance = (float) (sqrt (dx * dx + dy * dy) / survey->ground->step);
  if (distance < survey->ground->distances[cell]) {
    survey->ground->distances[cell] = distance;
    survey->nearest[cell] = item;
  }
}

/* Each cell asks its neighbours for their nearest item, in sweeps from all four corners. */
static void
find_nearest (const Survey *survey)
{
  const Ground *ground = survey->ground;
  guint width = ground->width, height = ground->height;
  for (gsize cell = 0; cell < (gsize) width * height; cell++) {
    survey->nearest[cell] = SEA;
    survey->ground->distances[cell] = INFINITY;
  }
  for (guint item = 0; item < survey->settlement->n_items; item++) {
    SmapPoint point = survey->settlement->points[item];
    offer (survey, MIN ((guint) ((point.x - ground->corner.x) / ground->step), width - 1),
           MIN ((guint) ((point.y - ground->corner.y) / ground->step), height - 1), item);
  }
  for (int sweep = 0; sweep < 4; sweep++)
    for (guint row = 0; row < height; row++)
      for (guint column = 0; column < width; column++) {
        guint x = sweep % 2 ? width - 1 - column : column, y = sweep % 3 ? height - 1 - row : row;
        if (column > 0)
          offer (survey, x, y, survey->nearest[y * width + (sweep % 2 ? x + 1 : x - 1)]);
        if (row > 0)
          offer (survey, x, y, survey->nearest[(sweep % 3 ? y + 1 : y - 1) * width + x]);
      }
}

/* Smooth noise from -1 to 1, with features one unit across. */
static double
noise_at (guint64 seed, double x, double y)
{
  double across = x - floor (x), down = y - floor (y), sum = 0;
  across *= across * (3 - 2 * across);
  down *= down * (3 - 2 * down);
  for (int corner = 0; corner < 4; corner++) {
    SmapRandom random = { seed + ((guint64) x + corner % 2) * 0x632be59bd9b4e019U +
                          ((guint64) y + corner / 2) * 0xd1342543de82ef95U };
    sum += (2 * smap_random_uniform (&random) - 1) * (corner % 2 ? across : 1 - across) *
           (corner / 2 ? down : 1 - down);
  }
  return sum;
}

/* A running mean along rows, written out as columns: twice makes a box blur. */
static void
blur_and_turn (const float *in, float *out, int width, int height, int radius)
{
  for (int y = 0; y < height; y++) {
    const float *row = in + (gsize) y * width;
    double sum = 0;
    for (int x = -radius; x <= radius; x++)
      sum += row[CLAMP (x, 0, width - 1)];
    for (int x = 0; x < width; x++) {
      out[(gsize) x * height + y] = (float) (sum / (2 * radius + 1));
      sum += row[MIN (x + radius + 1, width - 1)] - row[MAX (x - radius, 0)];
    }
  }
}

/* The coast follows the blurred distance to the items, which bridges narrow inlets, plus noise at
 * three scales, which makes capes and bays. @reach is in cells. */
static void
raise_land (const Survey *survey, double reach, guint64 seed)
{
  Ground *ground = survey->ground;
  gsize n_cells = (gsize) ground->width * ground->height;
  g_autofree float *blurred = g_memdup2 (survey->ground->distances, n_cells * sizeof (float));
  g_autofree float *turned = g_new0 (float, n_cells);
  for (int pass = 0; pass < 2; pass++) {
    blur_and_turn (blurred, turned, (int) ground->width, (int) ground->height, (int) (0.6 * reach));
    blur_and_turn (turned, blurred, (int) ground->height, (int) ground->width, (int) (0.6 * reach));
  }
  for (guint y = 0; y < ground->height; y++)
    for (guint x = 0; x < ground->width; x++) {
      gsize cell = (gsize) y * ground->width + x;
      double shore = reach;
      for (int octave = 0; octave < 3 && blurred[cell] > 0.2 * reach && blurred[cell] < 2 * reach;
           octave++) {
        double size = 4 * reach / pow (2.4, octave);
        shore += 0.5 * reach / pow (1.35, octave) * noise_at (seed + octave, x / size, y / size);
      }
      gboolean at_edge = x < 2 || y < 2 || x + 2 >= ground->width || y + 2 >= ground->height;
      gboolean land =
          !at_edge && (blurred[cell] < shore || survey->ground->distances[cell] < 0.3 * reach);
      ground->owners[cell] = land ? survey->settlement->membership[survey->nearest[cell]] : SEA;
    }
}

static guint
commonest_around (const Ground *ground, const guint *owners, int x, int y, guint *votes)
{
  guint best = owners[y * ground->width + x];
  for (int counting = 1; counting >= 0; counting--)
    for (int dy = -ROUNDING_RADIUS; dy <= ROUNDING_RADIUS; dy++)
      for (int dx = -ROUNDING_RADIUS; dx <= ROUNDING_RADIUS; dx++) {
        guint owner = owners[(y + dy) * ground->width + x + dx];
        if (owner == SEA)
          continue;
        votes[owner] = counting ? votes[owner] + MAX (0, ROUNDING_RADIUS * (ROUNDING_RADIUS + 1) -
                                                             dx * dx - dy * dy)
                                : 0;
        best = counting && votes[owner] > votes[best] ? owner : best;
      }
  return best;
}

/* A majority vote takes the corners off the borders. The cells under an item do not change. */
static void
round_borders (const Survey *survey)
{
  Ground *ground = survey->ground;
  const int radius = ROUNDING_RADIUS, width = (int) ground->width;
  g_autofree guint *votes = g_new0 (guint, survey->settlement->n_clusters);
  for (int pass = 0; pass < ROUNDING_PASSES; pass++) {
    g_autofree guint *before = g_memdup2 (ground->owners, sizeof (guint) * width * ground->height);
    for (int y = radius; y + radius < (int) ground->height; y++)
      for (int x = radius; x + radius < width; x++) {
        const guint *here = before + (gsize) y * width + x;
        gboolean inland = here[-2] == *here && here[2] == *here && here[-2 * width] == *here &&
                          here[2 * width] == *here;
        if (*here != SEA && !inland && survey->ground->distances[y * width + x] > under_item)
          ground->owners[y * width + x] = commonest_around (ground, before, x, y, votes);
      }
  }
}

Ground *
ground_new (const Settlement *settlement, SmapRandom random)
{
  SmapBox box = smap_box_around (settlement->points, settlement->boxes, settlement->n_items);
  double extent = MAX (box.right - box.left, box.bottom - box.top);
  double reach = choose_reach (settlement, extent), margin = 2.2 * reach;
  Ground *self = g_new (Ground, 1);
  self->step = (extent + 2 * margin) / CELLS_ACROSS;
  self->corner = (SmapPoint){ box.left - margin, box.top - margin };
  self->width = (guint) ceil ((box.right - box.left + 2 * margin) / self->step);
  self->height = (guint) ceil ((box.bottom - box.top + 2 * margin) / self->step);
  gsize n_cells = (gsize) self->width * self->height;
  self->owners = g_new0 (guint, n_cells);

  g_autofree guint *nearest = g_new0 (guint, n_cells);
  self->distances = g_new0 (float, n_cells);
  Survey survey = { settlement, self, nearest };
  find_nearest (&survey);
  raise_land (&survey, reach / self->step, smap_random_bits (&random));
  round_borders (&survey);
  return self;
}

guint
ground_owner_at (const Ground *self, SmapPoint point)
{
  double x = (point.x - self->corner.x) / self->step, y = (point.y - self->corner.y) / self->step;
  return x >= 0 && y >= 0 && x < self->width && y < self->height
             ? self->owners[(gsize) y * self->width + (gsize) x]
             : SEA;
}

void
ground_claim (Ground *self, SmapPoint point, guint owner)
{
  const double radius = 1.5;
  double x = (point.x - self->corner.x) / self->step - 0.5,
         y = (point.y - self->corner.y) / self->step - 0.5;
  for (int row = MAX (2, (int) (y - radius)); row <= y + radius && row + 2 < (int) self->height;
       row++)
    for (int column = MAX (2, (int) (x - radius));
         column <= x + radius && column + 2 < (int) self->width; column++) {
      gsize cell = (gsize) row * self->width + column;
      if (hypot (column - x, row - y) <= radius && self->distances[cell] > under_item / 2)
        self->owners[cell] = owner;
    }
}
