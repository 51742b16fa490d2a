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

static const float border_width = 1.1F, border_cost = 0.7F;
static const double first_temperature = 0.9, last_temperature = 0.03;
static const double first_overlap_cost = 0.45, last_overlap_cost = 40;

enum {
  BODIES_A_BUCKET = 6,
  NOBODY = -1
};

typedef struct {
  Body *bodies;
  Entry *entries; /* the bodies, as the buckets hold them */
  SmapMatrix *partners;
  SmapRow *rows; /* of @partners; empty for a name */
  Buckets *buckets;
  float radius, temperature, overlap_cost;
  SmapBox bounds;
  SmapRandom random;
} State;

/* Two boxes may share several buckets, and meet in the first of them. */
VECTORISED static float
contact_cost (const State *state, const Entry *own, int except)
{
  Lanes sums = { 0 }, own_width = sums + own->half_width, widest = sums + 8;
  BucketRange range = own->range;
  for (int y = range.top; y <= range.bottom; y++)
    for (int x = range.left; x <= range.right; x++) {
      const Bucket *bucket = state->buckets->buckets + y * state->buckets->width + x;
      for (guint first = 0; first < bucket->length; first += LANES) {
        const Sheaf *other = bucket->sheaves + first / LANES;
        Flags counts = (other->number != own->number) & (other->number != except) &
                       (other->number >= 0) & ((other->left == x) | -(x == range.left)) &
                       ((other->top == y) | -(y == range.top));
        Lanes across = own_width + other->half_width - LANES_ABS (own->x - other->x);
        Lanes down = own->half_height + other->half_height - LANES_ABS (own->y - other->y);
        Lanes depth = LANES_MIN (across, down);
        Lanes narrower = 2 * LANES_MIN (own_width, other->half_width);
        Lanes overlap = state->overlap_cost * depth * (1 + 0.35F * LANES_MIN (across, narrower));
        Lanes border = border_cost * (depth + border_width) *
                       (1 + 0.2F * LANES_MIN (across + border_width, widest));
        sums += LANES_WHERE (counts & (depth > 0), overlap) +
                LANES_WHERE (counts & (other->cluster != own->cluster) & (depth > -border_width),
                             border);
      }
    }
  return LANES_SUM (sums);
}

/* Of a body if it were at @own, leaving out its contact with @except. Contacts only add to it, so
 * they are left out once it is over @enough. */
static float
cost_of (const State *state, Entry *own, int except, float enough)
{
  const Body *body = state->bodies + own->number;
  float dx = own->x - (float) body->anchor.x, dy = own->y - (float) body->anchor.y;
  float cost = (float) body->anchoring * (dx * dx + dy * dy);
  dx = MAX (state->bounds.left - own->x, own->x - state->bounds.right) + own->half_width;
  dy = MAX (state->bounds.top - own->y, own->y - state->bounds.bottom) + own->half_height;
  cost += MAX (dx, 0) + MAX (dy, 0);
  float per_squared_radius = 1 / (state->radius * state->radius);
  SmapRow partners = state->rows[own->number];
  for (guint i = 0; i < partners.length; i++) {
    dx = own->x - state->entries[partners.columns[i]].x;
    dy = own->y - state->entries[partners.columns[i]].y;
    float ratio = (dx * dx + dy * dy) * per_squared_radius;
    cost -= partners.values[i] / (1 + ratio * ratio);
  }
  if (cost > enough)
    return cost;
  own->range = buckets_under (state->buckets, own, border_width / 2);
  return cost + contact_cost (state, own, except);
}

static void
settle (State *state, Entry moved)
{
  Entry *entry = state->entries + moved.number;
  moved.range = buckets_under (state->buckets, &moved, border_width / 2);
  buckets_move (state->buckets, entry->range, &moved);
  *entry = moved;
  state->bodies[moved.number].centre = (SmapPoint){ moved.x, moved.y };
}

/* Metropolis's rule, drawn beforehand: the most that a move may cost and be taken. */
static float
tolerated (State *state, float cost)
{
  return cost - state->temperature * logf ((float) (1 - smap_random_uniform (&state->random)));
}

/* Returns the body's cost afterwards. */
static float
try_move (State *state, guint index, float cost, SmapPoint near, double reach)
{
  Entry moved = state->entries[index];
  moved.x = near.x + reach * (2 * smap_random_uniform (&state->random) - 1);
  moved.y = near.y + reach * (2 * smap_random_uniform (&state->random) - 1) * 0.7;
  float limit = tolerated (state, cost), new_cost = cost_of (state, &moved, NOBODY, limit);
  if (new_cost > limit)
    return cost;
  settle (state, moved);
  return new_cost;
}

static void
swap_places (Entry *a, Entry *b)
{
  Entry was = *a;
  a->x = b->x;
  a->y = b->y;
  b->x = was.x;
  b->y = was.y;
}

/* A swap leaves the contact between the two as it is. */
static void
try_swap (State *state, int index, float cost, SmapPoint near)
{
  near.x += state->radius * (smap_random_uniform (&state->random) - 0.5);
  near.y += state->radius * (smap_random_uniform (&state->random) - 0.5);
  int other = buckets_nearest (state->buckets, near);
  if (other == NOBODY || other == index || state->bodies[other].is_name ||
      state->bodies[index].cluster != state->bodies[other].cluster)
    return;
  Entry *own = state->entries + index, *others = state->entries + other, a = *own, b = *others;
  if (fabsf (a.x - b.x) < a.half_width + b.half_width &&
      fabsf (a.y - b.y) < a.half_height + b.half_height)
    cost = cost_of (state, &a, other, INFINITY);
  float limit = tolerated (state, cost + cost_of (state, &b, index, INFINITY));
  swap_places (&a, &b);
  swap_places (own, others);
  limit -= cost_of (state, &a, other, INFINITY);
  if (cost_of (state, &b, index, limit) > limit) {
    swap_places (own, others);
    return;
  }
  settle (state, a);
  settle (state, b);
}

static void
visit_body (State *state, guint index)
{
  const Body *body = state->bodies + index;
  float cost = cost_of (state, state->entries + index, NOBODY, INFINITY);
  cost = try_move (state, index, cost, body->centre, 0.4 + 1.5 * state->temperature);
  cost = try_move (state, index, cost, body->centre, 0.15 + 0.5 * state->temperature);
  if (body->is_name)
    return;
  SmapRow partners = state->rows[index];
  const Body *partner =
      partners.length
          ? state->bodies + partners.columns[smap_random_below (&state->random, partners.length)]
          : body;
  SmapPoint near = partner->cluster == body->cluster ? partner->centre : body->centre;
  try_swap (state, (int) index, try_move (state, index, cost, near, state->radius), near);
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
      Entry moved = state->entries[i];
      state->bodies[i].anchor = (SmapPoint){ points[i].x * squeeze, points[i].y };
      moved.x = state->bodies[i].anchor.x;
      moved.y = state->bodies[i].anchor.y;
      settle (state, moved);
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
  g_autoptr (Buckets) buckets = buckets_new (bounds, n_bodies / BODIES_A_BUCKET);
  g_autofree Entry *entries = g_new0 (Entry, n_bodies + 1);
  g_autofree SmapRow *rows = g_new0 (SmapRow, n_bodies + 1);
  State state = { bodies,           entries,
                  partners,         rows,
                  buckets,          .radius = sqrt (13 * area / MAX (n_bodies, 1) / G_PI),
                  .bounds = bounds, .random = smap_job_random (job, 0) };
  for (guint i = 0; i < n_bodies; i++) {
    const Body *body = bodies + i;
    entries[i] = (Entry){ body->centre.x,         body->centre.y, body->half_size.width,
                          body->half_size.height, (int) i,        (int) body->cluster };
    entries[i].range = buckets_under (buckets, entries + i, border_width / 2);
    buckets_add (buckets, entries + i);
    rows[i] = body->is_name ? (SmapRow){ 0 } : smap_matrix_row (partners, i);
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
