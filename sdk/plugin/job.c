#include "smap.h"

struct _SmapJob {
  GObject parent;
  guint64 seed;
  guint n_threads;
  GCancellable *cancellable;
  SmapView *view;
  char *folder;
  GThreadPool *pool; /* the job's own, so that no thread outlives the step */
  int pool_in_use;
  GPtrArray *loaders;
  GObject *memory;
  int used_seed;
};

/* One call of smap_job_parallel(). */
typedef struct {
  SmapJob *job;
  guint length, block, n_blocks;
  SmapBlockFunc function;
  gpointer data;
  int next_block;
  guint n_working;
  GMutex lock;
  GCond finished;
} Loop;

static guint progress_signal, warning_signal, figure_signal, list_loaders_signal;

G_DEFINE_FINAL_TYPE (SmapJob, smap_job, G_TYPE_OBJECT)

static void
finalize (GObject *object)
{
  SmapJob *self = SMAP_JOB (object);
  if (self->pool)
    g_thread_pool_free (self->pool, FALSE, TRUE);
  g_clear_object (&self->cancellable);
  g_clear_object (&self->memory);
  g_clear_pointer (&self->loaders, g_ptr_array_unref);
  smap_view_unref (self->view);
  g_free (self->folder);
  G_OBJECT_CLASS (smap_job_parent_class)->finalize (object);
}

static void
smap_job_class_init (SmapJobClass *class)
{
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  progress_signal = g_signal_new ("progress", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_DOUBLE);
  warning_signal = g_signal_new ("warning", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_STRING);
  figure_signal = g_signal_new ("figure", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                2, G_TYPE_STRING, G_TYPE_DOUBLE);
  list_loaders_signal = g_signal_new ("list-loaders", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                      G_TYPE_NONE, 1, G_TYPE_PTR_ARRAY);
}

static void
smap_job_init (SmapJob *self)
{
}

SmapJob *
smap_job_new (guint64 seed, guint n_threads, GCancellable *cancellable, SmapView *view,
              const char *folder)
{
  SmapJob *self = g_object_new (smap_job_get_type (), NULL);
  self->seed = seed;
  self->n_threads = MAX (n_threads, 1);
  g_set_object (&self->cancellable, cancellable);
  self->view = smap_view_ref (view);
  self->folder = g_strdup (folder);
  return self;
}

void
smap_job_set_memory (SmapJob *self, GObject *memory)
{
  g_set_object (&self->memory, memory);
}

void
smap_job_remember (SmapJob *self, const char *name, gpointer data, GDestroyNotify destroy)
{
  g_object_set_data_full (self->memory ? self->memory : G_OBJECT (self), name, data, destroy);
}

gpointer
smap_job_recall (SmapJob *self, const char *name)
{
  return g_object_get_data (self->memory ? self->memory : G_OBJECT (self), name);
}

gboolean
smap_job_used_seed (SmapJob *self)
{
  return g_atomic_int_get (&self->used_seed);
}

SmapRandom
smap_job_random (SmapJob *self, guint64 stream)
{
  if (!smap_job_used_seed (self))
    g_atomic_int_set (&self->used_seed, TRUE);
  return smap_random_stream (self->seed, stream);
}

SmapView *
smap_job_view (SmapJob *self)
{
  return self->view;
}

gboolean
smap_job_continue (SmapJob *self, double fraction, GError **error)
{
  if (fraction >= 0)
    g_signal_emit (self, progress_signal, 0, MIN (fraction, 1.0));
  if (!g_cancellable_is_cancelled (self->cancellable))
    return TRUE;
  smap_fail (error, SMAP_ERROR_CANCELLED, "cancelled");
  return FALSE;
}

void
smap_job_warn (SmapJob *self, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_signal_emit (self, warning_signal, 0, message);
}

void
smap_job_report (SmapJob *self, const char *figure, double value)
{
  g_signal_emit (self, figure_signal, 0, figure, value);
}

static void
take_blocks (Loop *loop)
{
  while (!g_cancellable_is_cancelled (loop->job->cancellable)) {
    guint index = g_atomic_int_add (&loop->next_block, 1);
    if (index >= loop->n_blocks)
      return;
    guint begin = index * loop->block;
    loop->function (begin, begin + MIN (loop->block, loop->length - begin), loop->data);
  }
}

static void
work_in_pool (gpointer data, gpointer unused)
{
  Loop *loop = data;
  take_blocks (loop);
  g_mutex_lock (&loop->lock);
  loop->n_working--;
  g_cond_signal (&loop->finished);
  g_mutex_unlock (&loop->lock);
}

static void
share_blocks (SmapJob *self, Loop *loop)
{
  /* If the system has no threads to give, this one does all the work. */
  if (!self->pool)
    self->pool = g_thread_pool_new (work_in_pool, NULL, (int) self->n_threads - 1, TRUE, NULL);
  guint n_workers = self->pool ? g_thread_pool_get_num_threads (self->pool) : 0;
  loop->n_working = n_workers = MIN (n_workers, loop->n_blocks - 1);
  g_mutex_init (&loop->lock);
  g_cond_init (&loop->finished);
  for (guint i = 0; i < n_workers; i++)
    g_thread_pool_push (self->pool, loop, NULL);
  take_blocks (loop);
  g_mutex_lock (&loop->lock);
  while (loop->n_working > 0)
    g_cond_wait (&loop->finished, &loop->lock);
  g_mutex_unlock (&loop->lock);
  g_cond_clear (&loop->finished);
  g_mutex_clear (&loop->lock);
}

gboolean
smap_job_parallel (SmapJob *self, guint length, guint block, SmapBlockFunc function, gpointer data,
                   GError **error)
{
  block = MAX (block, 1);
  Loop loop = { .job = self,
                .length = length,
                .block = block,
                .n_blocks = length / block + (length % block > 0),
                .function = function,
                .data = data };
  /* A loop within a loop runs on its caller's thread: the pool would wait for itself. */
  if (self->n_threads > 1 && loop.n_blocks > 1 &&
      g_atomic_int_compare_and_exchange (&self->pool_in_use, FALSE, TRUE)) {
    share_blocks (self, &loop);
    g_atomic_int_set (&self->pool_in_use, FALSE);
  } else {
    take_blocks (&loop);
  }
  return smap_job_continue (self, -1, error);
}

GOutputStream *
smap_job_create_file (SmapJob *self, const char *name, GError **error)
{
  if (!self->folder)
    return smap_fail (error, SMAP_ERROR_FAILED, "cannot write %s: there is no result folder", name);
  if (name[0] == '\0' || name[0] == '.' || strchr (name, G_DIR_SEPARATOR))
    return smap_fail (error, SMAP_ERROR_USAGE, "'%s' is not a plain file name", name);
  g_autoptr (GFile) file = g_file_new_build_filename (self->folder, name, NULL);
  g_autoptr (GError) failure = NULL;
  g_autoptr (GFileOutputStream) stream = g_file_create (file, G_FILE_CREATE_NONE, NULL, &failure);
  if (g_error_matches (failure, G_IO_ERROR, G_IO_ERROR_EXISTS))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "another step has already written %s; keep one of the two", name);
  if (failure)
    g_propagate_error (error, g_steal_pointer (&failure));
  return stream ? g_buffered_output_stream_new_sized (G_OUTPUT_STREAM (stream), 1 << 16) : NULL;
}

gboolean
smap_job_write_file (SmapJob *self, const char *name, const GString *contents, GError **error)
{
  g_autoptr (GOutputStream) stream = smap_job_create_file (self, name, error);
  if (stream &&
      g_output_stream_write_all (stream, contents->str, contents->len, NULL, NULL, error) &&
      g_output_stream_close (stream, NULL, error))
    return TRUE;
  if (stream)
    g_prefix_error (error, "%s: ", name);
  return FALSE;
}

GPtrArray *
smap_job_loaders (SmapJob *self)
{
  if (!self->loaders) {
    self->loaders = g_ptr_array_new_with_free_func (g_object_unref);
    g_signal_emit (self, list_loaders_signal, 0, self->loaders);
  }
  return self->loaders;
}
