/* Inflate (the Smap proposal, 4.5): shrink the labels until they hardly overlap, then grow them
 * step by step while repulsion resolves the overlaps that each step brings.
 *
 * Repulsion alone slides wide labels past each other and stacks them into a tower. So three more
 * forces act, and fade out once the labels have their full size. They restore the order of each
 * label's neighbours (ranks.c), the layout's aspect, and, weakly, each label's first position.
 * Parts that would have to grow many times over are enlarged beforehand (crowds.c).
 *
 * About 100 steps of O(n log n). */

#include "inflation.h"

#include "common/plane/overlaps.h"
#include "contacts.h"
#include "crowds.h"
#include "ranks.h"

/* Each step adds this share of the full size, but while labels are tiny at most this factor. */
#define GROWTH 0.04
#define GREATEST_GROWTH_FACTOR 1.3

/* Labels repel at a little more than their size, so that they part in finitely many sweeps. */
#define FULL_SCALE 1.01

#define N_SWEEPS 8
#define N_FADING_STEPS 35
#define MOST_SETTLING_STEPS 300

/* The share of its last move that a label repeats. It carries a push across a crowd of m labels in
 * far fewer than the m² sweeps that repulsion alone would take. */
#define MOMENTUM 0.8
#define SETTLING_MOMENTUM 0.95

/* How much of each restoring move is made in a step. */
#define RANK_SHARE 1.25
#define ASPECT_SHARE 0.25
#define HOME_SHARE 0.06

typedef struct {
  Placement *placement;
  Ranks *ranks;
  double first_aspect;
  SmapPoint *homes, *previous, *moves;
} Inflation;

static void
inflation_clear (Inflation *self)
{
  ranks_free (self->ranks);
  g_free (self->homes);
  g_free (self->previous);
  g_free (self->moves);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Inflation, inflation_clear)

/* The mean of the centres, and their deviation across over that down. */
typedef struct {
  SmapPoint mean;
  double aspect;
} Spread;

static Spread
spread_of (const Placement *self)
{
  SmapPoint mean = { 0, 0 };
  for (guint i = 0; i < self->length; i++) {
    mean.x += self->centres[i].x / self->length;
    mean.y += self->centres[i].y / self->length;
  }
  /* The labels' own size counts too, so that a row of them is not held to a line. */
  double across = 0, down = 0;
  for (guint i = 0; i < self->length; i++) {
    SmapPoint offset = { self->centres[i].x - mean.x, self->centres[i].y - mean.y };
    across += offset.x * offset.x + self->boxes[i].width * self->boxes[i].width;
    down += offset.y * offset.y + self->boxes[i].height * self->boxes[i].height;
  }
  return (Spread){ mean, across > 0 && down > 0 ? sqrt (across) / sqrt (down) : 1 };
}

/* The previous centres move too, so that these moves gain no momentum. */
static void
restore_shape (Inflation *self, double strength)
{
  SmapPoint *centres = self->placement->centres;
  ranks_restoring_moves (self->ranks, self->placement, self->moves);
  Spread spread = spread_of (self->placement);
  double widening = ASPECT_SHARE * log (self->first_aspect / spread.aspect);
  for (guint i = 0; i < self->placement->length; i++) {
    SmapPoint centre = centres[i];
    double across = RANK_SHARE * self->moves[i].x + widening * (centre.x - spread.mean.x) +
                    HOME_SHARE * (self->homes[i].x - centre.x);
    double down = RANK_SHARE * self->moves[i].y - widening * (centre.y - spread.mean.y) +
                  HOME_SHARE * (self->homes[i].y - centre.y);
    centres[i] = (SmapPoint){ centre.x + strength * across, centre.y + strength * down };
    self->previous[i].x += strength * across;
    self->previous[i].y += strength * down;
  }
}

static void
resolve_overlaps (Inflation *self, double label_scale, double momentum)
{
  SmapPoint *centres = self->placement->centres;
  g_autoptr (Contacts) contacts = contacts_new (self->placement, label_scale);
  for (int sweep = 0; sweep < N_SWEEPS; sweep++) {
    for (guint i = 0; i < self->placement->length; i++) {
      SmapPoint centre = centres[i];
      centres[i].x += momentum * (centre.x - self->previous[i].x);
      centres[i].y += momentum * (centre.y - self->previous[i].y);
      self->previous[i] = centre;
    }
    contacts_repel (contacts);
  }
}

static gboolean
is_clear (const Placement *self)
{
  return plane_count_overlaps (self->centres, self->boxes, self->length) == 0;
}

gboolean
placement_inflate (Placement *self, SmapJob *job, GError **error)
{
  placement_part_coincident (self);
  if (is_clear (self))
    return TRUE;
  if (!placement_thin_crowds (self, job, error))
    return FALSE;
  g_auto (Inflation) inflation = { .placement = self,
                                   .ranks = ranks_new (self),
                                   .first_aspect = spread_of (self).aspect,
                                   .homes = placement_copy_centres (self),
                                   .previous = placement_copy_centres (self),
                                   .moves = g_new (SmapPoint, self->length) };

  double scale = 1 / fmin (fmax (placement_clearing_factor (self, 0.99), 1), 1e12);
  while (scale < FULL_SCALE) {
    if (!smap_job_continue (job, 0.4 * scale, error))
      return FALSE;
    scale = fmin (fmin (scale + GROWTH, scale * GREATEST_GROWTH_FACTOR), FULL_SCALE);
    restore_shape (&inflation, 1);
    resolve_overlaps (&inflation, scale, MOMENTUM);
  }
  for (int step = 0; step < N_FADING_STEPS; step++) {
    double done = (double) step / N_FADING_STEPS;
    if (!smap_job_continue (job, 0.45 + 0.45 * done, error))
      return FALSE;
    restore_shape (&inflation, (1 + cos (G_PI * done)) / 2);
    resolve_overlaps (&inflation, FULL_SCALE, MOMENTUM);
  }
  for (int step = 0; step < MOST_SETTLING_STEPS && !is_clear (self); step++) {
    if (!smap_job_continue (job, 0.9 + 0.1 * step / MOST_SETTLING_STEPS, error))
      return FALSE;
    resolve_overlaps (&inflation, FULL_SCALE, SETTLING_MOMENTUM);
  }
  return placement_scale_apart (self, job, error);
}
