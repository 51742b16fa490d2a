#include "step-cache.h"

#include "folders.h"
#include "python-modules.h"

#include <glib/gstdio.h>

static void
clear_measurement (gpointer measurement)
{
  g_free (((Measurement *) measurement)->name);
}

StepResult *
step_result_new (void)
{
  StepResult *self = g_atomic_rc_box_new0 (StepResult);
  self->figures = g_array_new (FALSE, FALSE, sizeof (Measurement));
  g_array_set_clear_func (self->figures, clear_measurement);
  self->warnings = g_ptr_array_new_with_free_func (g_free);
  return self;
}

StepResult *
step_result_ref (StepResult *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_result (gpointer data)
{
  StepResult *self = data;
  g_free (self->key);
  smap_dataset_unref (self->data);
  g_array_unref (self->figures);
  g_ptr_array_unref (self->warnings);
}

void
step_result_unref (StepResult *self)
{
  g_atomic_rc_box_release_full (self, clear_result);
}

static void
add_text (GChecksum *sum, const char *text)
{
  g_checksum_update (sum, (const guchar *) (text ? text : ""),
                     text ? (gssize) strlen (text) + 1 : 1);
}

static gboolean
add_path (GChecksum *sum, StepCache *cache, const char *path)
{
  g_autofree char *stamp = cache->stamp (cache, path);
  add_text (sum, path);
  add_text (sum, stamp);
  return stamp != NULL;
}

static void
add_code (GChecksum *sum, StepCache *cache, const Manifest *manifest)
{
  g_auto (GStrv) paths = python_modules_of (manifest);
  for (guint i = 0; paths[i]; i++)
    add_path (sum, cache, paths[i]);
}

char *
step_key (StepCache *cache, const Plan *plan, const PlanStep *step, const char *input)
{
  const Workflow *workflow = plan->workflow;
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);
  gboolean known = input || !step->from;
  add_text (sum, input);
  add_text (sum, step->manifest->full_name);
  add_code (sum, cache, step->manifest);
  /* A loader may hand its file to any other. */
  const GPtrArray *all = registry_manifests (plan->registry);
  for (guint i = 0; !step->from && i < all->len; i++)
    if (((Manifest *) all->pdata[i])->stage == SMAP_STAGE_LOADER)
      add_code (sum, cache, all->pdata[i]);
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (step->plugin), &n_properties);
  for (guint i = 0; i < n_properties; i++) {
    g_autofree char *value = smap_param_get (step->plugin, properties[i]);
    add_text (sum, value);
    if (smap_param_kind (properties[i]) == SMAP_PARAM_FILE && *value)
      known &= add_path (sum, cache, value);
  }
  for (guint i = 0; !step->from && i < workflow->inputs->len; i++)
    known &= add_path (sum, cache, ((Input *) workflow->inputs->pdata[i])->path);
  if (step->manifest->stage > SMAP_STAGE_TRANSFORM)
    add_text (sum, workflow->filter);
  /* An overlap step may shape the map after the page. */
  if (step->manifest->stage >= SMAP_STAGE_OVERLAP)
    g_checksum_update (sum, (const guchar *) &workflow->page, sizeof workflow->page);
  return known ? g_strdup (g_checksum_get_string (sum)) : NULL;
}

char *
step_key_with_seed (const char *key, guint64 seed)
{
  g_autofree char *text = g_strdup_printf ("%s %" G_GUINT64_FORMAT, key, seed);
  return g_compute_checksum_for_string (G_CHECKSUM_SHA256, text, -1);
}

typedef struct {
  StepCache cache;
  GMutex lock;
  GQueue results; /* the last used first */
  guint most;
} Memory;

/* Size and time, since reading a large input again at every change would undo the gain. */
static char *
stamp_by_time (StepCache *cache, const char *path)
{
  GStatBuf status;
  if (g_stat (path, &status) != 0 || !(S_ISREG (status.st_mode) || S_ISDIR (status.st_mode)))
    return NULL;
  GString *stamp = g_string_new (NULL);
  g_string_printf (stamp, "%ld %ld.%ld ", (long) status.st_size, (long) status.st_mtim.tv_sec,
                   status.st_mtim.tv_nsec);
  g_auto (GStrv) names = S_ISDIR (status.st_mode) ? folder_entries (path, NULL) : NULL;
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *member = g_build_filename (path, names[i], NULL);
    gboolean followed =
        !g_file_test (member, G_FILE_TEST_IS_SYMLINK) || !g_file_test (member, G_FILE_TEST_IS_DIR);
    g_autofree char *part = followed ? stamp_by_time (cache, member) : NULL;
    g_string_append (stamp, part ? part : "");
  }
  return g_string_free (stamp, FALSE);
}

static StepResult *
find_in_memory (StepCache *cache, const PlanStep *step, const char *key, const char *seeded_key)
{
  Memory *self = (Memory *) cache;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&self->lock);
  for (GList *link = self->results.head; link; link = link->next) {
    StepResult *result = link->data;
    if (g_str_equal (result->key, key) || g_str_equal (result->key, seeded_key)) {
      g_queue_unlink (&self->results, link);
      g_queue_push_head_link (&self->results, link);
      return step_result_ref (result);
    }
  }
  return NULL;
}

static void
keep_in_memory (StepCache *cache, const PlanStep *step, StepResult *result)
{
  Memory *self = (Memory *) cache;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&self->lock);
  g_queue_push_head (&self->results, step_result_ref (result));
  if (self->results.length > self->most)
    step_result_unref (g_queue_pop_tail (&self->results));
}

static void
free_memory (StepCache *cache)
{
  Memory *self = (Memory *) cache;
  g_queue_clear_full (&self->results, (GDestroyNotify) step_result_unref);
  g_mutex_clear (&self->lock);
  g_free (self);
}

StepCache *
step_cache_new_in_memory (guint most)
{
  Memory *self = g_new0 (Memory, 1);
  self->cache = (StepCache){ stamp_by_time, find_in_memory, keep_in_memory, free_memory };
  g_mutex_init (&self->lock);
  self->most = most;
  return &self->cache;
}
