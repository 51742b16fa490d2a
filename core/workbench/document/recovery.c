#include "recovery.h"

#include "cli/console.h"
#include "engine/folders.h"
#include "engine/lock.h"
#include "state-file.h"

#include <glib/gstdio.h>

#define UNSAVED_WORK_VERSION 1

struct Recovery {
  char *path, *lock_path;
  Lock lock;
  char *kept; /* the file's text, so that the same is not written again */
};

static Recovery *
recovery_called (const char *name)
{
  g_autofree char *folder = state_file_path ("unsaved");
  Recovery *self = g_new (Recovery, 1);
  *self = (Recovery){ g_build_filename (folder, name, NULL),
                      g_strdup_printf ("%s/%s.lock", folder, name) };
  return self;
}

Recovery *
recovery_new (void)
{
  /* So that the names sort by age. */
  g_autofree char *name =
      g_strdup_printf ("%020" G_GINT64_FORMAT "-%08x.ini", g_get_real_time (), g_random_int ());
  return recovery_called (name);
}

/* Where files cannot be locked, offering work that is still open is better than keeping none. */
static gboolean
take_lock (Recovery *self)
{
  g_autofree char *folder = g_path_get_dirname (self->path);
  g_mkdir_with_parents (folder, 0700);
  return lock_take (&self->lock, self->lock_path, FALSE);
}

void
recovery_free (Recovery *self)
{
  if (self->lock.descriptor && !g_file_test (self->path, G_FILE_TEST_EXISTS))
    g_unlink (self->lock_path);
  lock_release (&self->lock);
  g_free (self->path);
  g_free (self->lock_path);
  g_free (self->kept);
  g_free (self);
}

static char *
get_path (GKeyFile *keys, const char *name)
{
  g_autofree char *uri = g_key_file_get_string (keys, STATE_GROUP, name, NULL);
  return uri ? g_filename_from_uri (uri, NULL, NULL) : NULL;
}

static void
set_path (GKeyFile *keys, const char *name, const char *path)
{
  g_autofree char *uri = path ? g_filename_to_uri (path, NULL, NULL) : NULL;
  if (uri)
    g_key_file_set_string (keys, STATE_GROUP, name, uri);
}

static Opening *
read_work (const char *path, GError **error)
{
  g_autoptr (GKeyFile) keys = state_file_read (path, UNSAVED_WORK_VERSION, error);
  if (!keys)
    return NULL;
  g_autoptr (Opening) work = g_new (Opening, 1);
  *work = (Opening){ .text = g_key_file_get_string (keys, STATE_GROUP, "workflow", NULL),
                     .path = get_path (keys, "origin"),
                     .file = get_path (keys, "file"),
                     .stamp = g_key_file_get_string (keys, STATE_GROUP, "stamp", NULL),
                     .is_unsaved = TRUE,
                     .is_paused = g_key_file_get_boolean (keys, STATE_GROUP, "running", NULL) };
  if (!work->text || !work->path)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s holds no workflow; remove it", path);
  return g_steal_pointer (&work);
}

Recovery *
recovery_adopt (Opening **work)
{
  g_autofree char *folder = state_file_path ("unsaved");
  g_auto (GStrv) names = folder_entries (folder, NULL);
  for (guint i = names ? g_strv_length (names) : 0; i-- > 0;) {
    if (!g_str_has_suffix (names[i], ".ini"))
      continue;
    g_autoptr (GError) error = NULL;
    Recovery *self = recovery_called (names[i]);
    *work = take_lock (self) ? read_work (self->path, &error) : NULL;
    if (*work)
      return self;
    if (error)
      console_warn (error->message);
    recovery_free (self);
  }
  return NULL;
}

gboolean
recovery_keep (Recovery *self, const Opening *work, GError **error)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  set_path (keys, "origin", work->path);
  set_path (keys, "file", work->file);
  if (work->stamp)
    g_key_file_set_string (keys, STATE_GROUP, "stamp", work->stamp);
  g_key_file_set_boolean (keys, STATE_GROUP, "running", work->is_paused);
  g_key_file_set_string (keys, STATE_GROUP, "workflow", work->text);
  g_autofree char *text = g_key_file_to_data (keys, NULL, NULL);
  if (g_strcmp0 (text, self->kept) == 0)
    return TRUE;
  if (!self->lock.descriptor)
    take_lock (self);
  if (!state_file_write (keys, self->path, UNSAVED_WORK_VERSION, error))
    return FALSE;
  g_free (self->kept);
  self->kept = g_steal_pointer (&text);
  return TRUE;
}

void
recovery_discard (Recovery *self)
{
  if (self->lock.descriptor)
    g_unlink (self->path);
  g_clear_pointer (&self->kept, g_free);
}
