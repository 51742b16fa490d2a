/* `smap check --plugin` for every plugin of the registry, so a new one is tested without a change
 * here. A loader's sample files are the fuzzer's seeds. */
#include "conformance/duties.h"
#include "engine/folders.h"
#include "support/packing.h"
#include "support/trial.h"

#include <glib/gstdio.h>

typedef struct {
  Candidate candidate;
  const Duty *duty;
} Case;

/* A seed that begins with a form feed stands for an archive. */
static void
gather_seeds (const char *path, const char *scratch, GPtrArray *files)
{
  g_auto (GStrv) names = folder_entries (path, NULL);
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *child = g_build_filename (path, names[i], NULL);
    gather_seeds (child, scratch, files);
  }
  g_autofree char *text = NULL;
  if (names || !g_file_get_contents (path, &text, NULL, NULL))
    return;
  char *seed = text[0] == '\f' ? g_build_filename (scratch, "XXXXXX", NULL) : g_strdup (path);
  g_ptr_array_add (files, seed);
  if (text[0] == '\f') {
    int file = g_mkstemp (seed);
    write_zip (file, text, text + strlen (text));
    g_close (file, NULL);
  }
}

static void
test_duty (gconstpointer data)
{
  const Case *wanted = data;
  g_autoptr (GError) fault = NULL;
  if (!wanted->duty->check (&wanted->candidate, &fault))
    g_test_fail_printf ("%s", fault->message);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (Specimens) specimens = specimens_new (trial_registry (), &error);
  g_assert_no_error (error);
  g_autofree char *scratch = g_dir_make_tmp ("smap-test-XXXXXX", NULL);
  g_autofree char *seeds = g_build_filename (
      g_getenv ("SMAP_SOURCE") ? g_getenv ("SMAP_SOURCE") : ".", "tests", "fuzz", "seeds", NULL);
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_free);
  gather_seeds (seeds, scratch, files);
  g_ptr_array_add (files, NULL);

  GPtrArray *manifests = registry_manifests (trial_registry ());
  for (guint i = 0; i < manifests->len; i++)
    for (const Duty *duty = duties; duty->name; duty++) {
      Case *wanted = g_new (Case, 1);
      *wanted = (Case){ { trial_registry (), specimens, manifests->pdata[i], NULL,
                          (const char *const *) files->pdata },
                        duty };
      g_autofree char *path =
          g_strdup_printf ("/%s/%s", wanted->candidate.manifest->full_name, duty->name);
      g_test_add_data_func_full (path, wanted, test_duty, g_free);
    }
  int status = g_test_run ();
  folder_remove (scratch);
  return status;
}
