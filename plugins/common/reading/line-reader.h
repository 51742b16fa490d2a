/* Reads a source's text a line at a time. It also watches for the user's cancel.
 *
 * Report a damaged record with smap_sink_warn (sink, line_reader_number (lines), ...). */
#pragma once

#include <smap.h>

typedef struct LineReader LineReader;

LineReader *line_reader_new (SmapSource *source, SmapJob *job);

/* Over text that is at hand, such as a source's head. */
LineReader *line_reader_new_for_text (const char *text);
void line_reader_free (LineReader *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LineReader, line_reader_free)

/* The next line without its end, which the caller may change, until the next call. NULL at the end
 * of the file and after a failure: line_reader_finish() tells which. */
char *line_reader_next (LineReader *self);

/* Of the last line that was read or skipped, from 1. */
guint line_reader_number (const LineReader *self);

/* FALSE if reading failed or was cancelled. */
gboolean line_reader_finish (LineReader *self, GError **error);

/* For a parser that looks several lines ahead: the text that is buffered but not yet read. */
const char *line_reader_ahead (const LineReader *self);

/* Lengthens that text, and may move it. FALSE at the end of the file, or at the limit of 64 MiB. */
gboolean line_reader_look_further (LineReader *self);

/* Passes over the first @length bytes ahead, which must be whole lines. */
void line_reader_skip (LineReader *self, gsize length);
