#include "digest.h"

#include "folders.h"

#include <stdio.h>
#include <string.h>

static gboolean
add_file (GChecksum *sum, const char *path)
{
  FILE *file = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? fopen (path, "rbe") : NULL;
  if (!file)
    return FALSE;
  guchar buffer[1 << 15];
  for (gsize length; (length = fread (buffer, 1, sizeof buffer, file)) > 0;)
    g_checksum_update (sum, buffer, (gssize) length);
  gboolean whole = !ferror (file);
  fclose (file);
  return whole;
}

static gboolean
add_folder (GChecksum *sum, const char *folder)
{
  g_auto (GStrv) names = folder_entries (folder, NULL);
  for (guint i = 0; names && names[i]; i++) {
    /* Its timings would tell apart two results that are the same. */
    if (g_str_equal (names[i], "run.xml"))
      continue;
    g_autofree char *path = g_build_filename (folder, names[i], NULL);
    /* A link to a folder could lead round in a circle. */
    gboolean followed =
        !g_file_test (path, G_FILE_TEST_IS_SYMLINK) || !g_file_test (path, G_FILE_TEST_IS_DIR);
    g_autofree char *digest = followed ? digest_of_path (path) : NULL;
    g_checksum_update (sum, (const guchar *) names[i], (gssize) strlen (names[i]) + 1);
    g_checksum_update (sum, (const guchar *) (digest ? digest : ""), -1);
  }
  return names != NULL;
}

char *
digest_of_path (const char *path)
{
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);
  gboolean read =
      g_file_test (path, G_FILE_TEST_IS_DIR) ? add_folder (sum, path) : add_file (sum, path);
  return read ? g_strdup (g_checksum_get_string (sum)) : NULL;
}
