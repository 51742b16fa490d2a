/* Abstracts hold fragments of HTML and JATS mixed with bare < and &, which an HTML parser would
 * read as broken tags and swallow. So this recognises only what is surely markup. */
#include "html.h"

#include "latex.h"

#include <string.h>

#define MAX_ENTITY_LENGTH 10
#define MAX_TAG_LENGTH 1000

typedef struct {
  const char *name;
  gunichar character;
} Entity;

static gunichar
find_entity (const Entity *entities, const char *name)
{
  while (entities->name != NULL && !g_str_equal (entities->name, name))
    entities++;
  return entities->character;
}

static gunichar
numbered_character (const char *number)
{
  gboolean is_hexadecimal = g_ascii_tolower (*number) == 'x';
  guint64 code = g_ascii_strtoull (number + is_hexadecimal, NULL, is_hexadecimal ? 16 : 10);

  return code > 0 && code <= 0x10ffff && g_unichar_validate (code) ? code : ' ';
}

/* An unknown name becomes a space: it is a symbol, and must not turn into a word. */
static void
append_entity (GString *plain, const char *name)
{
  static const Entity characters[] = {
    { "lt", '<' },       { "gt", '>' },       { "quot", '"' },   { "apos", '\'' },
    { "rsquo", '\'' },   { "lsquo", '\'' },   { "ldquo", '"' },  { "rdquo", '"' },
    { "ndash", 0x2013 }, { "mdash", 0x2014 }, { "hyphen", '-' }, { "shy", 0xad },
    { "szlig", 0xdf },   { "oslash", 0xf8 },  { "aelig", 0xe6 }, { "micro", 0x3bc },
    { "copy", 0xa9 },    { NULL, 0 },
  };
  static const Entity accents[] = {
    { "grave", 0x300 }, { "acute", 0x301 }, { "circ", 0x302 },
    { "tilde", 0x303 }, { "uml", 0x308 },   { "ring", 0x30a },
    { "caron", 0x30c }, { "cedil", 0x327 }, { NULL, 0 },
  };
  gunichar character = name[0] == '#' ? numbered_character (name + 1) : 0;

  if (character == 0)
    character = find_entity (characters, name);
  if (character == 0)
    character = greek_letter (name, strlen (name));
  if (character == 0 && (character = find_entity (accents, name + 1)) != 0)
    g_string_append_c (plain, name[0]);
  g_string_append_unichar (plain, character != 0 ? character : ' ');
}

void
append_without_entities (GString *plain, const char *text)
{
  for (const char *ampersand; (ampersand = strchr (text, '&')) != NULL;) {
    char name[MAX_ENTITY_LENGTH + 1] = { 0 };
    gsize length = 0;

    g_string_append_len (plain, text, ampersand - text);
    for (text = ampersand + 1; g_ascii_strncasecmp (text, "amp;", 4) == 0;)
      text += 4;
    for (; length < MAX_ENTITY_LENGTH && (g_ascii_isalnum (text[length]) || text[length] == '#');
         length++)
      name[length] = text[length];
    if (length > 1 && text[length] == ';') {
      append_entity (plain, name);
      text += length + 1;
    } else {
      g_string_append_c (plain, '&');
    }
  }
  g_string_append (plain, text);
}

/* Past the tag's '>' if only attributes of the form name=value come before it, else NULL. */
static const char *
skip_attributes (const char *cursor)
{
  const char *limit = cursor + strnlen (cursor, *cursor == '>' ? 1 : MAX_TAG_LENGTH);

  while (cursor < limit) {
    cursor += strspn (cursor, " \t\r\n/");
    if (*cursor == '>')
      return cursor + 1;
    if (!g_ascii_isalpha (*cursor))
      return NULL;
    while (g_ascii_isalnum (*cursor) || *cursor == ':' || *cursor == '-')
      cursor++;
    if (*cursor++ != '=' || cursor >= limit)
      return NULL;
    if (*cursor != '"' && *cursor != '\'')
      cursor += strcspn (cursor, " <>");
    else if ((cursor = memchr (cursor + 1, *cursor, limit - cursor - 1)) == NULL)
      return NULL;
    else
      cursor++;
  }
  return NULL;
}

static gboolean
is_inline (const char *name, gsize length)
{
  static const char *const names[] = { "sub",       "sup",
                                       "inf",       "i",
                                       "b",         "u",
                                       "a",         "em",
                                       "strong",    "span",
                                       "italic",    "bold",
                                       "sc",        "scp",
                                       "small",     "font",
                                       "tt",        "code",
                                       "underline", "monospace",
                                       "formula",   "inline-formula",
                                       "tex",       "tex-math",
                                       "ext-link",  "xref" };
  g_autofree char *lower = g_ascii_strdown (name, length);
  const char *colon = strchr (lower, ':');

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_str_equal (names[i], colon != NULL ? colon + 1 : lower))
      return TRUE;
  return g_str_has_prefix (lower, "mml:");
}

/* Returns what follows the tag at @bracket, or NULL if there is no tag. */
static const char *
replace_tag (GString *plain, const char *bracket)
{
  const char *name = bracket + 1 + (bracket[1] == '/');
  gsize length = 0;

  if (g_str_has_prefix (bracket, "<!--")) {
    const char *end = g_strstr_len (bracket, MAX_TAG_LENGTH, "-->");
    return end != NULL ? end + 3 : NULL;
  }
  if (!g_ascii_isalpha (*name))
    return NULL;
  while (g_ascii_isalnum (name[length]) || name[length] == ':' || name[length] == '-')
    length++;

  const char *end = skip_attributes (name + length);
  if (end != NULL && !is_inline (name, length))
    g_string_append_c (plain, HTML_BREAK);
  return end;
}

void
append_without_tags (GString *plain, const char *text)
{
  for (const char *bracket; (bracket = strchr (text, '<')) != NULL;) {
    g_string_append_len (plain, text, bracket - text);
    text = replace_tag (plain, bracket);
    if (text == NULL) {
      g_string_append_c (plain, '<');
      text = bracket + 1;
    }
  }
  g_string_append (plain, text);
}
