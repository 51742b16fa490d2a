/* Publishers' markup leaks into titles and abstracts as text. Only known tags are removed, since
 * "p<a and b>c" is no markup. */
#include <libxml/HTMLparser.h>
#include <string.h>

#include "entry.h"
#include "tidy.h"

#define MAX_TAG 300
#define MAX_ENTITY 10

static const char *const inline_tags[] = {
  "i",       "b",         "u",    "em",        "strong", "sub",      "sup",
  "inf",     "sc",        "scp",  "tt",        "span",   "italic",   "bold",
  "ovl",     "small",     "font", "underline", "math",   "tex-math", "tex",
  "mi",      "mo",        "mn",   "mrow",      "msub",   "msup",     "inline-formula",
  "formula", "monospace", NULL,
};
static const char *const block_tags[] = {
  "p", "br", "div", "sec", "title", "abstract", "li", "ul", "ol", "h1", "h2", "h3", "h4", NULL,
};

/* Returns the length of the tag at @text, or 0 if it is none. */
static gsize
tag_length (const char *text, gboolean *parts_words)
{
  const char *name = text + 1 + (text[1] == '/'), *end = name;
  while (end - name < 30 && (g_ascii_isalnum (*end) || *end == ':' || *end == '-'))
    end++;
  const char *close = end;
  while (close - text < MAX_TAG && *close && *close != '<' && *close != '>')
    close++;
  gboolean has_attributes = *end == ' ' && memchr (end, '=', close - end) &&
                            (memchr (end, '"', close - end) || memchr (end, '\'', close - end));
  if (*close != '>' || (end + strspn (end, " /") != close && !has_attributes))
    return 0;
  g_autofree char *lower = g_ascii_strdown (name, end - name);
  gboolean has_prefix = g_str_has_prefix (lower, "jats:") || g_str_has_prefix (lower, "mml:");
  *parts_words = g_strv_contains (block_tags, has_prefix ? strchr (lower, ':') + 1 : lower);
  return *parts_words || has_prefix || g_strv_contains (inline_tags, lower) ? close + 1 - text : 0;
}

/* Returns the length of the entity at @text, or 0 if it is none. */
static gsize
entity_length (const char *text, gunichar *character)
{
  const char *end = memchr (text, ';', strnlen (text, MAX_ENTITY));
  if (!end)
    return 0;
  g_autofree char *name = g_strndup (text + 1, end - text - 1);
  guint64 code = 0;
  if (name[0] == '#') {
    gboolean is_hex = name[1] == 'x' || name[1] == 'X';
    g_ascii_string_to_unsigned (name + 1 + is_hex, is_hex ? 16 : 10, 1, 0x10ffff, &code, NULL);
  } else {
    const htmlEntityDesc *entity = htmlEntityLookup ((const xmlChar *) name);
    code = entity ? entity->value : 0;
  }
  *character = code < ' ' ? ' ' : (gunichar) code;
  return code && g_unichar_validate (*character) ? end + 1 - text : 0;
}

/* The result is never longer than the entity, so it is written in place. */
static void
decode_entities (GString *text)
{
  char *to = text->str;
  for (const char *from = text->str; *from;) {
    gunichar character = 0;
    gsize length = *from == '&' ? entity_length (from, &character) : 0;
    if (length > 0)
      to += g_unichar_to_utf8 (character, to);
    else
      *to++ = *from;
    from += MAX (length, 1);
  }
  g_string_truncate (text, to - text->str);
}

void
tidy_prose (GString *text)
{
  if (strchr (text->str, '&'))
    decode_entities (text);
  open_spaces (text->str);
  char *to = text->str;
  gboolean space_is_due = FALSE;
  for (const char *from = text->str; *from;) {
    gboolean parts_words = FALSE;
    gsize length = *from == '<' ? tag_length (from, &parts_words) : 0;
    if (length > 0 || g_ascii_isspace (*from) || *from == ENTRY_BREAK[0]) {
      space_is_due |= length == 0 || parts_words;
      from += MAX (length, 1);
      continue;
    }
    if (space_is_due && to > text->str)
      *to++ = ' ';
    space_is_due = FALSE;
    *to++ = *from++;
  }
  g_string_truncate (text, to - text->str);
}
