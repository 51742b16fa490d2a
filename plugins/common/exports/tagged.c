#include "tagged.h"

#include <string.h>

#include "common/reading/line-reader.h"

#define MAX_TAG 4
#define MAX_RECORD_MIB 128
#define BYTE_ORDER_MARK "\ufeff"

typedef struct {
  const TagSyntax *syntax;
  SmapSink *sink;
  EntryFunc store;
  gconstpointer data;
  Entry *entry;
  gboolean is_open, has_first, follows_blank, follows_stray;
  gboolean is_spaced_exactly; /* the last tag was, as in "AB  - " */
  char tag[MAX_TAG + 1];      /* of the field being read */
  GString *value;
  gsize size;
} Reader;

static gboolean
is_among (const char *tag, const char *tags)
{
  gsize length = strlen (tag);
  for (const char *at = tags; at && length > 0 && (at = strstr (at, tag)); at++)
    if ((at == tags || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
      return TRUE;
  return FALSE;
}

/* Returns the line's value, or NULL if it has no tag. */
static const char *
split_line (const TagSyntax *syntax, const char *line, char tag[MAX_TAG + 1])
{
  /* Files that were joined keep their byte-order marks. */
  if (g_str_has_prefix (line, BYTE_ORDER_MARK))
    line += strlen (BYTE_ORDER_MARK);
  /* Text that was pasted may be indented; a continued line is indented further. */
  gsize indent = syntax->has_dash ? strspn (line, " \t") : 0;
  line += indent <= 4 ? indent : 0;
  gsize length = 0;
  while (length <= MAX_TAG &&
         (g_ascii_isupper (line[length]) || (length > 0 && g_ascii_isdigit (line[length]))))
    length++;
  if (length < 2 || length > syntax->longest)
    return NULL;
  const char *value = line + length;
  if (syntax->has_dash) {
    gsize gap = strspn (value, " \t");
    if (value[gap] != '-' || (gap == 0 && length < MAX_TAG))
      return NULL;
    value += gap + 1;
  }
  gboolean is_exact = syntax->has_dash && value - line == 5;
  if (!is_exact && !strchr (" \t\n", *value))
    return NULL;
  g_strlcpy (tag, line, length + 1);
  return value + strspn (value, " \t");
}

gboolean
tagged_probe (const TagSyntax *syntax, SmapSource *source)
{
  gboolean has_first = FALSE;
  guint n_tagged = 0;
  for (const char *line = smap_source_head (source); line; line = strchr (line, '\n')) {
    line += *line == '\n';
    char tag[MAX_TAG + 1];
    const char *value = split_line (syntax, line, tag);
    if (!value)
      continue;
    /* With no dash to mark it, a tag may be the first word of a sentence or of a table's header. */
    gsize length = strcspn (value, " \t\n");
    gboolean is_sure = syntax->has_dash || value[length + strspn (value + length, " \t")] == '\n';
    has_first |= is_sure && (g_str_equal (tag, syntax->first) || is_among (tag, syntax->framing));
    n_tagged++;
  }
  return has_first && n_tagged >= 2;
}

static void
end_field (Reader *self)
{
  entry_add (self->entry, self->tag, self->value->str);
  g_string_truncate (self->value, 0);
}

static void
end_record (Reader *self, gboolean is_marked)
{
  if (!self->is_open)
    return;
  end_field (self);
  if (self->syntax->last && !is_marked)
    smap_sink_warn (self->sink, self->entry->line,
                    "this record has no %s line, so it may be cut short; what it has is loaded",
                    self->syntax->last);
  else if (!self->syntax->last && !self->has_first)
    smap_sink_warn (self->sink, self->entry->line,
                    "this record has no %s line; what it has is loaded", self->syntax->first);
  self->store (self->entry, self->data, self->sink);
  self->is_open = self->has_first = FALSE;
}

static gboolean
begins_record (Reader *self, const char *tag)
{
  if (g_str_equal (tag, self->syntax->first))
    return self->has_first || self->follows_blank;
  return self->follows_blank && is_among (tag, self->syntax->single) &&
         entry_find (self->entry, tag);
}

static void
read_tag (Reader *self, const char *tag, const char *value, guint line)
{
  const TagSyntax *syntax = self->syntax;
  if (is_among (tag, syntax->framing) || is_among (tag, syntax->last)) {
    if (!self->is_open && is_among (tag, syntax->last))
      smap_sink_warn (self->sink, line, "a record ends here, but none of its fields could be read");
    end_record (self, is_among (tag, syntax->last));
    return;
  }
  if (self->is_open)
    end_field (self);
  if (self->is_open && begins_record (self, tag))
    end_record (self, FALSE);
  if (!self->is_open) {
    entry_reset (self->entry, line);
    self->size = 0;
  }
  self->is_open = TRUE;
  self->has_first |= g_str_equal (tag, syntax->first);
  g_strlcpy (self->tag, tag, sizeof self->tag);
  g_string_assign (self->value, value);
}

static void
read_untagged (Reader *self, const char *text, guint line)
{
  gboolean is_indented = g_ascii_isspace (*text);
  gboolean is_set_apart = self->follows_stray || (self->follows_blank && !self->syntax->last);
  if (!self->is_open || (is_set_apart && !is_indented)) {
    if (!self->syntax->has_notes && !self->follows_stray && !g_str_has_prefix (text, "EF"))
      smap_sink_warn (self->sink, line, "this text belongs to no record, and is left out");
    self->follows_stray = TRUE;
    return;
  }
  if (is_among (self->tag, self->syntax->lists))
    end_field (self);
  while (self->value->len > 0 && g_ascii_isspace (self->value->str[self->value->len - 1]))
    g_string_truncate (self->value, self->value->len - 1);
  g_string_append (g_string_append_c (self->value, ' '), text + strspn (text, " \t"));
}

/* A web page or word processor makes "AB  - " into no-break spaces and a dash. */
static const char *
undo_typography (char *line)
{
  char *to = line;
  const char *from = line;
  for (; *from && to - line <= MAX_TAG + 1; to++) {
    gboolean is_space = g_str_has_prefix (from, "\u00a0");
    gboolean is_dash = to - line == MAX_TAG && line[0] != ' ' && line[MAX_TAG - 1] == ' ' &&
                       (g_str_has_prefix (from, "–") || g_str_has_prefix (from, "—"));
    const char *next = is_space || is_dash ? g_utf8_next_char (from) : from + 1;
    *to = is_space ? ' ' : is_dash ? '-' : *from;
    from = next;
  }
  memmove (to, from, strlen (from) + 1);
  return line;
}

static void
read_line (Reader *self, const char *text, guint line)
{
  char tag[MAX_TAG + 1];
  const char *value = split_line (self->syntax, text, tag);
  gboolean is_blank = text[strspn (text, " \t")] == '\0';
  gboolean is_exact = value && strstr (text, "  -") == text + 2;
  /* A wrapped abstract may have a line that starts "US - China". */
  if (value && !is_exact && self->is_spaced_exactly && self->syntax->usual &&
      !g_ascii_isdigit (tag[1]) && !is_among (tag, self->syntax->usual))
    value = NULL;
  if (value) {
    self->is_spaced_exactly = is_exact;
    read_tag (self, tag, value, line);
    /* Where files were joined and one had no last line end, the next begins here. */
    if (is_among (tag, self->syntax->last) && (value = split_line (self->syntax, value, tag)))
      read_tag (self, tag, value, line);
    self->follows_stray = FALSE;
  } else if (!is_blank) {
    read_untagged (self, text, line);
  }
  self->follows_blank = is_blank || self->follows_stray;
  self->size += self->is_open ? strlen (text) : 0;
}

gboolean
tagged_read (const TagSyntax *syntax, SmapSource *source, SmapSink *sink, EntryFunc store,
             gconstpointer data, SmapJob *job, GError **error)
{
  g_autoptr (Entry) entry = entry_new ();
  g_autoptr (GString) value = g_string_new (NULL);
  Reader reader = { syntax, sink, store, data, entry, .value = value };
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  for (char *text; (text = line_reader_next (lines));) {
    read_line (&reader, undo_typography (text), line_reader_number (lines));
    if (reader.size > (gsize) MAX_RECORD_MIB << 20) {
      smap_fail (error, SMAP_ERROR_INPUT,
                 "%s:%u: a record is larger than %d MiB; export the file again",
                 smap_source_name (source), entry->line, MAX_RECORD_MIB);
      return FALSE;
    }
  }
  end_record (&reader, FALSE);
  return line_reader_finish (lines, error);
}
