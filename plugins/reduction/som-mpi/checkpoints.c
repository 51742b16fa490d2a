/* A file holds the matches as they lie in memory, then their MD5 digest. */
#include "checkpoints.h"

#include <errno.h>
#include <glib/gstdio.h>

enum {
  DIGEST_LENGTH = 32
};

static char *
path_of (const char *folder, guint round)
{
  return g_strdup_printf ("%s/round-%u", folder, round);
}

GBytes *
checkpoint_read (const char *folder, guint round)
{
  g_autofree char *path = path_of (folder, round), *contents = NULL;
  gsize size;
  if (!g_file_get_contents (path, &contents, &size, NULL) || size < DIGEST_LENGTH)
    return NULL;
  size -= DIGEST_LENGTH;
  g_autofree char *digest = g_compute_checksum_for_data (G_CHECKSUM_MD5, (guchar *) contents, size);
  if (!g_str_equal (digest, contents + size))
    return NULL;
  return g_bytes_new_take (g_steal_pointer (&contents), size);
}

gboolean
checkpoint_write (const char *folder, guint round, const SomMatch *matches, guint n_matches,
                  GError **error)
{
  g_autoptr (GString) contents =
      g_string_new_len ((const char *) matches, (gssize) (n_matches * sizeof *matches));
  g_autofree char *digest =
      g_compute_checksum_for_data (G_CHECKSUM_MD5, (guchar *) contents->str, contents->len);
  g_string_append (contents, digest);
  g_autofree char *path = path_of (folder, round);
  g_autoptr (GError) failure = NULL;
  if (g_mkdir_with_parents (folder, 0777) == 0 &&
      g_file_set_contents (path, contents->str, (gssize) contents->len, &failure))
    return TRUE;
  smap_fail (error, SMAP_ERROR_USAGE, "cannot write %s: %s; set 'checkpoints' to another folder",
             path, failure ? failure->message : g_strerror (errno));
  return FALSE;
}

void
checkpoints_remove (const char *folder)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  for (const char *name; listing && (name = g_dir_read_name (listing));) {
    g_autofree char *path = g_build_filename (folder, name, NULL);
    g_unlink (path);
  }
  g_rmdir (folder);
}
