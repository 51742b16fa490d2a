#include "syntax.h"

#include <string.h>

#define BLANKS " \t\n"
#define MAX_TYPE 40
#define MAX_EXPANSION 20
#define FREE_EXPANSION (1 << 20)

struct Macros {
  GHashTable *values;
  gsize n_written, n_expanded; /* bytes */
};

typedef struct {
  const char *at;
  char close;
  gboolean escapes; /* whether a backslash stops a brace from counting */
  Macros *macros;
  const char *problem;
} Parser;

Macros *
macros_new (void)
{
  Macros *self = g_new0 (Macros, 1);
  self->values = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return self;
}

void
macros_free (Macros *self)
{
  g_hash_table_unref (self->values);
  g_free (self);
}

static const char *
end_of_type (const char *text)
{
  const char *start = text + 1 + (text[1] == ' '), *end = start;
  while (end - start < MAX_TYPE && g_ascii_isalpha (*end))
    end++;
  return end > start ? end + strspn (end, BLANKS) : text;
}

gboolean
bibtex_starts_entry (const char *text)
{
  const char *end = *text == '@' ? end_of_type (text) : text;
  /* An abstract may speak of "@home (a project)". An entry has a field before any ")". */
  if (end > text && *end == '(')
    return end[strcspn (end, ")=\n")] != ')';
  return end > text && *end == '{';
}

static gboolean
fail (Parser *self, const char *problem)
{
  self->problem = problem;
  return FALSE;
}

static void
skip_blanks (Parser *self)
{
  while (*(self->at += strspn (self->at, BLANKS)) == '%')
    self->at += strcspn (self->at, "\n");
}

static gboolean
read_delimited (Parser *self, GString *value)
{
  char close = *self->at == '{' ? '}' : '"';
  guint depth = 0;
  for (const char *at = self->at + 1; *at; at++) {
    if (*at == '\\' && at[1] && self->escapes) {
      at++;
    } else if (*at == close && depth == 0) {
      g_string_append_len (value, self->at + 1, at - self->at - 1);
      self->at = at + 1;
      return TRUE;
    } else if (*at == '{' || (*at == '}' && depth > 0)) {
      depth += *at == '{' ? 1 : -1;
    }
  }
  return fail (self, "a brace or quotation mark is never closed");
}

/* A number, or a name that @string has not defined, stands for itself. */
static gboolean
read_macro (Parser *self, GString *value)
{
  gsize length = strcspn (self->at, self->close == ')' ? BLANKS ",#{}\")" : BLANKS ",#{}\"");
  g_autofree char *name = g_ascii_strdown (self->at, (gssize) length);
  const char *meaning = g_hash_table_lookup (self->macros->values, name);
  if (meaning &&
      self->macros->n_expanded > FREE_EXPANSION + MAX_EXPANSION * self->macros->n_written)
    return fail (self, "@string swells the file more than " G_STRINGIFY (MAX_EXPANSION) " times");
  self->macros->n_expanded += meaning ? strlen (meaning) : 0;
  g_string_append_len (value, meaning ? meaning : self->at, meaning ? -1 : (gssize) length);
  self->at += length;
  return TRUE;
}

static gboolean
read_value (Parser *self, GString *value)
{
  do {
    self->at++;
    skip_blanks (self);
    gboolean is_delimited = *self->at == '{' || *self->at == '"';
    if (!(is_delimited ? read_delimited (self, value) : read_macro (self, value)))
      return FALSE;
    skip_blanks (self);
  } while (*self->at == '#');
  return TRUE;
}

/* Names may hold spaces, as in Web of Science's "Early Access Date". A missing comma between fields
 * is harmless. Without an @entry the fields are macros. */
static gboolean
read_fields (Parser *self, Entry *entry)
{
  g_autoptr (GString) value = g_string_new (NULL);
  for (;;) {
    for (skip_blanks (self); *self->at == ','; skip_blanks (self))
      self->at++;
    if (*self->at == self->close) {
      self->at++;
      return TRUE;
    }
    if (!*self->at)
      return fail (self, "the entry is not closed");
    gsize length = strcspn (self->at, "={}\",\n");
    g_autofree char *name = g_strchomp (g_ascii_strdown (self->at, (gssize) length));
    self->at += length + strspn (self->at + length, BLANKS);
    if (*self->at != '=')
      return fail (self, "a field's name and \"=\" were expected");
    if (!read_value (self, g_string_truncate (value, 0)))
      return FALSE;
    if (entry)
      entry_add (entry, name, value->str);
    else
      g_hash_table_insert (self->macros->values, g_steal_pointer (&name), g_strdup (value->str));
  }
}

/* The key runs to the last comma before the first field, so it may hold commas and spaces. */
static void
read_key (Parser *self, Entry *entry)
{
  const char *start = self->at, *comma = NULL, *at = start;
  for (guint depth = 0; *at; at++) {
    if (*at == ',' && depth == 0)
      comma = at;
    if (*at == '=' && (comma || strchr ("{\"", at[1 + strspn (at + 1, " ")])))
      break;
    if ((*at == self->close && depth == 0) || (comma && (*at == '\n' || *at == '%')))
      break;
    depth += (*at == '{') - (depth > 0 && *at == '}');
  }
  self->at = comma ? comma : *at == '=' ? start : at;
  g_autofree char *key = g_strndup (start, self->at - start);
  entry_add (entry, "citation_key", key);
}

static Parsed
parse (const char *text, gboolean escapes, Macros *macros, Entry *entry)
{
  const char *open = end_of_type (text);
  g_autofree char *type = g_strstrip (g_ascii_strdown (text + 1, open - text - 1));
  Parser parser = { open + 1, *open == '{' ? '}' : ')', escapes, macros };
  entry_reset (entry, entry->line);

  if (g_str_equal (type, "comment") || g_str_equal (type, "preamble"))
    return (Parsed){ .end = text + strlen (text) };
  gboolean is_record = !g_str_equal (type, "string");
  if (is_record) {
    read_key (&parser, entry);
    entry_add (entry, "entry_type", type);
  }
  read_fields (&parser, is_record ? entry : NULL);
  return (Parsed){ is_record, parser.problem, parser.at };
}

/* BibTeX itself counts the brace in "\}", as in "{C:\papers\}", but many programs that write it do
 * not. Whichever reading balances is the right one. */
Parsed
bibtex_parse (const char *text, Macros *macros, Entry *entry)
{
  Parsed parsed = parse (text, TRUE, macros, entry);
  if (parsed.problem && !parse (text, FALSE, macros, entry).problem)
    parsed = parse (text, FALSE, macros, entry);
  else if (parsed.problem)
    parsed = parse (text, TRUE, macros, entry);
  macros->n_written += parsed.end - text;
  return parsed;
}
