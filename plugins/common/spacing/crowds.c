/* Repulsion passes a push on by one label at a time, so a large crowd that must grow many times
 * over is crushed and mixed before its edge gives way. A flow moves all of it at once: the plane is
 * an incompressible fluid, and each crowded label a source that pours out the area it lacks. That
 * is the idea of Dougenik, Chrisman and Niemeyer's cartograms (1985).
 *
 * Distant sources are summed in groups (Barnes and Hut 1986), so a round is O(n log n). */

#include "crowds.h"

#include "common/plane/box-tree.h"
#include "common/plane/nearest.h"

#define N_NEIGHBOURS 16

/* A label is crowded when its neighbours' boxes would cover their disc this many times. */
#define CROWDED 1.2

/* Repulsion copes with a crowd of this many labels, and this share of them all besides. */
#define SMALL_CROWD 20
#define SMALL_CROWD_SHARE 0.05

/* The most that a label's room grows in a round, as a share of it. */
#define GREATEST_GROWTH 2.0
#define MOST_ROUNDS 100

/* A group acts as one source from this many times its size away. */
#define FAR 1.0

typedef struct {
  SmapPoint place;
  double area;
  double softening; /* the squared radius over which it is spread */
} Source;

typedef struct {
  PlaneBoxTree *tree;
  const Source *sources;
  Source *groups;
} Flow;

/* Returns how many labels are clearly crowded: the flow only approaches the limit. */
static guint
find_sources (const Placement *self, Source *sources)
{
  g_autofree guint *nearest = plane_nearest (self->centres, self->length, N_NEIGHBOURS);
  guint n_crowded = 0;
  for (gsize i = 0; i < self->length; i++) {
    const guint *neighbours = nearest + i * N_NEIGHBOURS;
    double total = 0, largest = 0;
    for (guint rank = 0; rank < N_NEIGHBOURS; rank++) {
      double area = self->boxes[neighbours[rank]].width * self->boxes[neighbours[rank]].height;
      total += area;
      largest = MAX (largest, area);
    }
    /* One huge label does not make a crowd. */
    double need = (total - largest) / (N_NEIGHBOURS - 1) / CROWDED;
    double radius = plane_distance (self->centres[i], self->centres[neighbours[N_NEIGHBOURS - 1]]);
    double room = G_PI * radius * radius / N_NEIGHBOURS;
    double lack = CLAMP (need - room, 0, GREATEST_GROWTH * room);
    /* Spread over twice the disc's radius, chance gaps and clumps do not stir the flow. */
    sources[i] = (Source){ self->centres[i], lack, 4 * radius * radius };
    n_crowded += need > 1.3 * room;
  }
  return n_crowded;
}

static void
merge (Source *group, const Source *member)
{
  if (member->area == 0)
    return;
  group->area += member->area;
  double share = member->area / group->area;
  group->place.x += share * (member->place.x - group->place.x);
  group->place.y += share * (member->place.y - group->place.y);
  group->softening += share * (member->softening - group->softening);
}

static const Source *
sum_group (Flow *flow, gsize index)
{
  const PlaneNode *node = &flow->tree->nodes[index];
  Source *group = &flow->groups[index];
  if (plane_node_is_leaf (node)) {
    for (guint i = node->begin; i < node->end; i++)
      merge (group, &flow->sources[flow->tree->entries[i].item]);
  } else {
    merge (group, sum_group (flow, 2 * index));
    merge (group, sum_group (flow, 2 * index + 1));
  }
  return group;
}

static inline void
add_push (const Source *source, SmapPoint place, SmapPoint *move)
{
  double across = place.x - source->place.x, down = place.y - source->place.y;
  if (source->area == 0)
    return;
  double push = source->area / (2 * G_PI * (across * across + down * down + source->softening));
  *move = (SmapPoint){ move->x + push * across, move->y + push * down };
}

static void
add_flow (const Flow *flow, gsize index, SmapPoint place, SmapPoint *move)
{
  const PlaneNode *node = &flow->tree->nodes[index];
  const Source *group = &flow->groups[index];
  double size = MAX (node->box.right - node->box.left, node->box.bottom - node->box.top);
  if (group->area == 0 || plane_distance (place, group->place) > FAR * size) {
    add_push (group, place, move);
  } else if (plane_node_is_leaf (node)) {
    for (guint i = node->begin; i < node->end; i++)
      add_push (&flow->sources[flow->tree->entries[i].item], place, move);
  } else {
    add_flow (flow, 2 * index, place, move);
    add_flow (flow, 2 * index + 1, place, move);
  }
}

gboolean
placement_thin_crowds (Placement *self, SmapJob *job, GError **error)
{
  if (self->length <= SMALL_CROWD)
    return TRUE;
  g_autofree Source *sources = g_new (Source, self->length);
  for (int round = 0; round < MOST_ROUNDS; round++) {
    if (find_sources (self, sources) <= SMALL_CROWD + SMALL_CROWD_SHARE * self->length)
      break;
    if (!smap_job_continue (job, -1, error))
      return FALSE;
    g_autoptr (PlaneBoxTree) tree = plane_box_tree_new (self->centres, NULL, self->length);
    g_autofree Source *groups = g_new0 (Source, tree->n_nodes);
    Flow flow = { tree, sources, groups };
    sum_group (&flow, 1);
    for (guint i = 0; i < self->length; i++)
      add_flow (&flow, 1, sources[i].place, &self->centres[i]);
  }
  return TRUE;
}
