#include "evidence.h"

enum {
  LEAST_SIZE = 3,  /* of a cluster that is asked about */
  BORDER_ITEMS = 8 /* among which the wrong answers of `gateway` are */
};

static void
add_links (Evidence *self, const gboolean *withheld, Scope scope, const SmapLink *links,
           guint n_links)
{
  for (guint i = 0; i < 2 * n_links; i++) {
    SmapLink link = links[i / 2];
    guint from = i % 2 ? link.source : link.target, to = i % 2 ? link.target : link.source;
    guint home = self->membership[from], abroad = self->membership[to];
    if (withheld[from] || withheld[to] || link.weight <= 0 ||
        MAX (home, abroad) >= self->n_clusters)
      continue;
    Bond *bonds[] = { &self->bonds[scope][home][abroad], &self->reach[from][scope][abroad] };
    for (guint k = 0; k < G_N_ELEMENTS (bonds); k++)
      *bonds[k] = (Bond){ bonds[k]->weight + link.weight, bonds[k]->count + 1 };
  }
}

Evidence *
evidence_new (const Quiz *quiz)
{
  SmapClusters *clusters = smap_dataset_clusters (quiz->data);
  Evidence *self = g_new0 (Evidence, 1);
  self->n_items = smap_clusters_n_items (clusters);
  self->membership = smap_clusters_membership (clusters);
  self->reach = g_malloc0_n (self->n_items + 1, sizeof *self->reach);
  for (guint item = 0; item < self->n_items; item++)
    if (self->membership[item] < MOST_ASKED_CLUSTERS)
      self->sizes[self->membership[item]] += !quiz->withheld[item];
  while (self->n_clusters < MOST_ASKED_CLUSTERS && self->sizes[self->n_clusters] >= LEAST_SIZE)
    self->n_clusters++;
  guint n_links;
  const SmapLink *all = smap_network_links (smap_dataset_network (quiz->data), &n_links);
  const GArray *drawn = ((Placement *) quiz->placements->pdata[0])->links;
  add_links (self, quiz->withheld, ALL_LINKS, all, n_links);
  add_links (self, quiz->withheld, DRAWN_LINKS, (const SmapLink *) drawn->data, drawn->len);
  return self;
}

void
evidence_free (Evidence *self)
{
  g_free (self->reach);
  g_free (self);
}

/* Nothing leads by nothing. */
static double
lead_of (double winner, double rival)
{
  return winner <= 0 ? 0 : rival <= 0 ? INFINITY : winner / rival;
}

static Option
cluster_option (const Evidence *self, guint cluster)
{
  return (Option){ .n_clusters = 1, .clusters = { cluster }, .measure = self->sizes[cluster] };
}

/* Against the runner-up, and one or two more that have no more items than that. */
static Question
most_points (const Evidence *self, Quiz *quiz, guint winner, guint rival)
{
  Question question = {
    .n_options = 2, .options = { cluster_option (self, winner), cluster_option (self, rival) }
  };
  guint order[MOST_ASKED_CLUSTERS];
  for (guint i = 0; i < self->n_clusters; i++)
    order[i] = i;
  smap_random_shuffle (&quiz->random, order, self->n_clusters);
  guint wanted = self->n_clusters > 6 ? 4 : 3;
  for (guint i = 0; i < self->n_clusters && question.n_options < wanted; i++)
    if (order[i] != rival && self->sizes[order[i]] <= self->sizes[rival])
      question.options[question.n_options++] = cluster_option (self, order[i]);
  if (question.n_options == wanted)
    question.lead = lead_of (self->sizes[winner], self->sizes[rival]);
  return question;
}

/* "Bigger" may be taken as more items or as more land, so both must agree. */
static Question
bigger (const Evidence *self, const Quiz *quiz, guint winner, guint rival)
{
  Question question = { .n_options = 2,
                        .options = { cluster_option (self, winner), cluster_option (self, rival) },
                        .lead = lead_of (self->sizes[winner], self->sizes[rival]) };
  for (guint i = 0; i < quiz->placements->len; i++) {
    const double *areas = ((Placement *) quiz->placements->pdata[i])->areas;
    question.lead = fmin (question.lead, lead_of (areas[winner], areas[rival]));
  }
  return question;
}

/* "Tighter" may be taken as heavier links, more links, or more for the clusters' sizes. */
static Question
tighter (const Evidence *self, guint a, guint b, guint c, guint d)
{
  Question question = { .n_options = 2, .lead = INFINITY };
  for (guint scope = N_SCOPES; scope-- > 0;) {
    Bond winner = self->bonds[scope][a][b], rival = self->bonds[scope][c][d];
    gboolean is_denser = winner.weight / (self->sizes[a] * self->sizes[b]) >
                         rival.weight / (self->sizes[c] * self->sizes[d]);
    double lead = fmin (lead_of (winner.weight, rival.weight), lead_of (winner.count, rival.count));
    /* Two links against one is a wide lead, but one line overlooked would undo it. */
    question.lead = is_denser && winner.count >= rival.count + 2 ? fmin (question.lead, lead) : 0;
    question.options[0] = (Option){ 0, 2, { a, b }, winner.weight };
    question.options[1] = (Option){ 0, 2, { c, d }, rival.weight };
  }
  return question;
}

/* The bond of a shown item of either cluster with the other one. */
static Bond
reach_across (const Evidence *self, const guint between[2], Scope scope, guint item)
{
  guint home = self->membership[item];
  return home != between[0] && home != between[1]
             ? (Bond){ 0, 0 }
             : self->reach[item][scope][between[home == between[0]]];
}

/* Wrong answers lie as near to the true one's goal as can be, or its place would give it away. */
static void
add_decoys (const Evidence *self, Quiz *quiz, Question *question)
{
  const Placement *placement = quiz->placements->pdata[0];
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (placement->data));
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint item = 0; item < self->n_items; item++)
    if (!quiz->withheld[item] && (self->membership[item] == question->between[0] ||
                                  self->membership[item] == question->between[1]))
      g_array_append_val (members, item);
  const guint *member = (const guint *) members->data;
  g_autofree double *gaps = g_new (double, members->len + 1);
  for (guint i = 0; i < members->len; i++) {
    gaps[i] = INFINITY;
    for (guint j = 0; !quiz->asked[member[i]] && j < members->len; j++)
      if (self->membership[member[i]] != self->membership[member[j]] &&
          member[i] != question->options[0].item)
        gaps[i] = fmin (gaps[i], hypot (points[member[i]].x - points[member[j]].x,
                                        points[member[i]].y - points[member[j]].y));
  }
  guint border[BORDER_ITEMS], n_border = 0;
  for (; n_border < BORDER_ITEMS; n_border++) {
    guint nearest = 0;
    for (guint i = 0; i < members->len; i++)
      nearest = gaps[i] < gaps[nearest] ? i : nearest;
    if (members->len == 0 || isinf (gaps[nearest]))
      break;
    border[n_border] = member[nearest];
    gaps[nearest] = INFINITY;
  }
  smap_random_shuffle (&quiz->random, border, n_border);
  for (guint i = 0; i < n_border && question->n_options < MOST_OPTIONS; i++)
    question->options[question->n_options++] =
        (Option){ .item = border[i],
                  .measure = reach_across (self, question->between, ALL_LINKS, border[i]).weight };
}

/* The item of either cluster whose links to the other are heaviest, if no item has more of them. */
static Question
gateway (const Evidence *self, Quiz *quiz, guint a, guint b)
{
  Question question = { .between = { a, b }, .n_options = 1, .lead = INFINITY };
  Option *best = &question.options[0];
  for (guint item = 0; item < self->n_items; item++)
    if (reach_across (self, question.between, ALL_LINKS, item).weight > best->measure)
      *best = (Option){ .item = item,
                        .measure = reach_across (self, question.between, ALL_LINKS, item).weight };
  for (guint scope = 0; scope < N_SCOPES; scope++)
    for (guint item = 0; item < self->n_items; item++) {
      Bond winner = reach_across (self, question.between, scope, best->item),
           rival = reach_across (self, question.between, scope, item);
      if (item != best->item)
        question.lead = fmin (
            question.lead, rival.count > winner.count ? 0 : lead_of (winner.weight, rival.weight));
    }
  if (question.lead >= quiz->least_lead && !quiz->asked[best->item])
    add_decoys (self, quiz, &question);
  question.lead = question.n_options == MOST_OPTIONS ? question.lead : 0;
  return question;
}

static void
offer (GArray *questions, const Quiz *quiz, Task task, Question question)
{
  question.task = task;
  if (question.lead >= quiz->least_lead)
    g_array_append_val (questions, question);
}

GArray *
evidence_questions (const Evidence *self, Quiz *quiz, Task task)
{
  GArray *questions = g_array_new (FALSE, FALSE, sizeof (Question));
  guint n = self->n_clusters;
  for (guint pair = 0; pair < n * n; pair++) {
    guint a = pair / n, b = pair % n;
    if (task == TASK_MOST_POINTS && a != b)
      offer (questions, quiz, task, most_points (self, quiz, a, b));
    if (task == TASK_BIGGER && a != b)
      offer (questions, quiz, task, bigger (self, quiz, a, b));
    if (task == TASK_GATEWAY && a < b && smap_dataset_labels (quiz->data))
      offer (questions, quiz, task, gateway (self, quiz, a, b));
    for (guint other = 0; task == TASK_TIGHTER && a < b && other < n * n; other++)
      if (other / n < other % n && other != pair)
        offer (questions, quiz, task, tighter (self, a, b, other / n, other % n));
  }
  return questions;
}
