/* Chooses among the possible questions about clusters, and deals them to the sets. */
#include "evidence.h"

/* With a greater lead, everybody is right on every map and nothing is learnt. */
static const double easy_lead = 3;

static gboolean
have_same_truth (const Question *a, const Question *b)
{
  const Option *first = &a->options[0], *second = &b->options[0];
  return first->item == second->item && first->clusters[0] == second->clusters[0] &&
         first->clusters[1] == second->clusters[1];
}

/* An answer that was right before is a hint, so that weighs more than being easy. */
static guint
drawbacks (const Question *question, const GArray *chosen)
{
  guint count = (question->lead > easy_lead) + (isinf (question->lead) != 0);
  for (guint i = 0; i < chosen->len; i++)
    count += 2 * have_same_truth (question, &g_array_index (chosen, Question, i));
  return count;
}

static GArray *
choose (Quiz *self, GArray *candidates, guint count)
{
  GArray *chosen = g_array_new (FALSE, FALSE, sizeof (Question));
  while (chosen->len < count) {
    guint best = 0, least = G_MAXUINT, n_equal = 0;
    for (guint i = 0; i < candidates->len; i++) {
      guint n_drawbacks = drawbacks (&g_array_index (candidates, Question, i), chosen);
      n_equal = n_drawbacks < least ? 0 : n_equal;
      least = MIN (least, n_drawbacks);
      if (n_drawbacks == least && smap_random_below (&self->random, ++n_equal) == 0)
        best = i;
    }
    g_array_append_val (chosen, g_array_index (candidates, Question, best));
    g_array_remove_index_fast (candidates, best);
  }
  return chosen;
}

static int
easier_first (gconstpointer a, gconstpointer b)
{
  double first = ((const Question *) a)->lead, second = ((const Question *) b)->lead;
  return (first < second) - (first > second);
}

static Question
with_options_shuffled (Question question, SmapRandom *random)
{
  guint order[MOST_OPTIONS] = { 0, 1, 2, 3 };
  Question shuffled = question;
  smap_random_shuffle (random, order, question.n_options);
  for (guint i = 0; i < question.n_options; i++) {
    shuffled.options[i] = question.options[order[i]];
    shuffled.truth = order[i] == 0 ? i : shuffled.truth;
  }
  return shuffled;
}

void
quiz_ask_about_clusters (Quiz *self)
{
  g_autoptr (Evidence) evidence = evidence_new (self);
  for (Task task = TASK_MOST_POINTS; task < N_TASKS; task++) {
    if (self->protocol->counts[task] == 0)
      continue;
    g_autoptr (GArray) candidates = evidence_questions (evidence, self, task);
    g_autoptr (GArray) chosen =
        choose (self, candidates, self->n_sets * quiz_allot (self, task, candidates->len));
    /* They are dealt to and fro, so that the sets are about equally hard. */
    g_array_sort (chosen, easier_first);
    for (guint i = 0; i < chosen->len; i++) {
      Question question =
          with_options_shuffled (g_array_index (chosen, Question, i), &self->random);
      guint seat = i % self->n_sets;
      question.set = i / self->n_sets % 2 ? self->n_sets - 1 - seat : seat;
      g_array_append_val (self->questions, question);
    }
  }
}
