/* `seen`, `where` and `find`. Nobody remembers the small print, so memory is asked about the
 * heaviest items. Those that were not on the map are drawn from the same ones and withheld from it,
 * so that only memory tells them apart. */
#include "questions.h"

#include "common/atlas/atlas.h"

/* Each label in lower case between spaces, so that strstr() finds whole words. */
static GPtrArray *
fold_labels (SmapItems *items)
{
  GPtrArray *folded = g_ptr_array_new_with_free_func (g_free);
  for (guint item = 0; item < smap_items_length (items); item++) {
    g_autofree char *lower = g_utf8_casefold (smap_items_label (items, item), -1);
    g_ptr_array_add (folded, g_strconcat (" ", g_strdelimit (lower, "-/\t\n", ' '), " ", NULL));
  }
  return folded;
}

/* The near ties of these tasks: "network" beside "neural network", or a label under another. */
static gboolean
is_distinct (const Quiz *self, const GPtrArray *folded, guint item)
{
  for (guint other = 0; other < folded->len; other++)
    if (other != item && (strstr (folded->pdata[other], folded->pdata[item]) ||
                          strstr (folded->pdata[item], folded->pdata[other])))
      return FALSE;
  for (guint i = 0; i < self->placements->len; i++)
    if (placement_covers (self->placements->pdata[i], item))
      return FALSE;
  return TRUE;
}

/* The first @most of @order that can be asked about, shuffled. */
static GArray *
gather (Quiz *self, const GPtrArray *folded, const guint *order, guint most)
{
  GArray *pool = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < folded->len && pool->len < most; i++)
    if (!self->asked[order[i]] && is_distinct (self, folded, order[i]))
      g_array_append_val (pool, order[i]);
  smap_random_shuffle (&self->random, (guint *) pool->data, pool->len);
  return pool;
}

/* Takes the items off the end of @pool. */
static void
ask (Quiz *self, Task task, GArray *pool, guint available)
{
  guint count = quiz_allot (self, task, available);
  g_autofree guint *turns = g_new (guint, count + 1);
  for (guint set = 0; set < self->n_sets; set++) {
    for (guint i = 0; i < count; i++)
      turns[i] = i;
    smap_random_shuffle (&self->random, turns, count);
    for (guint i = 0; i < count; i++) {
      Question question = { task, set, g_array_index (pool, guint, pool->len - 1) };
      g_array_set_size (pool, pool->len - 1);
      self->asked[question.item] = TRUE;
      self->withheld[question.item] = task == TASK_SEEN && turns[i] % 2 == 1;
      g_array_append_val (self->questions, question);
    }
  }
}

void
quiz_ask_about_items (Quiz *self)
{
  const guint *counts = self->protocol->counts;
  guint n_recalled = counts[TASK_SEEN] + counts[TASK_WHERE];
  if (!smap_dataset_labels (self->data)) {
    if (n_recalled + counts[TASK_FIND] > 0)
      smap_job_warn (self->job, "the items have no label boxes, so the tasks seen, where and find "
                                "are left out; add an overlap step to have them");
    return;
  }
  SmapItems *items = smap_dataset_items (self->data);
  g_autoptr (GPtrArray) folded = fold_labels (items);
  g_autofree guint *order = items_by_weight (items);
  g_autoptr (GArray) heaviest =
      gather (self, folded, order, MIN (self->n_sets * n_recalled, folded->len / 2));
  ask (self, TASK_SEEN, heaviest, heaviest->len * counts[TASK_SEEN] / MAX (n_recalled, 1));
  ask (self, TASK_WHERE, heaviest, heaviest->len);
  smap_random_shuffle (&self->random, order, folded->len);
  g_autoptr (GArray) others = gather (self, folded, order, self->n_sets * counts[TASK_FIND]);
  ask (self, TASK_FIND, others, others->len);
}
