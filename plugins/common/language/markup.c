#include "markup.h"

#include "html.h"
#include "latex.h"

#include <string.h>

static gboolean
is_ascii (const GString *text)
{
  guint64 all_bits = 0;
  gsize i = 0;

  for (guint64 eight; i + sizeof eight <= text->len; i += sizeof eight) {
    memcpy (&eight, text->str + i, sizeof eight);
    all_bits |= eight;
  }
  for (; i < text->len; i++)
    all_bits |= (guchar) text->str[i];
  return (all_bits & G_GUINT64_CONSTANT (0x8080808080808080)) == 0;
}

static void
append_simplified (GString *plain, const char *cursor)
{
  gunichar character = g_utf8_get_char (cursor);
  gboolean is_in_word = plain->len > 0 && g_ascii_isalnum (plain->str[plain->len - 1]) &&
                        g_ascii_isalnum (*g_utf8_next_char (cursor));

  if (character == 0x2018 || character == 0x2019)
    g_string_append_c (plain, '\'');
  else if (character == 0x2010 || character == 0x2212 || (character == 0x2013 && is_in_word))
    g_string_append_c (plain, '-');
  else if (character == 0x2122) /* the trade mark sign would be spelt out as "TM" */
    g_string_append_c (plain, ' ');
  else if (g_unichar_type (character) != G_UNICODE_FORMAT) /* such as the soft hyphen */
    g_string_append_unichar (plain, g_unichar_isspace (character) ? ' ' : character);
}

/* Compatibility composition joins accents to their letters and spells out ligatures and
 * subscripts. It is slow, so it is given only the words that need it. */
static void
append_normalised (GString *plain, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autoptr (GString) word = g_string_new (NULL);

  for (const char *cursor = valid; *cursor != '\0';) {
    const char *end = cursor + strcspn (cursor + 1, " ") + 1;
    const char *wide = cursor;

    while (wide < end && (guchar) *wide < 0x80)
      wide++;
    if (wide == end) {
      g_string_append_len (plain, cursor, end - cursor);
      cursor = end;
      continue;
    }
    for (g_string_truncate (word, 0); cursor < end; cursor = g_utf8_next_char (cursor))
      append_simplified (word, cursor);

    g_autofree char *composed = g_utf8_normalize (word->str, word->len, G_NORMALIZE_NFKC);
    g_string_append (plain, composed);
  }
}

/* One line feed only wraps a line. So does a <br/> in the middle of a sentence. */
static void
append_paragraphs (GString *plain, const char *text)
{
  for (;;) {
    gsize length = strcspn (text, "\t\r\n\f\v");
    guint n_feeds = 0;

    g_string_append_len (plain, text, length);
    for (text += length; g_ascii_isspace (*text) || *text == HTML_BREAK; text++)
      n_feeds += *text == HTML_BREAK ? 2 : *text == '\n';
    if (*text == '\0')
      return;
    if (plain->len > 0)
      g_string_append_c (plain, n_feeds > 1 && !g_ascii_islower (*text) ? '\n' : ' ');
  }
}

static void
rewrite (GString *plain, void (*append) (GString *plain, const char *text))
{
  g_autofree char *text = g_memdup2 (plain->str, plain->len + 1);

  append (g_string_truncate (plain, 0), text);
}

void
strip_markup (const char *text, GString *plain)
{
  append_without_entities (g_string_truncate (plain, 0), text);
  if (strchr (plain->str, '<') != NULL)
    rewrite (plain, append_without_tags);
  if (strpbrk (plain->str, "\\${") != NULL)
    rewrite (plain, append_without_latex);
  if (strpbrk (plain->str, "\t\r\n\f\v") != NULL)
    rewrite (plain, append_paragraphs);
  if (!is_ascii (plain))
    rewrite (plain, append_normalised);
}
