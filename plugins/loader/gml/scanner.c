#include "scanner.h"

#define BLANKS " \t\f"

enum {
  LONGEST_STRING = 16 << 20
};

/* GML writes a quote as &quot;, but many programs write \". A string may still end in a backslash,
 * so that counts only if the line has another quote to close it. */
static Token
scan_string (Scanner *self)
{
  for (self->rest++; self->rest && self->text->len < LONGEST_STRING;) {
    gsize length = strcspn (self->rest, "\"");
    g_string_append_len (self->text, self->rest, (gssize) length);
    self->rest += length;
    if (*self->rest == '\0') {
      g_string_append_c (self->text, '\n');
      self->rest = line_reader_next (self->lines);
    } else if (length > 0 && self->rest[-1] == '\\' && strchr (self->rest + 1, '"')) {
      self->text->str[self->text->len - 1] = *self->rest++;
    } else {
      self->rest++;
      return TOKEN_STRING;
    }
  }
  return TOKEN_UNCLOSED_STRING;
}

Token
scan (Scanner *self)
{
  g_string_truncate (self->text, 0);
  while (!self->rest || *(self->rest += strspn (self->rest, BLANKS)) == '\0' || *self->rest == '#')
    if (!(self->rest = line_reader_next (self->lines)))
      return TOKEN_END;
  self->line = line_reader_number (self->lines);
  if (*self->rest == '"')
    return scan_string (self);
  if (*self->rest == '[' || *self->rest == ']')
    return *self->rest++ == '[' ? TOKEN_OPEN : TOKEN_CLOSE;
  gsize length = strcspn (self->rest, BLANKS "[]\"");
  g_string_append_len (self->text, self->rest, (gssize) length);
  self->rest += length;
  return TOKEN_WORD;
}
