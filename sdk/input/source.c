#include "base/shared-private.h"
#include "decoder-private.h"
#include "source-private.h"

enum {
  BLOCK_SIZE = 1 << 16
};

G_DECLARE_FINAL_TYPE (SmapTextStream, smap_text_stream, SMAP, TEXT_STREAM, GFilterInputStream)

struct _SmapTextStream {
  GFilterInputStream parent;
  Decoder *decoder;
  GString *text;
  gsize n_given;
  gboolean ended;
};

struct _SmapSource {
  char *name, *member;
  GInputStream *bytes;
  GBytes *head_bytes;
  GString *head;      /* NULL if the file is not text */
  char *encoding;     /* of the head */
  gboolean is_stated; /* the user gave the encoding */
  SmapTextStream *text;
};

G_DEFINE_FINAL_TYPE (SmapTextStream, smap_text_stream, G_TYPE_FILTER_INPUT_STREAM)

static gssize
read_text (GInputStream *stream, void *buffer, gsize count, GCancellable *cancellable,
           GError **error)
{
  SmapTextStream *self = SMAP_TEXT_STREAM (stream);
  while (self->n_given == self->text->len && !self->ended) {
    g_autofree char *block = g_malloc (BLOCK_SIZE);
    gsize length;
    if (!g_input_stream_read_all (self->parent.base_stream, block, BLOCK_SIZE, &length, cancellable,
                                  error))
      return -1;
    self->ended = length < BLOCK_SIZE;
    self->n_given = 0;
    decoder_feed (self->decoder, block, length, self->ended, g_string_truncate (self->text, 0));
  }
  count = MIN (count, self->text->len - self->n_given);
  memcpy (buffer, self->text->str + self->n_given, count);
  self->n_given += count;
  return count;
}

static void
finalize_text (GObject *object)
{
  SmapTextStream *self = SMAP_TEXT_STREAM (object);
  decoder_free (self->decoder);
  g_string_free (self->text, TRUE);
  G_OBJECT_CLASS (smap_text_stream_parent_class)->finalize (object);
}

static void
smap_text_stream_class_init (SmapTextStreamClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize_text;
  G_INPUT_STREAM_CLASS (class)->read_fn = read_text;
}

static void
smap_text_stream_init (SmapTextStream *self)
{
  self->text = g_string_new (NULL);
}

static void
forget_head (SmapSource *self)
{
  if (self->head)
    g_string_free (g_steal_pointer (&self->head), TRUE);
  g_clear_pointer (&self->encoding, g_free);
}

static void
clear (SmapSource *self)
{
  forget_head (self);
  g_free (self->name);
  g_free (self->member);
  g_clear_object (&self->text);
  g_clear_object (&self->bytes);
  g_clear_pointer (&self->head_bytes, g_bytes_unref);
}

SMAP_DEFINE_SHARED (SmapSource, smap_source, clear)

/* Real exports hold the odd control character; compressed data has one in every ten bytes. */
static gboolean
is_text (const GString *head, gsize n_bytes)
{
  gsize n = MIN (head->len, 1024), n_controls = 0;
  for (gsize i = 0; i < n; i++)
    n_controls += (guchar) head->str[i] < ' ' && !g_ascii_isspace (head->str[i]);
  return n_controls <= 1 + n / 50 && (head->len + 8) * 5 > n_bytes &&
         !g_str_has_prefix (head->str, "%PDF-") && !g_str_has_prefix (head->str, "PK\3\4");
}

static void
decode_head (SmapSource *self, Decoder *decoder)
{
  gsize length;
  const char *bytes = g_bytes_get_data (self->head_bytes, &length);
  self->head = g_string_sized_new (length);
  decoder_feed (decoder, length ? bytes : "", length, length < BLOCK_SIZE, self->head);
  self->encoding = g_strdup (decoder_encoding (decoder));
  if (!self->is_stated && !is_text (self->head, length))
    forget_head (self);
}

SmapSource *
smap_source_new (const char *name, const char *member, GInputStream *stream, GError **error)
{
  g_autoptr (SmapSource) self = g_atomic_rc_box_new0 (SmapSource);
  self->name = g_utf8_make_valid (name, -1);
  self->member = member ? g_utf8_make_valid (member, -1) : NULL;
  self->bytes = g_buffered_input_stream_new_sized (stream, BLOCK_SIZE);
  GBufferedInputStream *buffered = G_BUFFERED_INPUT_STREAM (self->bytes);
  for (gssize n = 1; n > 0 && g_buffered_input_stream_get_available (buffered) < BLOCK_SIZE;)
    if ((n = g_buffered_input_stream_fill (buffered, -1, NULL, error)) < 0)
      return NULL;
  gsize length;
  gconstpointer head = g_buffered_input_stream_peek_buffer (buffered, &length);
  self->head_bytes = g_bytes_new (head, length);
  g_autoptr (Decoder) decoder = decoder_new (NULL);
  decode_head (self, decoder);
  return g_steal_pointer (&self);
}

const char *
smap_source_name (SmapSource *self)
{
  return self->name;
}

const char *
smap_source_member (SmapSource *self)
{
  return self->member;
}

GBytes *
smap_source_head_bytes (SmapSource *self)
{
  return self->head_bytes;
}

const char *
smap_source_head (SmapSource *self)
{
  return self->head ? self->head->str : NULL;
}

GInputStream *
smap_source_bytes (SmapSource *self)
{
  return self->bytes;
}

GInputStream *
smap_source_text (SmapSource *self)
{
  if (!self->text) {
    self->text = g_object_new (smap_text_stream_get_type (), "base-stream", self->bytes, NULL);
    self->text->decoder = decoder_new (self->is_stated ? self->encoding : NULL);
  }
  return G_INPUT_STREAM (self->text);
}

const char *
source_encoding (SmapSource *self)
{
  return self->text ? decoder_encoding (self->text->decoder) : self->encoding;
}

gboolean
source_encoding_is_guessed (SmapSource *self)
{
  const char *encoding = source_encoding (self);
  return self->text && !self->is_stated && !decoder_is_declared (self->text->decoder) &&
         (!g_str_has_prefix (encoding, "UTF-") || strchr (encoding, ' '));
}

gboolean
smap_source_set_encoding (SmapSource *self, const char *encoding, GError **error)
{
  g_return_val_if_fail (!self->text, FALSE);
  g_autoptr (Decoder) decoder = decoder_new (encoding);
  if (!decoder) {
    smap_fail (error, SMAP_ERROR_USAGE, "there is no encoding '%s'; `iconv --list` names them",
               encoding);
    return FALSE;
  }
  forget_head (self);
  self->is_stated = TRUE;
  decode_head (self, decoder);
  return TRUE;
}
