#include "window.h"

#include <string.h>

#define READ_SIZE 16384
#define FEED_SIZE 4096
#define LOOK_AHEAD 256
#define MAX_RECORD_SIZE ((gsize) TREE_MAX_RECORD_MIB << 20)
#define TOO_LARGE "a record is larger than " G_STRINGIFY (TREE_MAX_RECORD_MIB) " MiB"

void
window_init (Window *self, SmapSource *source, SmapJob *job)
{
  *self = (Window){ .source = source, .job = job, .text = g_string_new (NULL), .line = 1 };
}

void
window_clear (Window *self)
{
  while (window_take (self))
    continue;
  g_string_free (self->text, TRUE);
  g_clear_error (&self->error);
}

gsize
window_end (const Window *self)
{
  return self->start + self->text->len;
}

const char *
window_at (const Window *self, gsize offset)
{
  return self->text->str + (CLAMP (offset, self->start, window_end (self)) - self->start);
}

guint
window_line (Window *self, gsize offset)
{
  const char *from = window_at (self, MIN (offset, self->counted));
  const char *to = window_at (self, MAX (offset, self->counted));
  guint n_lines = 0;
  for (; (from = memchr (from, '\n', to - from)); from++)
    n_lines++;
  self->line = offset < self->counted ? self->line - n_lines : self->line + n_lines;
  self->counted = CLAMP (offset, self->start, window_end (self));
  return self->line;
}

void
window_refuse (Window *self, gsize offset, const char *reason)
{
  if (!self->error)
    smap_fail (&self->error, SMAP_ERROR_INPUT, "%s:%u: %s; export the file again",
               smap_source_name (self->source), window_line (self, offset), reason);
}

void
window_hold (Window *self, gsize size)
{
  self->held += size;
  if (self->held > MAX_RECORD_SIZE)
    window_refuse (self, self->anchor, TOO_LARGE);
}

static void
forget_past (Window *self)
{
  gsize past = MIN (self->anchor, self->fed) - self->start;
  if (past < self->text->len / 2)
    return;
  window_line (self, self->start + past);
  g_string_erase (self->text, 0, past);
  self->start += past;
}

gboolean
window_extend (Window *self)
{
  if (window_end (self) - self->anchor > MAX_RECORD_SIZE)
    window_refuse (self, self->anchor, TOO_LARGE);
  if (self->at_end || self->error || !smap_job_continue (self->job, -1, &self->error))
    return FALSE;
  forget_past (self);

  char piece[READ_SIZE];
  gssize length = g_input_stream_read (smap_source_text (self->source), piece, sizeof piece, NULL,
                                       &self->error);
  self->at_end = length <= 0;
  /* Text pasted from a PDF brings control characters, which neither XML nor JSON allows. */
  for (gssize i = 0; i < length; i++)
    if ((guchar) piece[i] < ' ' && piece[i] != '\n' && piece[i] != '\t')
      piece[i] = ' ';
  g_string_append_len (self->text, piece, MAX (length, 0));
  return length > 0;
}

const char *
window_feed (Window *self, gsize *length)
{
  /* Were every record to run on to the end of the file, going back would take quadratic time. */
  if (self->work / 32 > window_end (self) + (1 << 20))
    window_refuse (self, self->anchor, "the file is damaged in too many places");
  if (self->error || (self->fed == window_end (self) && !window_extend (self)))
    return NULL;
  /* The pieces grow with the record, since a parser may scan an unfinished token each time. */
  gsize wanted = MAX (FEED_SIZE, (self->fed - MIN (self->anchor, self->fed)) / 4);
  while (window_end (self) - self->fed < wanted && window_extend (self))
    continue;
  const char *piece = window_at (self, self->fed);
  *length = MIN (wanted, window_end (self) - self->fed);
  self->fed += *length;
  self->work += *length;
  return piece;
}

gboolean
window_seek (Window *self, gsize offset, gboolean (*is_start) (const char *, gpointer),
             gpointer data)
{
  for (;; offset++) {
    self->anchor = self->fed = MIN (offset, window_end (self));
    while (window_end (self) < offset + LOOK_AHEAD && window_extend (self))
      continue;
    if (offset >= window_end (self))
      return FALSE;
    self->anchor = self->fed = offset;
    if (is_start (window_at (self, offset), data))
      return TRUE;
  }
}

void
window_deliver (Window *self, Element *record)
{
  g_queue_push_tail (&self->finished, record);
  self->held = 0;
}

void
window_retire (Window *self, Element *element)
{
  /* Nothing is its own sibling, so this tells it from a record. */
  element->next = element;
  window_deliver (self, element);
}

Element *
window_take (Window *self)
{
  do {
    g_clear_pointer (&self->current, element_free);
    self->current = g_queue_pop_head (&self->finished);
  } while (self->current && self->current->next == self->current);
  return self->current;
}

void
window_report (Window *self, guint first, guint line, const char *problem, gboolean resumed)
{
  const char *name = smap_source_name (self->source);
  if (self->error)
    return;
  if (resumed)
    smap_job_warn (self->job, "%s:%u: %s; left out from line %u to the next record, on line %u",
                   name, line, problem, first, window_line (self, self->anchor));
  else
    smap_job_warn (self->job, "%s:%u: %s; left out from line %u to the end of the file", name, line,
                   problem, first);
}
