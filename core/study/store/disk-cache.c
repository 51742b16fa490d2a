#include "disk-cache.h"

#include "config.h"
#include "engine/digest.h"
#include "engine/lock.h"

#include <glib/gstdio.h>

typedef struct {
  StepCache cache;
  char *folder;
  GHashTable *stamps; /* path -> stamp */
  Lock lock;
  const char *unseeded; /* the key that `find` was last asked for, interned */
  /* Successive steps share most parts, which need be neither read nor digested again. */
  SmapDataset *last;
  char **last_digests;
  Cost last_cost;
} Disk;

static char *
path_of (const Disk *self, const char *name, const char *suffix)
{
  return g_strdup_printf ("%s/%s.%s", self->folder, name, suffix);
}

static char *
stamp_by_content (StepCache *cache, const char *path)
{
  Disk *self = (Disk *) cache;
  if (!g_hash_table_contains (self->stamps, path)) {
    g_autofree char *digest = digest_of_path (path);
    g_hash_table_insert (self->stamps, g_strdup (path),
                         digest ? g_strconcat (SMAP_VERSION " ", digest, NULL) : NULL);
  }
  return g_strdup (g_hash_table_lookup (self->stamps, path));
}

static void
remember (Disk *self, SmapDataset *data, char **digests)
{
  smap_dataset_unref (self->last);
  g_strfreev (self->last_digests);
  self->last = smap_dataset_ref (data);
  self->last_digests = g_strdupv (digests);
}

static void
packed_put_figures (GString *bytes, const GArray *figures)
{
  for (guint i = 0; i < figures->len; i++) {
    packed_put_text (bytes, g_array_index (figures, Measurement, i).name);
    packed_put_number (bytes, g_array_index (figures, Measurement, i).value);
  }
  packed_put_text (bytes, NULL);
}

static void
packed_next_figures (Packed *packed, GArray *figures)
{
  for (const char *name; (name = packed_next_text (packed));) {
    Measurement figure = { g_strdup (name), packed_next_number (packed) };
    g_array_append_val (figures, figure);
  }
}

static SmapDataset *
read_parts (const Disk *self, char **digests)
{
  g_autoptr (SmapDataset) data = NULL;
  for (Part part = 0; part < N_PARTS; part++) {
    if (!*digests[part])
      continue;
    g_autoptr (SmapDataset) before = g_steal_pointer (&data);
    if (self->last && g_str_equal (digests[part], self->last_digests[part])) {
      data = part_attach (before, part, dataset_part (self->last, part));
      continue;
    }
    g_autofree char *path = path_of (self, digests[part], "part");
    g_autoptr (Packed) packed = packed_open (path);
    if (!packed) {
      g_unlink (path);
      return NULL;
    }
    data = part_read (packed, before, part);
  }
  return g_steal_pointer (&data);
}

static StepResult *
read_result (Disk *self, const char *key)
{
  g_autofree char *path = path_of (self, key, "step");
  g_autoptr (Packed) packed = packed_open (path);
  g_auto (GStrv) digests = packed ? packed_next_texts (packed) : NULL;
  g_autoptr (StepResult) result = step_result_new ();
  result->data = digests ? read_parts (self, digests) : NULL;
  if (!result->data)
    return NULL;
  for (const char *note; (note = packed_next_text (packed));) {
    g_autoptr (SmapDataset) before = result->data;
    result->data = smap_dataset_with_note (before, note, packed_next_text (packed));
  }
  for (const char *warning; (warning = packed_next_text (packed));)
    g_ptr_array_add (result->warnings, g_strdup (warning));
  packed_next_figures (packed, result->figures);
  result->key = g_strdup (key);
  result->used_seed = packed_next_number (packed) != 0;
  self->last_cost = *(const Cost *) packed_next_block (packed, NULL);
  result->seconds = self->last_cost.seconds;
  remember (self, result->data, digests);
  return g_steal_pointer (&result);
}

static StepResult *
read_once_free (Disk *self, const char *key)
{
  StepResult *result = read_result (self, key);
  if (result)
    return result;
  g_autofree char *path = path_of (self, key, "lock");
  lock_take (&self->lock, path, TRUE);
  return read_result (self, key);
}

/* Whether a step depends on the seed is known only once it has run. Until then one process runs it
 * for all seeds; from then on, each seed has its own lock. */
static StepResult *
find_on_disk (StepCache *cache, const PlanStep *step, const char *key, const char *seeded_key)
{
  Disk *self = (Disk *) cache;
  meter_stop ();
  lock_release (&self->lock);
  self->unseeded = g_intern_string (key);
  g_autofree char *marker = path_of (self, key, "seeded");
  StepResult *result = g_file_test (marker, G_FILE_TEST_EXISTS) ? NULL : read_once_free (self, key);
  if (!result && g_file_test (marker, G_FILE_TEST_EXISTS))
    result = read_once_free (self, seeded_key);
  if (result)
    lock_release (&self->lock);
  else
    meter_start ();
  return result;
}

static char *
digest_part (const Disk *self, SmapDataset *data, Part part, gboolean write)
{
  if (!dataset_part (data, part))
    return g_strdup ("");
  if (self->last && dataset_part (self->last, part) == dataset_part (data, part))
    return g_strdup (self->last_digests[part]);
  g_autoptr (GString) bytes = g_string_new (NULL);
  part_put (bytes, part, dataset_part (data, part));
  char *digest = packed_digest (bytes);
  g_autofree char *path = path_of (self, digest, "part");
  if (write && !g_file_test (path, G_FILE_TEST_EXISTS))
    packed_save (bytes, path, NULL);
  return digest;
}

/* A result that cannot be written is only computed again. */
static void
keep_on_disk (StepCache *cache, const PlanStep *step, StepResult *result)
{
  Disk *self = (Disk *) cache;
  self->last_cost = meter_stop ();
  g_auto (GStrv) digests = g_new0 (char *, N_PARTS + 1);
  for (Part part = 0; part < N_PARTS; part++)
    digests[part] = digest_part (self, result->data, part, TRUE);
  remember (self, result->data, digests);

  g_autoptr (GString) bytes = g_string_new (NULL);
  packed_put_texts (bytes, digests);
  g_auto (GStrv) notes = smap_dataset_note_keys (result->data);
  for (guint i = 0; notes[i]; i++) {
    packed_put_text (bytes, notes[i]);
    packed_put_text (bytes, smap_dataset_note (result->data, notes[i]));
  }
  packed_put_text (bytes, NULL);
  for (guint i = 0; i < result->warnings->len; i++)
    packed_put_text (bytes, result->warnings->pdata[i]);
  packed_put_text (bytes, NULL);
  packed_put_figures (bytes, result->figures);
  packed_put_number (bytes, result->used_seed);
  packed_put_block (bytes, &self->last_cost, sizeof (Cost));
  g_autofree char *marker = path_of (self, self->unseeded, "seeded");
  g_autofree char *path = path_of (self, result->key, "step");
  packed_save (bytes, path, NULL);
  if (result->used_seed)
    g_file_set_contents (marker, "", 0, NULL);
  lock_release (&self->lock);
}

StepCache *
disk_cache_new (const char *folder)
{
  Disk *self = g_new0 (Disk, 1);
  self->cache = (StepCache){ stamp_by_content, find_on_disk, keep_on_disk, disk_cache_free };
  self->folder = g_strdup (folder);
  self->stamps = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return &self->cache;
}

void
disk_cache_free (StepCache *cache)
{
  Disk *self = (Disk *) cache;
  lock_release (&self->lock);
  remember (self, NULL, NULL);
  g_hash_table_unref (self->stamps);
  g_free (self->folder);
  g_free (self);
}

Cost
disk_cache_last_cost (StepCache *cache)
{
  return ((Disk *) cache)->last_cost;
}

char *
disk_cache_digest (StepCache *cache, SmapDataset *data, Part part)
{
  return digest_part ((Disk *) cache, data, part, FALSE);
}
