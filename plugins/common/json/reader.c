/* yajl reports values, from which the records are built. It cannot go on after an error, so a new
 * parser is given the brackets that were open, then the next record. */
#include "reader.h"

#include <string.h>
#include <yajl/yajl_parse.h>

#include "common/tree/window.h"

#define BLANKS " \t\n"
#define MAX_INDENT 200

typedef struct {
  gboolean quoted, escaped;
} Quotes;

struct JsonReader {
  Window window;
  const char *const *paths;

  yajl_handle parser; /* NULL after the last record */
  gsize piece_start;
  gboolean replaying;
  Quotes quotes; /* at the end of what the parser has had */
  char *problem;
  guint problem_line;

  Element *open, *record;
  guint depth, record_depth;
  GString *key;
  int indent; /* of the last record; negative if it did not begin its line */
};

static gsize
position (JsonReader *self)
{
  return MIN (self->piece_start + yajl_get_bytes_consumed (self->parser), self->window.fed);
}

static gboolean
is_member (const Element *element)
{
  return element->parent && element->parent->kind == ELEMENT_ARRAY;
}

/* Whether the keys that lead to @element spell the first @length bytes of @path. */
static gboolean
is_at (const Element *element, const char *path, gsize length)
{
  while (is_member (element))
    element = element->parent;
  if (!element->parent)
    return length == 0;
  gsize size = strlen (element->name);
  if (size == 0 || size > length || strncmp (path + length - size, element->name, size) != 0)
    return FALSE;
  if (size == length)
    return is_at (element->parent, path, 0);
  return path[length - size - 1] == '/' && is_at (element->parent, path, length - size - 1);
}

static gboolean
is_at_a_path (JsonReader *self, const Element *element)
{
  for (const char *const *path = self->paths; path && *path; path++)
    if (is_at (element, *path, strlen (*path)))
      return TRUE;
  return FALSE;
}

/* What was being built as a record is only the wrapping of records. Its open elements are parted,
 * so that each is freed as it closes. */
static void
unwrap (JsonReader *self)
{
  for (Element *element = self->open; element != self->record->parent; element = element->parent) {
    Element *last = element == self->open ? NULL : element->last;
    for (Element *child = element->first, *next; child != last; child = next) {
      next = child->next;
      element_free (child);
    }
    element->first = element->last = NULL;
  }
  self->record = NULL;
}

static int
find_indent (JsonReader *self, gsize offset)
{
  Window *window = &self->window;
  int indent = 0;
  for (; offset > window->start && indent < MAX_INDENT; offset--, indent++) {
    char before = *window_at (window, offset - 1);
    if (before != ' ' && before != '\t')
      return before == '\n' ? indent : -1;
  }
  return offset == 0 ? indent : -1;
}

static Element *
add_value (JsonReader *self, ElementKind kind)
{
  gboolean keyed = self->open && self->open->kind == ELEMENT_PARENT;
  const char *name = keyed ? self->key->str : self->open ? self->open->name : "";
  Element *element = element_new (kind, name, window_line (&self->window, position (self)));
  window_hold (&self->window, sizeof (Element) + strlen (name));
  element->parent = self->open;
  if (kind <= ELEMENT_ARRAY && self->record && !self->record->name[0] &&
      is_at_a_path (self, element))
    unwrap (self);
  if (self->record)
    element_append (self->open, element);
  return element;
}

static int
open_value (JsonReader *self, ElementKind kind)
{
  if (self->replaying)
    return TRUE;
  if (self->depth >= TREE_MAX_DEPTH)
    window_refuse (&self->window, position (self),
                   "values are nested more than " G_STRINGIFY (TREE_MAX_DEPTH) " deep");
  if (self->window.error)
    return FALSE;
  self->open = add_value (self, kind);
  if (!self->record && kind == ELEMENT_PARENT &&
      (is_at (self->open, "", 0) || is_at_a_path (self, self->open))) {
    self->record = self->open;
    self->record_depth = self->depth;
    self->window.anchor = position (self) - 1;
    self->indent = find_indent (self, self->window.anchor);
  }
  self->depth++;
  return TRUE;
}

static int
open_object (void *data)
{
  return open_value (data, ELEMENT_PARENT);
}

static int
open_array (void *data)
{
  return open_value (data, ELEMENT_ARRAY);
}

static int
close_value (void *data)
{
  JsonReader *self = data;
  Element *element = self->open;
  self->open = element->parent;
  self->depth--;
  if (!self->record)
    window_retire (&self->window, element);
  else if (element == self->record)
    window_deliver (&self->window, g_steal_pointer (&self->record));
  if (!self->record && self->parser)
    self->window.anchor = position (self);
  return TRUE;
}

/* An escape can stand for a zero byte or for half a surrogate pair, which UTF-8 text cannot hold.
 */
static char *
copy_text (const void *text, gsize length)
{
  return g_utf8_make_valid (text, (gssize) length);
}

static int
add_scalar (JsonReader *self, ElementKind kind, const void *text, gsize length)
{
  Element *element = add_value (self, kind);
  if (self->record) {
    element->text = text ? copy_text (text, length) : NULL;
    window_hold (&self->window, length);
    return !self->window.error;
  }
  if (kind != ELEMENT_NULL && (is_at (element, "", 0) || is_at_a_path (self, element)))
    smap_job_warn (self->window.job, "%s:%u: a lone value stands where a record should; left out",
                   smap_source_name (self->window.source), element->line);
  element_free (element);
  self->window.held = 0;
  return TRUE;
}

static int
on_null (void *data)
{
  return add_scalar (data, ELEMENT_NULL, NULL, 0);
}

static int
on_boolean (void *data, int value)
{
  return add_scalar (data, ELEMENT_BOOLEAN, value ? "true" : "false", value ? 4 : 5);
}

static int
on_number (void *data, const char *text, size_t length)
{
  return add_scalar (data, ELEMENT_NUMBER, text, length);
}

static int
on_string (void *data, const unsigned char *text, size_t length)
{
  return add_scalar (data, ELEMENT_TEXT, text, length);
}

static int
on_key (void *data, const unsigned char *text, size_t length)
{
  JsonReader *self = data;
  g_autofree char *key = copy_text (text, length);
  g_string_assign (self->key, key);
  return TRUE;
}

static void
start_parser (JsonReader *self)
{
  static const yajl_callbacks callbacks = {
    .yajl_null = on_null,
    .yajl_boolean = on_boolean,
    .yajl_number = on_number,
    .yajl_string = on_string,
    .yajl_start_map = open_object,
    .yajl_map_key = on_key,
    .yajl_end_map = close_value,
    .yajl_start_array = open_array,
    .yajl_end_array = close_value,
  };
  self->parser = yajl_alloc (&callbacks, NULL, self);
  yajl_config (self->parser, yajl_allow_multiple_values, TRUE);
  yajl_config (self->parser, yajl_dont_validate_strings, TRUE);

  g_autoptr (GString) brackets = g_string_new (NULL);
  for (const Element *element = self->open; element; element = element->parent)
    g_string_prepend (brackets, element->kind == ELEMENT_ARRAY ? "[" : "{\"\":");
  self->quotes = (Quotes){ 0 };
  self->replaying = TRUE;
  yajl_parse (self->parser, (const guchar *) brackets->str, brackets->len);
  self->replaying = FALSE;
}

static void
stop_parser (JsonReader *self)
{
  g_clear_pointer (&self->parser, yajl_free);
  if (self->record) {
    self->open = self->record->parent;
    self->depth = self->record_depth;
  }
  g_clear_pointer (&self->record, element_free);
  self->window.held = 0;
}

static gboolean
starts_indented_record (const char *text, gpointer data)
{
  const int *indent = data;
  return *text == '\n' && strspn (text + 1, " \t") == (gsize) *indent && text[*indent + 1] == '{';
}

/* Steps over @character. Returns whether it belongs to a string that had begun before it. */
static gboolean
is_quoted (Quotes *state, char character)
{
  gboolean was_quoted = state->quoted;
  state->quoted = was_quoted ? state->escaped || character != '"' : character == '"';
  state->escaped = was_quoted && !state->escaped && character == '\\';
  return was_quoted;
}

typedef struct {
  int depth;
  Quotes quotes;
  gboolean begun;
} Brackets;

static gboolean
starts_next_object (const char *text, gpointer data)
{
  Brackets *state = data;
  if (is_quoted (&state->quotes, *text))
    return FALSE;
  if (*text == '{' && state->depth == 0 && state->begun)
    return TRUE;
  state->begun = TRUE;
  state->depth += (*text == '{') - (*text == '}');
  return FALSE;
}

/* Where records begin their lines, as in JSON Lines and indented files, the next line like that
 * is the next record. Elsewhere it is found if the damage has left the braces balanced. */
static void
recover (JsonReader *self)
{
  Window *window = &self->window;
  g_autofree char *problem = g_steal_pointer (&self->problem);
  guint first = self->record ? self->record->line : self->problem_line;
  Brackets brackets = { .begun = !self->record };
  stop_parser (self);

  int indent = self->open ? self->indent : 0;
  gboolean resumed = indent >= 0
                         ? window_seek (window, window->anchor, starts_indented_record, &indent)
                         : window_seek (window, window->anchor, starts_next_object, &brackets);
  if (resumed && indent >= 0)
    window->anchor++;
  /* JSON Lines never run on, so a parser that has run on has noticed late. */
  guint line =
      resumed && window_line (window, window->anchor) == first + 1 ? first : self->problem_line;
  window_report (window, first, line, problem, resumed);
  if (resumed) {
    window->anchor++;
    start_parser (self);
  }
}

/* Python writes NaN and Infinity, which JSON lacks. Each is overwritten with an empty string, which
 * is a missing value. Returns the piece's length, less any such word that may be cut in two. */
static gsize
blank_non_numbers (JsonReader *self, gsize length)
{
  static const char *const words[] = { "NaN", "Infinity", "-Infinity" };
  Window *window = &self->window;
  char *piece = window->text->str + (self->piece_start - window->start);
  for (gsize i = 0; i < length; i++) {
    if (!self->quotes.quoted && (piece[i] == 'N' || piece[i] == 'I' || piece[i] == '-')) {
      if (i > 0 && self->piece_start + i + strlen (words[2]) > window_end (window)) {
        window->fed = self->piece_start + i;
        return i;
      }
      for (guint w = 0; w < G_N_ELEMENTS (words); w++)
        if (strncmp (piece + i, words[w], strlen (words[w])) == 0)
          memset (memset (piece + i, ' ', strlen (words[w])), '"', 2);
    }
    is_quoted (&self->quotes, piece[i]);
  }
  return length;
}

static void
parse_piece (JsonReader *self)
{
  gsize length = 0;
  self->piece_start = self->window.fed;
  const char *piece = window_feed (&self->window, &length);
  if (self->window.error)
    return;
  length = piece ? blank_non_numbers (self, length) : 0;
  yajl_status status = piece ? yajl_parse (self->parser, (const guchar *) piece, length)
                             : yajl_complete_parse (self->parser);
  if (status == yajl_status_error) {
    guchar *message = yajl_get_error (self->parser, FALSE, NULL, 0);
    const char *reason = piece ? g_strchomp ((char *) message) : "the file ends too soon";
    self->problem = g_strdup_printf ("damaged JSON (%s)", reason);
    self->problem_line = window_line (&self->window, position (self));
    yajl_free_error (self->parser, message);
  } else if (!piece) {
    stop_parser (self);
  }
}

JsonReader *
json_reader_open (SmapSource *source, const char *const *paths, SmapJob *job)
{
  JsonReader *self = g_new0 (JsonReader, 1);
  window_init (&self->window, source, job);
  self->paths = paths;
  self->key = g_string_new (NULL);
  self->indent = -1;
  start_parser (self);
  return self;
}

void
json_reader_free (JsonReader *self)
{
  stop_parser (self);
  while (self->open)
    close_value (self);
  window_clear (&self->window);
  g_string_free (self->key, TRUE);
  g_free (self->problem);
  g_free (self);
}

gboolean
json_reader_next (JsonReader *self, Element **record, GError **error)
{
  Window *window = &self->window;
  while (!(*record = window_take (window)) && self->parser && !window->error) {
    if (self->problem)
      recover (self);
    else
      parse_piece (self);
  }
  if (*record || !window->error)
    return TRUE;
  g_propagate_error (error, g_error_copy (window->error));
  return FALSE;
}

gboolean
json_has_key (SmapSource *source, const char *key)
{
  const char *head = source ? smap_source_head (source) : NULL;
  if (!head || head[strspn (head, BLANKS "[")] != '{')
    return FALSE;
  if (!key)
    return TRUE;
  g_autofree char *quoted = g_strdup_printf ("\"%s\"", key);
  while ((head = strstr (head, quoted))) {
    head += strlen (quoted);
    if (head[strspn (head, BLANKS)] == ':')
      return TRUE;
  }
  return FALSE;
}
