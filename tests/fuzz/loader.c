/* The libFuzzer target of the loader named LOADER. Whatever the bytes, it must give an error with a
 * message, or records in valid UTF-8 whose links all end at records.
 *
 * An input that starts with a form feed is first packed as a zip, since mutations would never get
 * past a real zip's checksums.
 */
#include "../support/packing.h"
#include "engine/step.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

int LLVMFuzzerInitialize (int *argc, char ***argv);
int LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length);

static Registry *registry;
static const Manifest *manifest;
static GObject *loader;

static void
check_text (const char *text)
{
  g_assert_true (!text || g_utf8_validate (text, -1, NULL));
}

static void
check_records (SmapDataset *data)
{
  SmapTable *records = smap_dataset_records (data);
  guint n_rows = smap_table_n_rows (records), n_links = 0;
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    check_text (smap_column_name (column));
    for (guint row = 0; row < n_rows; row++) {
      check_text (smap_column_text (column, row));
      g_assert_false (isinf (smap_column_number (column, row)));
    }
  }
  SmapNetwork *network = smap_dataset_links (data);
  const SmapLink *links = network ? smap_network_links (network, &n_links) : NULL;
  for (guint i = 0; i < n_links; i++)
    g_assert_true (links[i].source < n_rows && links[i].target < n_rows &&
                   isfinite (links[i].weight));
}

static void
probe (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, NULL);
  g_autoptr (SmapSource) source = smap_source_new (path, NULL, G_INPUT_STREAM (stream), NULL);
  smap_loader_probe (SMAP_LOADER (loader), source);
}

/* A loader that is not built only narrows what `auto` and `xlsx` choose from. */
static void
ignore (const char *message)
{
}

int
LLVMFuzzerInitialize (int *argc, char ***argv)
{
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  g_setenv ("SMAP_PLUGIN_PATH", PLUGIN_FOLDER, TRUE);
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  registry = registry_new (ignore);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) found = registry_find (registry, LOADER, &error);
  manifest = found ? found->pdata[0] : NULL;
  loader = manifest ? registry_create (registry, manifest, &error) : NULL;
  g_assert_no_error (error);
  return 0;
}

int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{

  int file = memfd_create ("input", 0);
  if (length > 0 && bytes[0] == '\f')
    write_zip (file, (const char *) bytes, (const char *) bytes + length);
  else
    g_assert_cmpint (write (file, bytes, length), ==, length);
  g_autofree char *path = g_strdup_printf ("/proc/self/fd/%d", file);
  probe (path);

  g_autoptr (SmapView) view = smap_view_new ("load", (SmapBox){ 0 });
  g_autoptr (SmapJob) job = smap_job_new (1, 1, NULL, view, NULL);
  const char *inputs[] = { path, NULL };
  g_autoptr (GError) error = NULL;
  g_autoptr (SmapDataset) data = step_run (registry, manifest, loader, NULL, inputs, job, &error);
  if (data)
    check_records (data);
  else
    g_assert_false (g_error_matches (error, SMAP_ERROR, SMAP_ERROR_FAILED));
  close (file);
  return 0;
}
