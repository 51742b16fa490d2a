#include "unpacking.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gstdio.h>
#include <locale.h>

enum {
  BLOCK_SIZE = 1 << 16,
  FREE_EXPANSION = 1 << 25, /* bytes; beyond them the ratio counts. Text shrinks 3 to 30 times. */
  MOST_EXPANSION = 200,
  MEMBER_COST = 512, /* so that empty members count too */
};

struct Bundle {
  Intake *intake;
  SmapSource *source;
  struct archive *archive;
  locale_t utf8;
  GError *source_error;
  char block[BLOCK_SIZE];
};

G_DECLARE_FINAL_TYPE (IntakeStream, intake_stream, INTAKE, STREAM, GInputStream)

struct _IntakeStream {
  GInputStream parent;
  gssize (*produce) (IntakeStream *self, void *buffer, gsize count, GError **error);
  Intake *intake;
  GInputStream *base;
  GConverter *inflater; /* NULL between the members of a gzip file */
  Bundle *bundle;
};

G_DEFINE_FINAL_TYPE (IntakeStream, intake_stream, G_TYPE_INPUT_STREAM)

static gboolean
may_go_on (Intake *intake, GError **error)
{
  if (intake->n_unpacked <= FREE_EXPANSION + MOST_EXPANSION * intake->n_read)
    return smap_job_continue (intake->job, -1, error);
  smap_fail (error, SMAP_ERROR_INPUT,
             "%s: it unpacks to over %d times its size; if that is right, unpack it first",
             intake->name, MOST_EXPANSION);
  return FALSE;
}

static gssize
read_stream (GInputStream *stream, void *buffer, gsize count, GCancellable *cancellable,
             GError **error)
{
  IntakeStream *self = INTAKE_STREAM (stream);
  gssize length = may_go_on (self->intake, error) ? self->produce (self, buffer, count, error) : -1;
  self->intake->failed |= length < 0;
  return length;
}

static void
finalize (GObject *object)
{
  g_clear_object (&INTAKE_STREAM (object)->base);
  g_clear_object (&INTAKE_STREAM (object)->inflater);
  G_OBJECT_CLASS (intake_stream_parent_class)->finalize (object);
}

static void
intake_stream_class_init (IntakeStreamClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  G_INPUT_STREAM_CLASS (class)->read_fn = read_stream;
}

static void
intake_stream_init (IntakeStream *self)
{
}

static GInputStream *
new_stream (Intake *intake, GInputStream *base, Bundle *bundle,
            gssize (*produce) (IntakeStream *, void *, gsize, GError **))
{
  IntakeStream *self = g_object_new (intake_stream_get_type (), NULL);
  self->produce = produce;
  self->intake = intake;
  self->bundle = bundle;
  g_set_object (&self->base, base);
  return G_INPUT_STREAM (self);
}

Wrapping
wrapping_of (SmapSource *source)
{
  static const struct {
    gsize offset, length;
    const char *bytes;
    Wrapping wrapping;
  } signatures[] = {
    { 0, 3, "\x1f\x8b\x08", WRAPPING_GZIP },
    { 0, 4, "PK\3\4", WRAPPING_ZIP },
    { 0, 4, "PK\5\6", WRAPPING_ZIP },
    { 4, 6, "1AY&SY", WRAPPING_OTHER_COMPRESSION },
    { 0, 6, "\3757zXZ\0", WRAPPING_OTHER_COMPRESSION },
    { 0, 4, "\x28\xb5\x2f\xfd", WRAPPING_OTHER_COMPRESSION },
    { 257, 6, "ustar\0", WRAPPING_TAR },
    { 257, 8, "ustar  \0", WRAPPING_TAR },
  };
  gsize length;
  const char *head = g_bytes_get_data (smap_source_head_bytes (source), &length);
  for (guint i = 0; i < G_N_ELEMENTS (signatures); i++)
    if (length >= signatures[i].offset + signatures[i].length &&
        memcmp (head + signatures[i].offset, signatures[i].bytes, signatures[i].length) == 0)
      return signatures[i].wrapping;
  return WRAPPING_NONE;
}

static gssize
read_file (IntakeStream *self, void *buffer, gsize count, GError **error)
{
  gssize length = g_input_stream_read (self->base, buffer, count, NULL, error);
  if (length < 0)
    g_prefix_error (error, "%s: ", self->intake->name);
  self->intake->n_read += MAX (length, 0);
  return length;
}

GInputStream *
intake_open (Intake *intake, GInputStream *file)
{
  return new_stream (intake, file, NULL, read_file);
}

static gssize
fail_as_damaged (const Intake *intake, const char *reason, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (reason ? reason : "cannot be unpacked", -1);
  smap_fail (error, SMAP_ERROR_INPUT,
             "%s: the file is damaged, cut short or encrypted (%s); fetch or pack it again",
             intake->name, g_strstrip (valid));
  return -1;
}

/* Through GIO's zlib, because libarchive does not check a gzip file's checksum. */
static gssize
read_gzip (IntakeStream *self, void *buffer, gsize count, GError **error)
{
  GBufferedInputStream *base = G_BUFFERED_INPUT_STREAM (self->base);
  gsize n_in, n_used = 0, n_out = 0;
  while (n_out == 0) {
    if (g_buffered_input_stream_get_available (base) == 0 &&
        g_buffered_input_stream_fill (base, -1, NULL, error) < 0)
      return -1;
    const char *in = g_buffered_input_stream_peek_buffer (base, &n_in);
    if (!self->inflater && (n_in == 0 || in[0] == '\0'))
      return 0;
    if (!self->inflater)
      self->inflater = G_CONVERTER (g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP));
    g_autoptr (GError) problem = NULL;
    GConverterResult result =
        g_converter_convert (self->inflater, in, n_in, buffer, count, 0, &n_used, &n_out, &problem);
    if (result == G_CONVERTER_ERROR)
      return fail_as_damaged (self->intake, n_in ? problem->message : "it ends too early", error);
    if (result == G_CONVERTER_FINISHED)
      g_clear_object (&self->inflater);
    if (g_input_stream_skip (self->base, n_used, NULL, error) < 0)
      return -1;
  }
  self->intake->n_unpacked += n_out;
  return n_out;
}

GInputStream *
intake_gunzip (Intake *intake, SmapSource *source)
{
  return new_stream (intake, smap_source_bytes (source), NULL, read_gzip);
}

static la_ssize_t
feed_archive (struct archive *archive, void *data, const void **block)
{
  Bundle *self = data;
  *block = self->block;
  return self->source_error ? -1
                            : g_input_stream_read (smap_source_bytes (self->source), self->block,
                                                   BLOCK_SIZE, NULL, &self->source_error);
}

static gssize
fail_in_bundle (Bundle *self, GError **error)
{
  self->intake->failed = TRUE;
  if (!self->source_error)
    return fail_as_damaged (self->intake, archive_error_string (self->archive), error);
  g_propagate_error (error, g_error_copy (self->source_error));
  return -1;
}

Bundle *
bundle_open (Intake *intake, SmapSource *source, const char *path, GError **error)
{
  g_autoptr (Bundle) self = g_new0 (Bundle, 1);
  self->intake = intake;
  self->source = source;
  self->archive = archive_read_new ();
  self->utf8 = newlocale (LC_CTYPE_MASK, "C.UTF-8", NULL);
  Wrapping wrapping = wrapping_of (source);
  if (wrapping == WRAPPING_ZIP) {
    archive_read_support_format_zip (self->archive);
  } else if (wrapping == WRAPPING_TAR) {
    archive_read_support_format_tar (self->archive);
  } else {
    archive_read_support_filter_bzip2 (self->archive);
    archive_read_support_filter_xz (self->archive);
    archive_read_support_filter_zstd (self->archive);
    archive_read_support_format_raw (self->archive);
  }
  GStatBuf status;
  gboolean by_directory =
      wrapping == WRAPPING_ZIP && path && g_stat (path, &status) == 0 && S_ISREG (status.st_mode);
  if (by_directory)
    intake->n_read = status.st_size;
  if ((by_directory
           ? archive_read_open_filename (self->archive, path, BLOCK_SIZE)
           : archive_read_open (self->archive, self, NULL, feed_archive, NULL)) == ARCHIVE_OK)
    return g_steal_pointer (&self);
  fail_in_bundle (self, error);
  return NULL;
}

void
bundle_close (Bundle *self)
{
  archive_read_free (self->archive);
  g_clear_pointer (&self->utf8, freelocale);
  g_clear_error (&self->source_error);
  g_free (self);
}

gboolean
bundle_next (Bundle *self, const char **member, GError **error)
{
  for (*member = NULL; !*member;) {
    self->intake->n_unpacked += MEMBER_COST;
    if (!may_go_on (self->intake, error)) {
      self->intake->failed = TRUE;
      return FALSE;
    }
    /* libarchive gives names in the thread's locale, and loses those that it cannot spell. */
    locale_t before = uselocale (self->utf8);
    struct archive_entry *entry;
    int result = archive_read_next_header (self->archive, &entry);
    gboolean has_entry = result == ARCHIVE_OK || result == ARCHIVE_WARN;
    if (has_entry && archive_entry_filetype (entry) == AE_IFREG)
      *member = archive_entry_pathname (entry) ? archive_entry_pathname (entry) : "unnamed";
    uselocale (before);
    if (!has_entry)
      return result == ARCHIVE_EOF || fail_in_bundle (self, error) >= 0;
  }
  return TRUE;
}

static gssize
read_member (IntakeStream *self, void *buffer, gsize count, GError **error)
{
  gssize length = archive_read_data (self->bundle->archive, buffer, count);
  self->intake->n_unpacked += MAX (length, 0);
  return length < 0 ? fail_in_bundle (self->bundle, error) : length;
}

GInputStream *
bundle_member_stream (Bundle *self)
{
  return new_stream (self->intake, NULL, self, read_member);
}
