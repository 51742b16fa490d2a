#include "package.h"

#include <archive.h>
#include <archive_entry.h>

enum {
  LARGEST_FILE = 1 << 30,
  FREE_EXPANSION = 1 << 25, /* bytes; beyond them the ratio counts */
  MOST_EXPANSION = 200,
};

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

struct Package {
  const char *name;
  SmapJob *job;
  GByteArray *bytes;
  GHashTable *sizes; /* by the part's name in lower case */
};

G_DECLARE_FINAL_TYPE (XlsxPartStream, xlsx_part_stream, XLSX, PART_STREAM, GInputStream)

struct _XlsxPartStream {
  GInputStream parent;
  const Package *package;
  Archive *archive;
  guint64 n_read;
};

G_DEFINE_FINAL_TYPE (XlsxPartStream, xlsx_part_stream, G_TYPE_INPUT_STREAM)

static gpointer
fail_as_damaged (const Package *self, GError **error)
{
  return smap_fail (error, SMAP_ERROR_INPUT,
                    "%s: the workbook is damaged or cut short; save or fetch it again", self->name);
}

gboolean
package_allows (const Package *self, guint64 n_bytes, GError **error)
{
  if (n_bytes <= FREE_EXPANSION + (guint64) MOST_EXPANSION * self->bytes->len)
    return TRUE;
  smap_fail (error, SMAP_ERROR_INPUT,
             "%s: the workbook unpacks to over %d times its size; save it as CSV", self->name,
             MOST_EXPANSION);
  return FALSE;
}

static gssize
read_part (GInputStream *stream, void *buffer, gsize count, GCancellable *cancellable,
           GError **error)
{
  XlsxPartStream *self = XLSX_PART_STREAM (stream);
  gssize length = archive_read_data (self->archive, buffer, count);
  if (length < 0)
    fail_as_damaged (self->package, error);
  return length >= 0 && package_allows (self->package, self->n_read += length, error) ? length : -1;
}

static void
xlsx_part_stream_class_init (XlsxPartStreamClass *class)
{
  G_INPUT_STREAM_CLASS (class)->read_fn = read_part;
}

static void
xlsx_part_stream_init (XlsxPartStream *self)
{
}

static Archive *
open_archive (const Package *self, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  archive_read_support_format_zip_seekable (archive);
  if (archive_read_open_memory (archive, self->bytes->data, self->bytes->len) != ARCHIVE_OK)
    return fail_as_damaged (self, error);
  return g_steal_pointer (&archive);
}

/* Returns the next part's name in lower case, or NULL at the end. */
static char *
next_part (Archive *archive, gint64 *size)
{
  struct archive_entry *entry;
  int result = archive_read_next_header (archive, &entry);
  if (result != ARCHIVE_OK && result != ARCHIVE_WARN)
    return NULL;
  const char *name = archive_entry_pathname (entry);
  *size = MAX (archive_entry_size (entry), 0);
  return g_ascii_strdown (name ? name : "", -1);
}

static gboolean
read_whole (Package *self, GInputStream *stream, GError **error)
{
  guint8 block[1 << 14];
  for (gssize n; (n = g_input_stream_read (stream, block, sizeof block, NULL, error)) >= 0;) {
    if (n == 0)
      return TRUE;
    if (g_byte_array_append (self->bytes, block, n)->len > LARGEST_FILE) {
      smap_fail (error, SMAP_ERROR_INPUT, "%s: the workbook is over 1 GiB; save it as CSV",
                 self->name);
      break;
    }
  }
  return FALSE;
}

Package *
package_open (SmapSource *source, SmapJob *job, GError **error)
{
  g_autoptr (Package) self = g_new (Package, 1);
  *self = (Package){ smap_source_name (source), job, g_byte_array_new (),
                     g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free) };
  g_autoptr (Archive) archive =
      read_whole (self, smap_source_bytes (source), error) ? open_archive (self, error) : NULL;
  if (!archive)
    return NULL;
  gint64 size;
  for (char *part; (part = next_part (archive, &size));)
    g_hash_table_insert (self->sizes, part, g_memdup2 (&size, sizeof size));
  return g_steal_pointer (&self);
}

void
package_free (Package *self)
{
  g_byte_array_unref (self->bytes);
  g_hash_table_unref (self->sizes);
  g_free (self);
}

gint64
package_part_size (const Package *self, const char *part)
{
  g_autofree char *lower = g_ascii_strdown (part, -1);
  const gint64 *size = g_hash_table_lookup (self->sizes, lower);
  return size ? *size : -1;
}

static Archive *
open_part (const Package *self, const char *part, GError **error)
{
  g_autoptr (Archive) archive = open_archive (self, error);
  for (gint64 size; archive;) {
    g_autofree char *name = next_part (archive, &size);
    if (!name)
      return fail_as_damaged (self, error);
    if (g_ascii_strcasecmp (name, part) == 0)
      return package_allows (self, size, error) ? g_steal_pointer (&archive) : NULL;
  }
  return NULL;
}

gboolean
package_read (Package *self, const char *part, const char *const *names, ElementFunc function,
              gpointer data, GError **error)
{
  if (!part || package_part_size (self, part) < 0)
    return TRUE;
  g_autoptr (Archive) archive = open_part (self, part, error);
  if (!archive)
    return FALSE;
  g_autoptr (GInputStream) stream = g_object_new (xlsx_part_stream_get_type (), NULL);
  XLSX_PART_STREAM (stream)->package = self;
  XLSX_PART_STREAM (stream)->archive = archive;
  g_autofree char *name = g_strjoin ("/", self->name, part, NULL);
  g_autoptr (SmapSource) source = smap_source_new (name, NULL, stream, error);
  if (!source)
    return FALSE;
  g_autoptr (XmlReader) reader = xml_reader_new (source, names, XML_FLAT, self->job);
  for (Element *element; xml_reader_next (reader, &element, error);)
    if (!element || !function (element, data, error))
      return !element;
  return FALSE;
}
