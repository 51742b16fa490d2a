#include "outcome.h"

#include "study/store/stored.h"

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
  stored_put_text (bytes, task->key);
  stored_put_number (bytes, self->ending);
  stored_put_text (bytes, self->reason);
  stored_put_number (bytes, self->kind);
  stored_put_number (bytes, self->n_records);
  stored_put_number (bytes, self->n_items);
  for (guint i = 0; i < N_SAMENESSES; i++)
    stored_put_text (bytes, self->digests[i]);
  stored_put_texts (bytes, (char **) self->warnings->pdata);
  stored_put_texts (bytes, (char **) self->references->pdata);
  for (guint i = 0; i < self->scores->len; i++) {
    const Score *score = &g_array_index (self->scores, Score, i);
    stored_put_text (bytes, score->name);
    stored_put_text (bytes, score->help);
    stored_put_text (bytes, score->basis);
    stored_put_number (bytes, score->value);
    stored_put_number (bytes, score->better);
    stored_put_number (bytes, score->is_seeded);
  }
  stored_put_text (bytes, NULL);
  for (guint i = 0; i < self->steps->len; i++) {
    const StepCost *step = &g_array_index (self->steps, StepCost, i);
    stored_put_text (bytes, step->id);
    stored_put_text (bytes, step->plugin);
    stored_put_block (bytes, &step->cost, sizeof step->cost);
  }
  stored_put_text (bytes, NULL);
  g_autofree char *path = task_file (batch, task, "outcome");
  return stored_save (bytes, path, error);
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
read_lists (Outcome *self, Stored *stored)
{
  for (const char *text; (text = stored_next_text (stored));)
    g_ptr_array_add (self->warnings, g_strdup (text));
  for (const char *text; (text = stored_next_text (stored));)
    g_ptr_array_add (self->references, g_strdup (text));
  for (Score score; (score.name = g_strdup (stored_next_text (stored)));) {
    score.help = g_strdup (stored_next_text (stored));
    score.basis = g_strdup (stored_next_text (stored));
    score.value = stored_next_number (stored);
    score.better = (SmapBetter) stored_next_number (stored);
    score.is_seeded = stored_next_number (stored) != 0;
    g_array_append_val (self->scores, score);
  }
  for (StepCost step; (step.id = g_strdup (stored_next_text (stored)));) {
    step.plugin = g_strdup (stored_next_text (stored));
    step.cost = *(const Cost *) stored_next_block (stored, NULL);
    g_array_append_val (self->steps, step);
  }
}

Outcome *
outcome_read (const Batch *batch, const Task *task)
{
  g_autofree char *path = task_file (batch, task, "outcome");
  g_autoptr (Stored) stored = stored_open (path);
  if (!stored || g_strcmp0 (stored_next_text (stored), task->key) != 0)
    return NULL;
  g_autoptr (Outcome) self = outcome_new ();
  self->ending = (Ending) stored_next_number (stored);
  self->reason = g_strdup (stored_next_text (stored));
  self->kind = (int) stored_next_number (stored);
  self->n_records = (guint) stored_next_number (stored);
  self->n_items = (guint) stored_next_number (stored);
  for (guint i = 0; i < N_SAMENESSES; i++)
    self->digests[i] = g_strdup (stored_next_text (stored));
  read_lists (self, stored);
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
