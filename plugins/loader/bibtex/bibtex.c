/* BibTeX and BibLaTeX. The file is cut wherever an entry plainly begins, before any braces are
 * counted, so an unclosed brace spoils one entry and not all that follow. */
#include <string.h>

#include "common/reading/line-reader.h"
#include "common/reading/table-options.h"
#include "meaning.h"
#include "syntax.h"

#define MAX_ENTRY_MIB 128

static const SmapParam params[] = { ENCODING_PARAM };

typedef struct {
  SmapSink *sink;
  Macros *macros;
  Entry *entry;
  GString *piece; /* one entry, and what follows it */
  guint line;     /* on which the piece begins */
} Reader;

static guint
count_lines (const char *from, const char *to)
{
  guint n_lines = 0;
  for (; from < to; from++)
    n_lines += *from == '\n';
  return n_lines;
}

/* Text between entries is a comment, unless it has what looks like a field: then an "@" was lost or
 * a brace closed too early. Returns the next entry, or NULL. */
static const char *
skip_comment (Reader *self, const char *text)
{
  gboolean has_warned = FALSE;
  for (; *text && !bibtex_starts_entry (text); text += *text != '\0') {
    if (*text == '%')
      text += strcspn (text, "\n");
    self->line += *text == '\n';
    if (*text == '=' && !has_warned && strspn (text + 1 + strspn (text + 1, " "), "{\"") > 0) {
      smap_sink_warn (self->sink, self->line,
                      "these fields belong to no entry, and are left out; "
                      "look above for a missing \"@\" or a brace too many");
      has_warned = TRUE;
    }
  }
  return *text ? text : NULL;
}

static void
read_piece (Reader *self)
{
  for (const char *text = self->piece->str; (text = skip_comment (self, text));) {
    Parsed parsed = bibtex_parse (text, self->macros, self->entry);
    guint first = self->line;
    self->line += count_lines (text, parsed.end);
    if (parsed.is_record)
      store_bibtex_entry (self->entry, self->sink);
    if (parsed.problem) {
      smap_sink_warn (self->sink, first, "%s (line %u); the rest of this entry is left out",
                      parsed.problem, self->line);
      break;
    }
    text = parsed.end;
  }
  g_string_truncate (self->piece, 0);
}

static void
read_line (Reader *self, const char *line, guint number)
{
  gboolean may_begin = TRUE;
  const char *rest = line;
  for (const char *at = line; *at; at++) {
    if (*at == '@' && may_begin && bibtex_starts_entry (at)) {
      g_string_append_len (self->piece, rest, at - rest);
      read_piece (self);
      self->line = number;
      rest = at;
    }
    if (*at == '%' && may_begin)
      break;
    if (!strchr (" \t,\ufeff", *at))
      may_begin = *at == '}';
  }
  g_string_append_c (g_string_append (self->piece, rest), '\n');
}

static gboolean
read_bibtex (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job,
             GError **error)
{
  if (!table_options_apply (p, source, sink, error))
    return FALSE;
  smap_sink_set_note (sink, "format", "BibTeX");
  smap_sink_set_notation (sink, SMAP_NOTATION_POINT);
  g_autoptr (Macros) macros = macros_new ();
  g_autoptr (Entry) entry = entry_new ();
  g_autoptr (GString) piece = g_string_new (NULL);
  Reader reader = { sink, macros, entry, piece, 1 };
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  for (char *line; (line = line_reader_next (lines));) {
    read_line (&reader, line, line_reader_number (lines));
    if (piece->len > (gsize) MAX_ENTRY_MIB << 20) {
      smap_fail (error, SMAP_ERROR_INPUT,
                 "%s:%u: an entry is larger than %d MiB; export the file again",
                 smap_source_name (source), reader.line, MAX_ENTRY_MIB);
      return FALSE;
    }
  }
  read_piece (&reader);
  return line_reader_finish (lines, error);
}

static int
probe (SmapSource *source)
{
  const char *head = source ? smap_source_head (source) : NULL;
  for (const char *line = head; line; line = strchr (line, '\n')) {
    line += strspn (line, " \t\n");
    if (bibtex_starts_entry (line) && strchr (line, '='))
      return 70;
  }
  return 0;
}

SMAP_DEFINE_LOADER (TableOptions, params, read_bibtex, .probe = probe,
                    .summary = "Reads BibTeX and BibLaTeX files")
