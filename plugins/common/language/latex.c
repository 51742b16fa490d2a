#include "latex.h"

#include <string.h>

#define FORMULA " = "
#define MAX_MATHS_LENGTH 400
#define MAX_CHARACTERS_IN_WORD 6

static gboolean
is_listed (const char *name, gsize length, const char *const *list)
{
  for (; *list != NULL; list++)
    if (strlen (*list) == length && memcmp (*list, name, length) == 0)
      return TRUE;
  return FALSE;
}

gunichar
greek_letter (const char *name, gsize length)
{
  static const char *const names[] = { "alpha",   "beta", "gamma",  "delta", "epsilon",
                                       "zeta",    "eta",  "theta",  "iota",  "kappa",
                                       "lambda",  "mu",   "nu",     "xi",    "omicron",
                                       "pi",      "rho",  "sigmaf", "sigma", "tau",
                                       "upsilon", "phi",  "chi",    "psi",   "omega" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (strlen (names[i]) == length && g_ascii_strncasecmp (names[i], name, length) == 0)
      return (g_ascii_isupper (name[0]) ? 0x391 : 0x3b1) + i;
  return 0;
}

static gsize
count_letters (const char *text)
{
  gsize length = 0;

  while (g_ascii_isalpha (text[length]))
    length++;
  return length;
}

static gboolean
is_font (const char *name, gsize length)
{
  static const char *const fonts[] = { "it",   "bf",   "rm",    "em",        "sc",
                                       "sl",   "tt",   "sf",    "cal",       "emph",
                                       "mbox", "hbox", "small", "underline", NULL };

  return is_listed (name, length, fonts) || g_str_has_prefix (name, "text") ||
         g_str_has_prefix (name, "math");
}

static const char *
skip_group (const char *cursor)
{
  guint depth = 0;

  if (*cursor != '{')
    return cursor;
  for (gsize i = 0; cursor[i] != '\0' && i < MAX_MATHS_LENGTH; i++) {
    depth += (cursor[i] == '{') - (cursor[i] == '}');
    if (depth == 0)
      return cursor + i + 1;
  }
  return cursor;
}

/* `\'e`, `\"{o}`, `\v{c}`: returns the end of it, or NULL if there is no accent at @command. */
static const char *
append_accented (GString *plain, const char *command)
{
  static const char marks[] = "`'^~\"cv";
  static const gunichar accents[] = { 0x300, 0x301, 0x302, 0x303, 0x308, 0x327, 0x30c };
  const char *mark = *command != '\0' ? strchr (marks, *command) : NULL;

  if (mark == NULL || (g_ascii_isalpha (*command) && command[1] != '{'))
    return NULL;

  const char *letter = command + 1 + (command[1] == '{');
  letter += *letter == '\\'; /* the dotless \i */
  if (!g_ascii_isalpha (*letter))
    return NULL;
  g_string_append_c (plain, *letter);
  g_string_append_unichar (plain, accents[mark - marks]);
  return letter + 1;
}

/* @command follows a backslash. Returns what follows the command. */
static const char *
append_command (GString *plain, const char *command)
{
  const char *after = append_accented (plain, command);
  gsize length = count_letters (command);

  if (after != NULL)
    return after;
  if (length == 0) {
    if (*command == '\0' || (guchar) *command >= 0x80)
      return command;
    if (*command != '-' && *command != '/')
      g_string_append_c (plain, strchr ("%&#$_", *command) != NULL ? *command : ' ');
    return command + 1;
  }
  after = command + length;
  if (is_font (command, length))
    return after + (*after == ' ');
  if (greek_letter (command, length) != 0) {
    g_string_append_unichar (plain, greek_letter (command, length));
    return after;
  }
  g_string_append (plain, FORMULA);
  return skip_group (skip_group (after));
}

/* The end of the mathematics that opens at @dollar, or NULL if this is a sum of money: "$5 to
 * $10" has a digit after its second sign and a space before it. */
static const char *
find_closing_dollar (const char *dollar)
{
  gsize reach = strnlen (dollar + 1, MAX_MATHS_LENGTH);
  const char *closing = memchr (dollar + 1, '$', reach);

  if (closing == NULL)
    return NULL;

  gboolean opens_amount = g_ascii_isdigit (dollar[1]) || dollar[1] == ' ';
  gboolean has_latex = strcspn (dollar + 1, "\\^_=$") < (gsize) (closing - dollar - 1);
  if (!has_latex && opens_amount && (closing[-1] == ' ' || g_ascii_isdigit (closing[1])))
    return NULL;
  return closing;
}

/* Appends the mathematics as a few plain characters, if that is all it is. */
static gboolean
append_simple_maths (GString *plain, const char *cursor, const char *end)
{
  guint n_characters = 0;

  while (cursor < end && n_characters <= MAX_CHARACTERS_IN_WORD) {
    if (*cursor == '\\') {
      gsize length = count_letters (++cursor);
      if (greek_letter (cursor, length) != 0) {
        g_string_append_unichar (plain, greek_letter (cursor, length));
        n_characters++;
      } else if (!is_font (cursor, length)) {
        return FALSE;
      }
      cursor += length;
    } else if (g_ascii_isalnum (*cursor)) {
      g_string_append_c (plain, *cursor++);
      n_characters++;
    } else if (strchr ("_^{} ", *cursor++) == NULL) {
      return FALSE;
    }
  }
  return n_characters > 0 && n_characters <= MAX_CHARACTERS_IN_WORD;
}

static const char *
append_maths (GString *plain, const char *dollar)
{
  const char *opening = dollar + (dollar[1] == '$');
  const char *closing = find_closing_dollar (opening);
  gsize length = plain->len;

  if (closing == NULL) {
    g_string_append_c (plain, '$');
    return dollar + 1;
  }

  const char *after = closing + 1 + (opening > dollar && closing[1] == '$');
  gboolean is_in_word = (length > 0 && g_ascii_isalpha (plain->str[length - 1])) ||
                        g_ascii_isalpha (after[*after == '-']);
  if (!is_in_word || !append_simple_maths (plain, opening + 1, closing)) {
    g_string_truncate (plain, length);
    /* A letter next to a formula is part of it: M$_\odot$. */
    g_string_append (plain, length > 0 && g_ascii_isalpha (plain->str[length - 1]) ? "=" : " =");
  }
  return after;
}

void
append_without_latex (GString *plain, const char *text)
{
  for (;;) {
    gsize length = strcspn (text, "\\${}");

    g_string_append_len (plain, text, length);
    text += length;
    if (*text == '\0')
      return;
    if (*text == '\\')
      text = append_command (plain, text + 1);
    else if (*text == '$')
      text = append_maths (plain, text);
    else
      text++;
  }
}
