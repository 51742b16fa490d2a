/* Simulated annealing. A body's cost is the sum of
 *  - for each partner, d^4 / (d^4 + r^4), where r is the radius that holds about ten bodies: it
 *    rewards having a partner next door, and does not care how far a distant one is;
 *  - its overlaps, which cost more and more as the temperature falls;
 *  - its nearness to bodies of other clusters, which keeps countries whole and borders clear;
 *  - its squared distance from where it started, and how far it sticks out of the map's bounds.
 * A move is a small step, a jump to a partner's side, or a swap with a partner's neighbour. */
#include "annealing.h"

#include "buckets.h"
#include "common/territory/strays.h"

static const double border_width = 1.1, border_cost = 0.7;
static const double first_temperature = 0.9, last_temperature = 0.03;
static const double first_overlap_cost = 0.45, last_overlap_cost = 40;

typedef struct {
  Body *bodies;
  SmapMatrix *partners;
  Buckets *buckets;
  BucketRange *ranges;
  guint *seen, *near, visit;
  double radius, temperature, overlap_cost;
  SmapBox bounds;
  SmapRandom random;
} State;

static BucketRange
range_of (const State *state, const Body *body)
{
  return buckets_under (state->buckets, body->centre,
                        (SmapSize){ body->half_size.width + border_width / 2,
                                    body->half_size.height + border_width / 2 });
}

/* Lists the bodies that are within a border's width. Whether one is cannot be guessed, so it is
 * counted in without a branch. */
static guint
find_contacts (State *state, guint index)
{
  const Body *bodies = state->bodies, own = bodies[index];
  BucketRange range = range_of (state, &own);
  guint *seen = state->seen, *near = state->near, n_near = 0, visit = ++state->visit;
  seen[index] = visit;
  for (int y = range.top; y <= range.bottom; y++)
    for (int x = range.left; x <= range.right; x++) {
      const Bucket bucket = state->buckets->buckets[y * state->buckets->width + x];
      for (guint i = 0; i < bucket.length; i++) {
        guint number = bucket.boxes[i];
        const Body *other = bodies + number;
        double across =
            own.half_size.width + other->half_size.width - fabs (own.centre.x - other->centre.x);
        double down =
            own.half_size.height + other->half_size.height - fabs (own.centre.y - other->centre.y);
        double least = -border_width * (own.cluster != other->cluster);
        near[n_near] = number;
        n_near += (seen[number] != visit) & (across > least) & (down > least);
        seen[number] = visit;
      }
    }
  return n_near;
}

static double
contact_cost (const State *state, const Body *a, const Body *b)
{
  double across = a->half_size.width + b->half_size.width - fabs (a->centre.x - b->centre.x);
  double down = a->half_size.height + b->half_size.height - fabs (a->centre.y - b->centre.y);
  double depth = MIN (across, down), cost = 0;
  if (depth > 0)
    cost += state->overlap_cost * depth *
            (1 + 0.35 * MIN (across, 2 * MIN (a->half_size.width, b->half_size.width)));
  if (a->cluster != b->cluster && depth > -border_width)
    cost += border_cost * (depth + border_width) * (1 + 0.2 * MIN (across + border_width, 8));
  return cost;
}

/* Contacts only add to it, so they are left out once it is over @enough. */
static double
cost_of (State *state, guint index, double enough)
{
  const Body *body = state->bodies + index;
  double dx = body->centre.x - body->anchor.x, dy = body->centre.y - body->anchor.y;
  double cost = body->anchoring * (dx * dx + dy * dy),
         per_squared_radius = 1 / (state->radius * state->radius);
  dx = MAX (state->bounds.left - body->centre.x, body->centre.x - state->bounds.right) +
       body->half_size.width;
  dy = MAX (state->bounds.top - body->centre.y, body->centre.y - state->bounds.bottom) +
       body->half_size.height;
  cost += MAX (dx, 0) + MAX (dy, 0);
  SmapRow partners = body->is_name ? (SmapRow){ 0 } : smap_matrix_row (state->partners, index);
  for (guint i = 0; i < partners.length; i++) {
    dx = body->centre.x - state->bodies[partners.columns[i]].centre.x;
    dy = body->centre.y - state->bodies[partners.columns[i]].centre.y;
    double ratio = (dx * dx + dy * dy) * per_squared_radius;
    cost -= partners.values[i] / (1 + ratio * ratio);
  }
  if (cost > enough)
    return cost;
  guint n_near = find_contacts (state, index);
  for (guint i = 0; i < n_near; i++)
    cost += contact_cost (state, body, state->bodies + state->near[i]);
  return cost;
}

static void
settle (State *state, guint index)
{
  BucketRange range = range_of (state, state->bodies + index);
  if (memcmp (&range, state->ranges + index, sizeof range) == 0)
    return;
  buckets_remove (state->buckets, state->ranges[index], index);
  buckets_add (state->buckets, range, index);
  state->ranges[index] = range;
}

/* Metropolis's rule, drawn beforehand: the most that a move may cost and be taken. */
static double
tolerated (State *state, double cost)
{
  return cost - state->temperature * logf ((float) (1 - smap_random_uniform (&state->random)));
}

/* Returns the body's cost afterwards. */
static double
try_move (State *state, guint index, double cost, SmapPoint near, double reach)
{
  Body *body = state->bodies + index;
  SmapPoint before = body->centre;
  body->centre.x = near.x + reach * (2 * smap_random_uniform (&state->random) - 1);
  body->centre.y = near.y + reach * (2 * smap_random_uniform (&state->random) - 1) * 0.7;
  double limit = tolerated (state, cost), new_cost = cost_of (state, index, limit);
  if (new_cost > limit) {
    body->centre = before;
    return cost;
  }
  settle (state, index);
  return new_cost;
}

static void
try_swap (State *state, guint index, double cost, SmapPoint near)
{
  near.x += state->radius * (smap_random_uniform (&state->random) - 0.5);
  near.y += state->radius * (smap_random_uniform (&state->random) - 0.5);
  BucketRange range = buckets_under (state->buckets, near, (SmapSize){ 0 });
  const Bucket *bucket = state->buckets->buckets + range.top * state->buckets->width + range.left;
  guint other =
      bucket->length ? bucket->boxes[smap_random_below (&state->random, bucket->length)] : index;
  Body *a = state->bodies + index, *b = state->bodies + other;
  if (other == index || b->is_name || a->cluster != b->cluster)
    return;
  SmapPoint place_of_a = a->centre, place_of_b = b->centre;
  double limit = tolerated (state, cost + cost_of (state, other, INFINITY));
  a->centre = place_of_b;
  b->centre = place_of_a;
  limit -= cost_of (state, index, INFINITY);
  if (cost_of (state, other, limit) <= limit) {
    settle (state, index);
    settle (state, other);
  } else {
    a->centre = place_of_a;
    b->centre = place_of_b;
  }
}

static void
visit_body (State *state, guint index)
{
  const Body *body = state->bodies + index;
  double cost = try_move (state, index, cost_of (state, index, INFINITY), body->centre,
                          0.4 + 1.5 * state->temperature);
  cost = try_move (state, index, cost, body->centre, 0.15 + 0.5 * state->temperature);
  if (body->is_name)
    return;
  SmapRow partners = smap_matrix_row (state->partners, index);
  const Body *partner =
      partners.length
          ? state->bodies + partners.columns[smap_random_below (&state->random, partners.length)]
          : body;
  SmapPoint near = partner->cluster == body->cluster ? partner->centre : body->centre;
  try_swap (state, index, try_move (state, index, cost, near, state->radius), near);
}

/* Else the labels would flow round a name and leave it on the border. */
static void
centre_names (Body *bodies, guint n_bodies)
{
  g_autofree SmapPoint *sums = g_new0 (SmapPoint, n_bodies + 1);
  g_autofree guint *counts = g_new0 (guint, n_bodies + 1);
  for (guint i = 0; i < n_bodies; i++) { /* the names come last */
    guint cluster = bodies[i].cluster;
    if (bodies[i].is_name) {
      bodies[i].anchor =
          (SmapPoint){ sums[cluster].x / counts[cluster], sums[cluster].y / counts[cluster] };
    } else {
      sums[cluster] =
          (SmapPoint){ sums[cluster].x + bodies[i].centre.x, sums[cluster].y + bodies[i].centre.y };
      counts[cluster]++;
    }
  }
}

/* No small move leads a stray back through a foreign country. */
static void
recall_strays (State *state, SmapClusters *clusters)
{
  const double squeeze = 2; /* labels are wide, so their neighbours are farther to the sides */
  guint n_items = smap_clusters_n_items (clusters);
  g_autofree SmapPoint *points = g_new0 (SmapPoint, n_items + 1);
  for (guint i = 0; i < n_items; i++)
    points[i] = (SmapPoint){ state->bodies[i].centre.x / squeeze, state->bodies[i].centre.y };
  bring_strays_home (points, clusters, state->partners, 1, &state->random);
  for (guint i = 0; i < n_items; i++)
    if (points[i].y != state->bodies[i].centre.y) {
      state->bodies[i].centre = state->bodies[i].anchor =
          (SmapPoint){ points[i].x * squeeze, points[i].y };
      settle (state, i);
    }
}

gboolean
anneal (Body *bodies, guint n_bodies, SmapMatrix *partners, SmapClusters *clusters, guint n_sweeps,
        SmapJob *job, GError **error)
{
  g_autofree SmapPoint *centres = g_new0 (SmapPoint, n_bodies + 1);
  double area = 0;
  centre_names (bodies, n_bodies);
  for (guint i = 0; i < n_bodies; i++) {
    centres[i] = bodies[i].centre = bodies[i].anchor;
    area += 4 * bodies[i].half_size.width * bodies[i].half_size.height;
  }
  SmapBox bounds = smap_box_around (centres, NULL, n_bodies);
  bounds = (SmapBox){ bounds.left - 5, bounds.top - 0.5, bounds.right + 5, bounds.bottom + 0.5 };
  g_autoptr (Buckets) buckets = buckets_new (bounds, n_bodies * 2 / 3);
  g_autofree BucketRange *ranges = g_new (BucketRange, n_bodies + 1);
  g_autofree guint *seen = g_new0 (guint, n_bodies + 1);
  g_autofree guint *near = g_new0 (guint, n_bodies + 1);
  State state = { bodies,
                  partners,
                  buckets,
                  ranges,
                  seen,
                  near,
                  .radius = sqrt (13 * area / MAX (n_bodies, 1) / G_PI),
                  .bounds = bounds,
                  .random = smap_job_random (job, 0) };
  for (guint i = 0; i < n_bodies; i++) {
    ranges[i] = range_of (&state, bodies + i);
    buckets_add (buckets, ranges[i], i);
  }
  for (guint sweep = 0; sweep < n_sweeps; sweep++) {
    double progress = (sweep + 1.0) / n_sweeps;
    if (!smap_job_continue (job, progress, error))
      return FALSE;
    state.temperature =
        first_temperature * pow (last_temperature / first_temperature, progress * progress);
    state.overlap_cost =
        first_overlap_cost * pow (last_overlap_cost / first_overlap_cost, progress * progress);
    if (progress < 0.7)
      centre_names (bodies, n_bodies);
    if (clusters && progress < 0.85 && sweep % 16 == 15)
      recall_strays (&state, clusters);
    for (guint i = 0; i < n_bodies; i++)
      visit_body (&state, i);
  }
  return TRUE;
}
