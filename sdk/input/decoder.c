/* A byte-order mark, or the zero bytes of UTF-16, settle the encoding at once. Otherwise the choice
 * waits for the first block that is not ASCII, however late that comes. */
#include "decoder-private.h"

#include <errno.h>
#include <uchardet.h>

struct Decoder {
  char *encoding;
  char *declared;   /* by an XML file */
  GIConv converter; /* NULL for UTF-8, in which stray bytes are read as Windows-1252 */
  gboolean started, settled, has_output, after_return;
  gsize n_sequences, n_strays;
  GString *pending;
};

/* Bytes 0x80 to 0x9f; the others are their own code points. */
static const gunichar windows_1252[32] = {
  0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
  0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
  0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

static gboolean
use_converter (Decoder *self, const char *encoding)
{
  GIConv converter = g_iconv_open ("UTF-8", encoding);
  if ((gintptr) converter == -1)
    return FALSE;
  self->converter = converter;
  self->encoding = g_strdup (encoding);
  self->started = self->settled = TRUE;
  return TRUE;
}

Decoder *
decoder_new (const char *encoding)
{
  g_autoptr (Decoder) self = g_new0 (Decoder, 1);
  self->pending = g_string_new (NULL);
  return !encoding || use_converter (self, encoding) ? g_steal_pointer (&self) : NULL;
}

void
decoder_free (Decoder *self)
{
  g_clear_pointer (&self->converter, g_iconv_close);
  g_string_free (self->pending, TRUE);
  g_free (self->encoding);
  g_free (self->declared);
  g_free (self);
}

const char *
decoder_encoding (const Decoder *self)
{
  if (self->encoding)
    return self->encoding;
  if (self->n_strays == 0)
    return "UTF-8";
  return self->n_sequences == 0 ? "Windows-1252" : "UTF-8 mixed with Windows-1252";
}

gboolean
decoder_is_declared (const Decoder *self)
{
  return self->declared && g_strcmp0 (self->declared, self->encoding) == 0;
}

static const char *
wide_encoding (const char *bytes, gsize length)
{
  if (length >= 4 && memcmp (bytes, "\xff\xfe\0\0", 4) == 0)
    return "UTF-32LE";
  if (length >= 4 && memcmp (bytes, "\0\0\xfe\xff", 4) == 0)
    return "UTF-32BE";
  if (length >= 2 && memcmp (bytes, "\xff\xfe", 2) == 0)
    return "UTF-16LE";
  if (length >= 2 && memcmp (bytes, "\xfe\xff", 2) == 0)
    return "UTF-16BE";
  gsize zeros[2] = { 0, 0 }, n = MIN (length, 512);
  for (gsize i = 0; i < n; i++)
    zeros[i % 2] += bytes[i] == '\0';
  if (zeros[1] > n / 4 && zeros[0] <= n / 32)
    return "UTF-16LE";
  return zeros[0] > n / 4 && zeros[1] <= n / 32 ? "UTF-16BE" : NULL;
}

/* A file that says Latin-1 usually means its superset, as browsers assume too. */
static char *
declared_encoding (const char *bytes, gsize length)
{
  g_autofree char *start = g_strndup (bytes, MIN (length, 100));
  const char *name = g_str_has_prefix (start, "<?xml") ? strstr (start, "encoding=") : NULL;
  if (!name)
    return NULL;
  name += strlen ("encoding=");
  name += strspn (name, "\"'");
  g_autofree char *upper =
      g_ascii_strup (name, strspn (name, G_CSET_A_2_Z G_CSET_a_2_z "0123456789-_"));
  if (!*upper || g_str_has_prefix (upper, "UTF") || strstr (upper, "ASCII"))
    return NULL;
  return g_strdup (g_str_equal (upper, "ISO-8859-1") ? "CP1252" : upper);
}

gsize
ascii_length (const char *bytes, gsize length)
{
  gsize i = 0;
  for (guint64 word; i + sizeof word <= length; i += sizeof word) {
    memcpy (&word, bytes + i, sizeof word);
    if (word & 0x8080808080808080U)
      break;
  }
  while (i < length && (guchar) bytes[i] < 0x80)
    i++;
  return i;
}

static gsize
sequence_length (const char *bytes, gsize length)
{
  return g_unichar_validate (g_utf8_get_char_validated (bytes, length))
             ? (gsize) g_utf8_skip[(guchar) bytes[0]]
             : 0;
}

/* uchardet tells Latin code pages apart badly when the text is mostly English. So it is asked only
 * about other scripts, whose letters come as long runs of bytes that are not UTF-8. */
static void
settle (Decoder *self, const char *bytes, gsize length)
{
  gsize n_valid = 0, n_invalid = 0, n_in_runs = 0, run = 0;
  for (gsize i = ascii_length (bytes, length); i < length;) {
    gsize valid = (guchar) bytes[i] < 0x80 ? 1 : sequence_length (bytes + i, length - i);
    run = (guchar) bytes[i] < 0x80 ? 0 : run + 1;
    n_valid += valid > 1;
    n_invalid += valid == 0;
    n_in_runs += run >= 3;
    i += MAX (valid, 1);
  }
  self->settled = n_valid + n_invalid > 0;
  /* An editor that saves the file as UTF-8 leaves the declaration as it was. */
  if (n_invalid > n_valid && self->declared && use_converter (self, self->declared))
    return;
  if (n_invalid <= n_valid || n_in_runs < 4 || n_in_runs * 4 < n_invalid)
    return;
  uchardet_t detector = uchardet_new ();
  uchardet_handle_data (detector, bytes, length);
  uchardet_data_end (detector);
  const char *name = uchardet_get_charset (detector);
  if (*name && !g_str_equal (name, "UTF-8") && !g_str_equal (name, "WINDOWS-1252"))
    use_converter (self, name);
  uchardet_delete (detector);
}

/* In Windows-1252, pairs such as the end of „groß“ happen to be valid UTF-8, of rare scripts. */
static gboolean
is_accident (const Decoder *self, guchar lead)
{
  return self->n_strays > self->n_sequences && lead > 0xc5 && lead != 0xe2 && lead != 0xef;
}

static gsize
decode_utf8 (Decoder *self, const char *bytes, gsize length, gboolean is_last, GString *text)
{
  gsize copied = 0, i = 0;
  while ((i += ascii_length (bytes + i, length - i)) < length) {
    if (!is_last && length - i < 4)
      break;
    guchar byte = bytes[i];
    gsize valid = is_accident (self, byte) ? 0 : sequence_length (bytes + i, length - i);
    if (valid) {
      self->n_sequences++;
      i += valid;
      continue;
    }
    self->n_strays++;
    g_string_append_len (text, bytes + copied, i - copied);
    g_string_append_unichar (text, byte < 0xa0 ? windows_1252[byte - 0x80] : byte);
    copied = ++i;
  }
  g_string_append_len (text, bytes + copied, i - copied);
  return i;
}

static gsize
convert (Decoder *self, const char *bytes, gsize length, gboolean is_last, GString *text)
{
  gsize unit = g_str_has_prefix (self->encoding, "UTF-16")   ? 2
               : g_str_has_prefix (self->encoding, "UTF-32") ? 4
                                                             : 1;
  char *in = (char *) bytes;
  for (gsize left = length; left > 0;) {
    char block[4096], *out = block;
    gsize room = sizeof block;
    int problem = g_iconv (self->converter, &in, &left, &out, &room) == (gsize) -1 ? errno : 0;
    g_string_append_len (text, block, out - block);
    if (problem == EINVAL && !is_last)
      break;
    if (problem && problem != E2BIG) {
      g_string_append_unichar (text, 0xfffd);
      in += MIN (unit, left);
      left -= MIN (unit, left);
    }
  }
  return in - bytes;
}

/* Also drops zero bytes, which would cut C strings short. */
static void
unify_line_ends (Decoder *self, GString *text, gsize start)
{
  if (!self->after_return && start + strcspn (text->str + start, "\r") == text->len)
    return;
  char *out = text->str + start;
  for (const char *in = out, *end = text->str + text->len; in < end; in++) {
    char c = *in;
    if (c != '\0' && !(c == '\n' && self->after_return))
      *out++ = c == '\r' ? '\n' : c;
    self->after_return = c == '\r';
  }
  g_string_truncate (text, out - text->str);
}

void
decoder_feed (Decoder *self, const char *bytes, gsize length, gboolean is_last, GString *text)
{
  if (self->pending->len > 0) {
    g_string_append_len (self->pending, bytes, length);
    bytes = self->pending->str;
    length = self->pending->len;
  }
  const char *wide = self->started ? NULL : wide_encoding (bytes, length);
  if (!self->started)
    self->declared = declared_encoding (bytes, length);
  self->started = TRUE;
  if (wide)
    use_converter (self, wide);
  if (!self->settled)
    settle (self, bytes, length);
  gsize start = text->len;
  gsize used = (self->converter ? convert : decode_utf8) (self, bytes, length, is_last, text);
  if (self->pending->len > 0)
    g_string_erase (self->pending, 0, used);
  else
    g_string_append_len (self->pending, bytes + used, length - used);
  while (!self->has_output && g_str_has_prefix (text->str + start, "\xef\xbb\xbf"))
    g_string_erase (text, start, 3);
  self->has_output |= text->len > start;
  unify_line_ends (self, text, start);
}
