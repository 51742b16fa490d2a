#include "line-reader.h"

enum {
  BLOCK_SIZE = 1 << 16,
  MOST_AHEAD = 1 << 26,
};

struct LineReader {
  SmapSource *source;
  SmapJob *job;
  GString *buffer;
  gsize position;
  guint number;
  gboolean ended;
  GError *error;
};

LineReader *
line_reader_new_for_text (const char *text)
{
  LineReader *self = g_new0 (LineReader, 1);
  self->buffer = g_string_new (text);
  self->ended = TRUE;
  return self;
}

LineReader *
line_reader_new (SmapSource *source, SmapJob *job)
{
  LineReader *self = g_new0 (LineReader, 1);
  self->source = source;
  self->job = job;
  self->buffer = g_string_new (NULL);
  return self;
}

void
line_reader_free (LineReader *self)
{
  g_string_free (self->buffer, TRUE);
  g_clear_error (&self->error);
  g_free (self);
}

const char *
line_reader_ahead (const LineReader *self)
{
  return self->buffer->str + self->position;
}

static gboolean
read_block (LineReader *self, gsize wanted)
{
  gsize kept = self->buffer->len, length = 0;
  g_string_set_size (self->buffer, kept + wanted);
  if (smap_job_continue (self->job, -1, &self->error))
    g_input_stream_read_all (smap_source_text (self->source), self->buffer->str + kept, wanted,
                             &length, NULL, &self->error);
  g_string_truncate (self->buffer, self->error ? 0 : kept + length);
  self->ended = self->error || length < wanted;
  return self->error || length > 0;
}

gboolean
line_reader_look_further (LineReader *self)
{
  if (self->ended)
    return FALSE;
  gsize n_ahead = self->buffer->len - self->position;
  if (n_ahead >= MOST_AHEAD && strchr (line_reader_ahead (self), '\n'))
    return FALSE;
  g_string_erase (self->buffer, 0, self->position);
  self->position = 0;
  /* Doubling keeps the cost linear for a parser that starts its record again each time. */
  if (n_ahead < MOST_AHEAD)
    return read_block (self, MAX (MIN (n_ahead, MOST_AHEAD - n_ahead), BLOCK_SIZE));
  smap_fail (&self->error, SMAP_ERROR_INPUT, "%s:%u: the line is longer than the limit of %d MiB",
             smap_source_name (self->source), self->number + 1, MOST_AHEAD >> 20);
  g_string_truncate (self->buffer, 0);
  return self->ended = TRUE;
}

void
line_reader_skip (LineReader *self, gsize length)
{
  const char *text = line_reader_ahead (self), *end = text + length;
  for (; text && text < end; self->number++)
    if ((text = memchr (text, '\n', end - text)))
      text++;
  self->position += length;
}

char *
line_reader_next (LineReader *self)
{
  while (!strchr (line_reader_ahead (self), '\n') && line_reader_look_further (self))
    continue;
  char *line = self->buffer->str + self->position, *end = strchrnul (line, '\n');
  if (*line == '\0')
    return NULL;
  self->position += end - line + (*end == '\n');
  self->number++;
  *end = '\0';
  /* Exports that were joined with `cat` have a byte-order mark at each seam. */
  return strncmp (line, "\ufeff", 3) == 0 ? line + 3 : line;
}

guint
line_reader_number (const LineReader *self)
{
  return self->number;
}

gboolean
line_reader_finish (LineReader *self, GError **error)
{
  if (!self->error)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&self->error));
  return FALSE;
}
