#include "digest.h"

#include "folders.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <stdio.h>
#include <string.h>

/* Nettle's, which unlike GLib's uses the processor's own instructions for it. */
typedef struct sha256_ctx Sum;

static gboolean
add_file (Sum *sum, const char *path)
{
  FILE *file = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? fopen (path, "rbe") : NULL;
  if (!file)
    return FALSE;
  guchar buffer[1 << 15];
  for (gsize length; (length = fread (buffer, 1, sizeof buffer, file)) > 0;)
    sha256_update (sum, length, buffer);
  gboolean whole = !ferror (file);
  fclose (file);
  return whole;
}

static gboolean
add_folder (Sum *sum, const char *folder)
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
    sha256_update (sum, strlen (names[i]) + 1, (const guchar *) names[i]);
    if (digest)
      sha256_update (sum, strlen (digest), (const guchar *) digest);
  }
  return names != NULL;
}

char *
digest_of_path (const char *path)
{
  Sum sum;
  sha256_init (&sum);
  if (!(g_file_test (path, G_FILE_TEST_IS_DIR) ? add_folder (&sum, path) : add_file (&sum, path)))
    return NULL;
  guchar digest[SHA256_DIGEST_SIZE];
  sha256_digest (&sum, sizeof digest, digest);
  char *text = g_malloc0 (BASE16_ENCODE_LENGTH (sizeof digest) + 1);
  base16_encode_update (text, sizeof digest, digest);
  return text;
}

gboolean
digests_agree (const char *path, const char *other_path)
{
  g_autofree char *digest = digest_of_path (path), *other = digest_of_path (other_path);
  return digest && other && g_str_equal (digest, other);
}
