/* Knows abstracts and contact details by a column's name, or else by its values: a vendor may call
 * them anything, and a user's own table more so. In doubt it withholds. */
#include "privacy.h"

enum {
  SAMPLE_SIZE = 300,
  WORDS_OF_PROSE = 35,
  LONG_LIST = 500, /* bytes */
};

static const char prose[] = "abstracts or other running text", contact[] = "contact details",
                  long_lists[] = "long lists";

/* These match the name in lower case, with a space at each break between words. The two-letter
 * names are the tags of Web of Science, RIS and PubMed. */
static const char prose_names[] =
    "abstract|\\b(summary|synopsis|description|narrative|full ?text|body|notes?|comments?|resumen|"
    "resumo|résumé|resume|zusammenfassung|riassunto|samenvatting)\\b|摘要|^(ab|n2|oab|text)$";
static const char contact_names[] =
    "e ?mail|phone|telefon|teléfono|téléphone|addres|adres|street|correspond|\\b(mail|mailing|tel|"
    "fax|mobile|addr|contacts?|reprint|courriel|correo|skype|whatsapp)\\b|^(em|rp|c1|ad)$";

static const char email_address[] = "[\\w.+*-]@[\\w*-]+(\\.[\\w*-]+)*\\.[A-Za-z]{2,}\\b";
static const char phone_or_street[] =
    "(?<![\\w/.-])(\\+\\d[\\d ()./-]{7,}\\d|(1[ .-])?(\\(\\d{3}\\) ?|\\d{3}[ .-])\\d{3}[ .-]\\d{4}"
    "|\\(?0\\d{1,4}\\)? \\d[\\d ]{4,}\\d)(?![\\w/-])|\\b\\d+ (\\S+ ){1,3}(?i:street|st|avenue|ave|"
    "road|rd|drive|boulevard|blvd|lane)\\b|(?i:p\\.? ?o\\.? box) \\d";

static char *
part_words (const char *name)
{
  g_autoptr (GString) words = g_string_new (NULL);
  for (const char *c = name; *c; c++) {
    if (c > name && g_ascii_islower (c[-1]) && (g_ascii_isupper (*c) || g_ascii_isdigit (*c)))
      g_string_append_c (words, ' ');
    g_string_append_c (words, g_ascii_ispunct (*c) ? ' ' : *c);
  }
  return g_utf8_strdown (words->str, -1);
}

/* One address anywhere is enough, so every row is looked at. */
static gboolean
holds_email (SmapColumn *column)
{
  g_autoptr (GRegex) address = g_regex_new (email_address, 0, 0, NULL);
  for (guint row = 0; row < smap_column_length (column); row++) {
    const char *text = smap_column_text (column, row);
    if (text && strchr (text, '@') && g_regex_match (address, text, 0, NULL))
      return TRUE;
  }
  return FALSE;
}

/* Unlike a list, prose has few semicolons. Scripts without spaces have a word in two characters. */
static gboolean
is_prose (const char *text)
{
  guint n_words = 1, n_members = 1, n_ideographs = 0;
  for (const char *c = text; *c; c++) {
    n_words += *c == ' ';
    n_members += *c == ';' || *c == '|';
    n_ideographs += (guchar) *c >= 0xe3 && (guchar) *c <= 0xe9;
  }
  n_words += n_ideographs / 2;
  return n_words >= WORDS_OF_PROSE && n_words >= 20 * n_members;
}

static const char *
judge_values (SmapColumn *column)
{
  g_autoptr (GRegex) details = g_regex_new (phone_or_street, 0, 0, NULL);
  guint n_filled = 0, n_seen = 0, n_prose = 0, n_details = 0;
  gsize bytes = 0;
  for (guint row = 0; row < smap_column_length (column); row++)
    n_filled += smap_column_text (column, row) != NULL;
  for (guint row = 0, i = 0; row < smap_column_length (column); row++) {
    const char *text = smap_column_text (column, row);
    if (!text || i++ % (n_filled / SAMPLE_SIZE + 1) != 0)
      continue;
    gboolean is_running = is_prose (text);
    n_seen++;
    bytes += strlen (text);
    n_prose += is_running;
    n_details += !is_running && g_regex_match (details, text, 0, NULL);
  }
  if (10 * n_prose > n_seen)
    return prose;
  if (20 * n_details > n_seen)
    return contact;
  return bytes > (gsize) LONG_LIST * n_seen ? long_lists : NULL;
}

const char *
reason_to_withhold (SmapColumn *column)
{
  g_autofree char *name = part_words (smap_column_name (column));
  if (g_str_equal (name, "title"))
    return NULL;
  if (g_regex_match_simple (prose_names, name, 0, 0))
    return prose;
  if (g_regex_match_simple (contact_names, name, 0, 0))
    return contact;
  if (smap_column_type (column) != SMAP_COLUMN_TEXT)
    return NULL;
  if (holds_email (column))
    return contact;
  return g_str_equal (name, "authors") ? NULL : judge_values (column);
}
