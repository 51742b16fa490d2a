/* The two ways to train a self-organising map. In both, an item draws the unit at distance d on the
 * grid from its best unit by h = exp (-d^2 / 2 radius^2). */
#pragma once

#include "som.h"

typedef struct {
  guint epochs;
  double first_radius, last_radius; /* in cells; it shrinks geometrically */
  double first_rate;                /* of the online rule; it falls linearly to 0 */
  guint settling;                   /* further batch epochs, at the last radius */
} SomSchedule;

/* Processes that share the searches. Each search is a round, numbered from 1. */
typedef struct SomCrew SomCrew;
struct SomCrew {
  guint rank, n_ranks;
  /* Whether it could fill @matches from an earlier attempt. All ranks answer alike. */
  gboolean (*recall) (SomCrew *self, guint round, SomMatch *matches, guint n_matches);
  /* Fills in the matches that are zero here, from the ranks that found them. */
  gboolean (*share) (SomCrew *self, guint round, SomMatch *matches, guint n_matches, SmapJob *job,
                     GError **error);
};

/* How batch training searches, and where it stands. */
typedef struct {
  SomCrew *crew;     /* or NULL */
  gboolean is_local; /* which needs @matches to start from */
  guint round;
  SomMatch *matches;                 /* of the last round; the caller frees them */
  double distance, earlier_distance; /* the sum over the vectors, in the last two rounds */
} SomCourse;

gboolean som_next_round (const Som *self, SmapMatrix *vectors, SomCourse *course, SmapJob *job,
                         GError **error);

static inline double
som_radius (SomSchedule schedule, double fraction_done)
{
  return schedule.first_radius * pow (schedule.last_radius / schedule.first_radius, fraction_done);
}

/* h along one axis. It is cut off where it no longer matters, before it could slow the processor
 * with denormal numbers. */
static inline float
som_influence (double distance, double radius)
{
  return fabs (distance) > 4 * radius ? 0
                                      : (float) exp (-distance * distance / (2 * radius * radius));
}

/* One step of the batch rule: each unit becomes the mean of the vectors, weighted by h.
 * @by_feature is the transpose of the vectors. A unit that none reaches stays as it is. */
gboolean som_average (Som *self, SmapMatrix *by_feature, const SomMatch *matches, double radius,
                      SmapJob *job, GError **error);

/* Both go on from the codebook as it is. @course may be NULL. */
gboolean som_train_batch (Som *self, SmapMatrix *vectors, SomSchedule schedule, SomCourse *course,
                          SmapJob *job, GError **error);
gboolean som_train_online (Som *self, SmapMatrix *vectors, SomSchedule schedule, SmapJob *job,
                           GError **error);
