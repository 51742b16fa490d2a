#include "batch.h"

#include "study/store/packed.h"

static void
free_task (gpointer data)
{
  Task *task = data;
  g_free (task->variant);
  g_free (task->variant_folder);
  g_free (task->key);
  g_free (task);
}

Batch *
batch_new (void)
{
  Batch *self = g_new0 (Batch, 1);
  self->tasks = g_ptr_array_new_with_free_func (free_task);
  return self;
}

void
batch_free (Batch *self)
{
  g_free (self->folder);
  request_clear (&self->request);
  g_ptr_array_unref (self->tasks);
  g_free (self);
}

void
batch_add (Batch *self, const Task *task)
{
  Task copy = { task->combination, task->seed, g_strdup (task->variant),
                g_strdup (task->variant_folder), g_strdup (task->key) };
  g_ptr_array_add (self->tasks, g_memdup2 (&copy, sizeof copy));
}

char *
batch_write (const Batch *self, const GPtrArray *tasks, const char *name, GError **error)
{
  const Request *request = &self->request;
  g_autoptr (GString) bytes = g_string_new (NULL);
  g_autofree char *study = g_canonicalize_filename (request->path, NULL);
  const char *texts[] = { study, request->text, request->seeds, request->classes, request->filter };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    packed_put_text (bytes, texts[i]);
  packed_put_texts (bytes, request->inputs);
  packed_put_block (bytes, &self->limits, sizeof self->limits);
  packed_put_number (bytes, self->n_threads);
  for (guint i = 0; i < tasks->len; i++) {
    const Task *task = tasks->pdata[i];
    packed_put_text (bytes, task->key);
    packed_put_text (bytes, task->variant);
    packed_put_text (bytes, task->variant_folder);
    packed_put_number (bytes, task->combination);
    packed_put_block (bytes, &task->seed, sizeof task->seed);
  }
  packed_put_text (bytes, NULL);
  g_autofree char *digest = packed_digest (bytes);
  g_autofree char *path =
      g_strdup_printf ("%s/" WORK_FOLDER "/%s.batch", self->folder, name ? name : digest);
  return packed_save (bytes, path, error) ? g_steal_pointer (&path) : NULL;
}

Batch *
batch_read (const char *path, GError **error)
{
  g_autoptr (Packed) packed = packed_open (path);
  if (!packed)
    return smap_fail (error, SMAP_ERROR_FAILED, "cannot read %s; %s", path,
                      "every node must see the study's folder, and have the same Smap");
  Batch *self = batch_new ();
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  self->folder = g_canonicalize_filename ("../..", absolute);
  Request *request = &self->request;
  char **texts[] = { &request->path, &request->text, &request->seeds, &request->classes,
                     &request->filter };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    *texts[i] = g_strdup (packed_next_text (packed));
  request->inputs = packed_next_texts (packed);
  self->limits = *(const Limits *) packed_next_block (packed, NULL);
  self->n_threads = (guint) packed_next_number (packed);
  for (Task task; (task.key = (char *) packed_next_text (packed));) {
    task.variant = (char *) packed_next_text (packed);
    task.variant_folder = (char *) packed_next_text (packed);
    task.combination = (guint) packed_next_number (packed);
    task.seed = *(const guint64 *) packed_next_block (packed, NULL);
    batch_add (self, &task);
  }
  return self;
}

char *
task_result (const Task *task)
{
  return g_strdup_printf ("runs/%s/seed-%" G_GUINT64_FORMAT, task->variant_folder, task->seed);
}

char *
task_file (const Batch *batch, const Task *task, const char *ending)
{
  return g_strdup_printf ("%s/" WORK_FOLDER "/runs/%s.%" G_GUINT64_FORMAT ".%s", batch->folder,
                          task->variant_folder, task->seed, ending);
}
