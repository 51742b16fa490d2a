#include "packed.h"

enum {
  ALIGNMENT = sizeof (double),
  DIGEST_LENGTH = 32,
};

/* As a number, the version also tells a machine of the other byte order that the file is not its.
 */
typedef struct {
  double version;
  char digest[DIGEST_LENGTH];
} Trailer;

struct Packed {
  char *contents;
  gsize position, length;
};

void
packed_put_number (GString *bytes, double number)
{
  g_string_append_len (bytes, (const char *) &number, sizeof number);
}

void
packed_put_block (GString *bytes, const void *block, gsize length)
{
  static const char padding[ALIGNMENT];
  packed_put_number (bytes, (double) length);
  if (length > 0)
    g_string_append_len (bytes, block, (gssize) length);
  g_string_append_len (bytes, padding, (gssize) (-length % ALIGNMENT));
}

void
packed_put_text (GString *bytes, const char *text)
{
  packed_put_block (bytes, text, text ? strlen (text) + 1 : 0);
}

void
packed_put_texts (GString *bytes, char *const *texts)
{
  for (guint i = 0; texts && texts[i]; i++)
    packed_put_text (bytes, texts[i]);
  packed_put_text (bytes, NULL);
}

/* MD5 is GLib's quickest, and it guards here only against accidents. */
static char *
digest_of (const char *bytes, gsize length)
{
  return g_compute_checksum_for_data (G_CHECKSUM_MD5, (const guchar *) bytes, length);
}

char *
packed_digest (const GString *bytes)
{
  return digest_of (bytes->str, bytes->len);
}

gboolean
packed_save (GString *bytes, const char *path, GError **error)
{
  g_autofree char *digest = packed_digest (bytes);
  packed_put_number (bytes, PACKED_VERSION);
  g_string_append (bytes, digest);
  /* No flush: what a power cut leaves of a file fails its checksum, and is made again. */
  return g_file_set_contents_full (
      path, bytes->str, (gssize) bytes->len,
      G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING, 0666, error);
}

Packed *
packed_open (const char *path)
{
  g_autoptr (Packed) self = g_new0 (Packed, 1);
  Trailer trailer;
  if (!g_file_get_contents (path, &self->contents, &self->length, NULL) ||
      self->length < sizeof trailer)
    return NULL;
  self->length -= sizeof trailer;
  memcpy (&trailer, self->contents + self->length, sizeof trailer);
  g_autofree char *digest = digest_of (self->contents, self->length);
  if (trailer.version != PACKED_VERSION || memcmp (digest, trailer.digest, DIGEST_LENGTH) != 0)
    return NULL;
  return g_steal_pointer (&self);
}

void
packed_close (Packed *self)
{
  g_free (self->contents);
  g_free (self);
}

static const void *
advance (Packed *self, gsize length)
{
  g_assert (length <= self->length - self->position);
  self->position += length;
  return self->contents + self->position - length;
}

double
packed_next_number (Packed *self)
{
  return *(const double *) advance (self, sizeof (double));
}

const void *
packed_next_block (Packed *self, gsize *length)
{
  gsize size = (gsize) packed_next_number (self);
  if (length)
    *length = size;
  return advance (self, size + -size % ALIGNMENT);
}

const char *
packed_next_text (Packed *self)
{
  gsize length;
  const char *text = packed_next_block (self, &length);
  return length ? text : NULL;
}

char **
packed_next_texts (Packed *self)
{
  g_autoptr (GStrvBuilder) texts = g_strv_builder_new ();
  for (const char *text; (text = packed_next_text (self));)
    g_strv_builder_add (texts, text);
  return g_strv_builder_end (texts);
}
