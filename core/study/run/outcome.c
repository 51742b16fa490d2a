#include "outcome.h"

#include "study/store/packed.h"

#include <glib/gstdio.h>

const char *const ending_names[] = { "done", "unmet", "failed" };

static void
clear_score (gpointer data)
{
  Score *score = data;
  g_free (score->name);
  g_free (score->help);
  g_free (score->basis);
}

static void
clear_step (gpointer data)
{
  g_free (((StepCost *) data)->id);
  g_free (((StepCost *) data)->plugin);
}

Outcome *
outcome_new (void)
{
  Outcome *self = g_new0 (Outcome, 1);
  self->scores = g_array_new (FALSE, FALSE, sizeof (Score));
  self->steps = g_array_new (FALSE, FALSE, sizeof (StepCost));
  g_array_set_clear_func (self->scores, clear_score);
  g_array_set_clear_func (self->steps, clear_step);
  self->warnings = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  self->references = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  self->kind = -1;
  return self;
}

void
outcome_free (Outcome *self)
{
  if (!self)
    return;
  g_free (self->reason);
  g_array_unref (self->scores);
  g_array_unref (self->steps);
  g_ptr_array_unref (self->warnings);
  g_ptr_array_unref (self->references);
  for (guint i = 0; i < N_SAMENESSES; i++)
    g_free (self->digests[i]);
  g_free (self);
}

gboolean
outcome_write (const Outcome *self, const Batch *batch, const Task *task, GError **error)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  packed_put_text (bytes, task->key);
  packed_put_number (bytes, self->ending);
  packed_put_text (bytes, self->reason);
  packed_put_number (bytes, self->kind);
  packed_put_number (bytes, self->n_records);
  packed_put_number (bytes, self->n_items);
  for (guint i = 0; i < N_SAMENESSES; i++)
    packed_put_text (bytes, self->digests[i]);
  packed_put_texts (bytes, (char **) self->warnings->pdata);
  packed_put_texts (bytes, (char **) self->references->pdata);
  for (guint i = 0; i < self->scores->len; i++) {
    const Score *score = &g_array_index (self->scores, Score, i);
    packed_put_text (bytes, score->name);
    packed_put_text (bytes, score->help);
    packed_put_text (bytes, score->basis);
    packed_put_number (bytes, score->value);
    packed_put_number (bytes, score->better);
    packed_put_number (bytes, score->is_seeded);
  }
  packed_put_text (bytes, NULL);
  for (guint i = 0; i < self->steps->len; i++) {
    const StepCost *step = &g_array_index (self->steps, StepCost, i);
    packed_put_text (bytes, step->id);
    packed_put_text (bytes, step->plugin);
    packed_put_block (bytes, &step->cost, sizeof step->cost);
  }
  packed_put_text (bytes, NULL);
  g_autofree char *path = task_file (batch, task, "outcome");
  return packed_save (bytes, path, error);
}

gboolean
outcome_write_failure (const char *reason, const Batch *batch, const Task *task, GError **error)
{
  g_autoptr (Outcome) self = outcome_new ();
  self->ending = ENDED_FAILED;
  self->reason = g_utf8_make_valid (reason, -1);
  return outcome_write (self, batch, task, error);
}

static void
read_lists (Outcome *self, Packed *packed)
{
  for (const char *text; (text = packed_next_text (packed));)
    g_ptr_array_add (self->warnings, g_strdup (text));
  for (const char *text; (text = packed_next_text (packed));)
    g_ptr_array_add (self->references, g_strdup (text));
  for (Score score; (score.name = g_strdup (packed_next_text (packed)));) {
    score.help = g_strdup (packed_next_text (packed));
    score.basis = g_strdup (packed_next_text (packed));
    score.value = packed_next_number (packed);
    score.better = (SmapBetter) packed_next_number (packed);
    score.is_seeded = packed_next_number (packed) != 0;
    g_array_append_val (self->scores, score);
  }
  for (StepCost step; (step.id = g_strdup (packed_next_text (packed)));) {
    step.plugin = g_strdup (packed_next_text (packed));
    step.cost = *(const Cost *) packed_next_block (packed, NULL);
    g_array_append_val (self->steps, step);
  }
}

Outcome *
outcome_read (const Batch *batch, const Task *task)
{
  g_autofree char *path = task_file (batch, task, "outcome");
  g_autoptr (Packed) packed = packed_open (path);
  if (!packed || g_strcmp0 (packed_next_text (packed), task->key) != 0)
    return NULL;
  g_autoptr (Outcome) self = outcome_new ();
  self->ending = (Ending) packed_next_number (packed);
  self->reason = g_strdup (packed_next_text (packed));
  self->kind = (int) packed_next_number (packed);
  self->n_records = (guint) packed_next_number (packed);
  self->n_items = (guint) packed_next_number (packed);
  for (guint i = 0; i < N_SAMENESSES; i++)
    self->digests[i] = g_strdup (packed_next_text (packed));
  read_lists (self, packed);
  g_autofree char *result = task_result (task);
  g_autofree char *record = g_build_filename (batch->folder, result, "run.xml", NULL);
  if (outcome_has_result (self) && !g_file_test (record, G_FILE_TEST_EXISTS))
    return NULL;
  return g_steal_pointer (&self);
}

void
outcome_forget (const Batch *batch, const Task *task)
{
  g_autofree char *path = task_file (batch, task, "outcome");
  g_unlink (path);
}

gboolean
outcome_has_result (const Outcome *self)
{
  return self && self->ending != ENDED_FAILED;
}

const Score *
outcome_score (const Outcome *self, const char *name)
{
  for (guint i = 0; self && i < self->scores->len; i++)
    if (g_str_equal (g_array_index (self->scores, Score, i).name, name))
      return &g_array_index (self->scores, Score, i);
  return NULL;
}

Cost
outcome_cost (const Outcome *self)
{
  Cost total = { 0 };
  for (guint i = 0; i < self->steps->len; i++)
    total = cost_add (total, g_array_index (self->steps, StepCost, i).cost);
  return total;
}
