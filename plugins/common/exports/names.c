/* Lists of people that use the comma both between names and within them: "Yagai T., Kimura Y.",
 * "Smith, J.A., Jones, B., Jr., Lee, C.", "Chathura Herath, Suresh Marru". */
#include <string.h>

#include "entry.h"
#include "tidy.h"

static gboolean
is_suffix (const char *piece)
{
  static const char *const suffixes[] = { "Jr",  "Jr.", "Sr",  "Sr.", "II",
                                          "III", "IV",  "2nd", "3rd", NULL };
  return g_strv_contains (suffixes, piece);
}

/* "J.", "J.-P.", "J. A.", "Ch.L." or "JA", but not "Lee" or "Li X.". */
static gboolean
is_initials (const char *piece)
{
  gboolean has_stops = g_str_has_suffix (piece, ".");
  guint n_letters = 0, n_small = 0;
  for (const char *at = piece; *at; at = g_utf8_next_char (at)) {
    gunichar character = g_utf8_get_char (at);
    if (character == ' ' && n_letters > 1)
      return FALSE;
    n_letters = g_unichar_isalpha (character) ? n_letters + 1 : 0;
    n_small += g_unichar_islower (character);
    if (n_letters > 3)
      return FALSE;
  }
  return has_stops || n_small == 0;
}

static gboolean
ends_with_initials (const char *piece)
{
  const char *space = strrchr (piece, ' ');
  return space && is_initials (space + 1) && !is_suffix (space + 1);
}

/* @name is what there is of the name so far. */
static gboolean
continues_name (const char *name, const char *piece, const char *next)
{
  if (is_suffix (piece))
    return TRUE;
  const char *comma = strchr (name, ',');
  if (comma)
    return is_suffix (comma + 2) && !ends_with_initials (piece) && is_initials (piece);
  if (is_initials (piece))
    return TRUE;
  if (ends_with_initials (name) || ends_with_initials (piece))
    return FALSE;
  /* A lone surname, or one before a lone given name: "García Alonso, Roberto". */
  gboolean starts_next = next && is_initials (next) && !is_suffix (next);
  return !starts_next && (!strchr (name, ' ') || !strchr (piece, ' '));
}

gboolean
is_comma_list_of_names (const char *text)
{
  if (!strchr (text, ',') || strpbrk (text, ENTRY_BREAK ";|["))
    return FALSE;
  g_autofree char *copy = g_strdup (text);
  guint n_with_initials = 0;
  for (char *rest = copy, *piece; (piece = strsep (&rest, ","));)
    n_with_initials += *g_strstrip (piece) && !is_suffix (piece) &&
                       (is_initials (piece) || ends_with_initials (piece));
  return n_with_initials >= 2;
}

void
tidy_names (GString *text)
{
  if (strpbrk (text->str, ENTRY_BREAK ";|")) {
    g_strdelimit (text->str, "|", ';');
    tidy_list (text);
    return;
  }
  g_autofree char *copy = g_strdup (text->str);
  open_spaces (copy);
  g_autoptr (GPtrArray) pieces = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  for (char *rest = copy, *piece; (piece = strsep (&rest, ","));)
    if (*g_strstrip (piece))
      g_ptr_array_add (pieces, piece);

  g_string_truncate (text, 0);
  gsize name = 0;
  for (guint i = 0; i < pieces->len; i++) {
    if (i > 0 && continues_name (text->str + name, pieces->pdata[i], pieces->pdata[i + 1]))
      g_string_append (text, ", ");
    else if (i > 0)
      name = g_string_append (text, ENTRY_BREAK)->len;
    g_string_append (text, pieces->pdata[i]);
  }
  tidy_members (text);
}
