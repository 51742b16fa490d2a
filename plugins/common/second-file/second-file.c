/* The host opens only the workflow's inputs, so this does the same for one more file. */
#include "second-file.h"

#include "common/reading/choice.h"

#include <archive.h>
#include <archive_entry.h>

#define MOST_UNPACKED_MIB 512

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

static gpointer
fail_to_unpack (Archive *archive, const char *path, GError **error)
{
  const char *reason = archive_error_string (archive);
  return smap_fail (error, SMAP_ERROR_INPUT, "%s: cannot be unpacked: %s", path,
                    reason ? reason : "it is damaged");
}

static GInputStream *
unpack_member (Archive *archive, const char *path, GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  guint8 piece[1 << 14];
  for (la_ssize_t length; (length = archive_read_data (archive, piece, sizeof piece)) != 0;) {
    if (length < 0)
      return fail_to_unpack (archive, path, error);
    if (g_byte_array_append (contents, piece, length)->len > MOST_UNPACKED_MIB << 20)
      return smap_fail (error, SMAP_ERROR_INPUT, "%s: holds over %d MiB; unpack it first", path,
                        MOST_UNPACKED_MIB);
  }
  g_autoptr (GBytes) bytes = g_byte_array_free_to_bytes (g_steal_pointer (&contents));
  return g_memory_input_stream_new_from_bytes (bytes);
}

/* The one file within a compressed file or a zip. */
static GInputStream *
unpack (const char *path, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  archive_read_support_filter_gzip (archive);
  archive_read_support_filter_bzip2 (archive);
  archive_read_support_filter_xz (archive);
  archive_read_support_format_zip (archive);
  archive_read_support_format_raw (archive);
  g_autoptr (GInputStream) member = NULL;
  int status = archive_read_open_filename (archive, path, 1 << 16);
  for (struct archive_entry *entry;
       status >= ARCHIVE_WARN &&
       (status = archive_read_next_header (archive, &entry)) != ARCHIVE_EOF &&
       status >= ARCHIVE_WARN;) {
    const char *name = archive_entry_pathname (entry);
    if (archive_entry_filetype (entry) != AE_IFREG || (name && g_str_has_prefix (name, "__MACOSX")))
      continue;
    if (member)
      return smap_fail (error, SMAP_ERROR_INPUT, "%s: holds several files; unpack the one to read",
                        path);
    if (!(member = unpack_member (archive, path, error)))
      return NULL;
  }
  return member && status == ARCHIVE_EOF ? g_steal_pointer (&member)
                                         : fail_to_unpack (archive, path, error);
}

static SmapSource *
open_source (const char *path, SmapJob *job, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) problem = NULL;
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, &problem);
  if (!stream)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s", problem->message);
  g_autoptr (SmapSource) source = smap_source_new (path, NULL, G_INPUT_STREAM (stream), error);
  if (!source || smap_source_head (source) || choose_loader (source, job))
    return g_steal_pointer (&source);
  g_autoptr (GInputStream) unpacked = unpack (path, error);
  return unpacked ? smap_source_new (path, NULL, unpacked, error) : NULL;
}

/* A table of pairs, such as old and new names, must not be read as a list of links here. */
static void
dismiss_edge_list_loader (SmapJob *job)
{
  GPtrArray *loaders = smap_job_loaders (job);
  for (guint i = loaders->len; i-- > 0;)
    if (g_object_class_find_property (G_OBJECT_GET_CLASS (loaders->pdata[i]), "direction"))
      g_ptr_array_remove_index (loaders, i);
}

SmapDataset *
read_second_file (const char *path, SmapJob *job, GError **error)
{
  g_autoptr (SmapSource) source = open_source (path, job, error);
  if (!source)
    return NULL;
  SmapLoader *loader = choose_loader (source, job);
  if (!loader)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: the format is not one that Smap knows; save the table as CSV", path);
  g_autoptr (SmapSink) sink = smap_sink_new (job);
  smap_sink_begin_source (sink, source);
  return smap_loader_read (loader, source, sink, job, error) ? smap_sink_finish (sink, error)
                                                             : NULL;
}

SmapTable *
read_second_table (const char *path, SmapJob *job, GError **error)
{
  dismiss_edge_list_loader (job);
  g_autoptr (SmapDataset) data = read_second_file (path, job, error);
  return data ? smap_table_ref (smap_dataset_records (data)) : NULL;
}
