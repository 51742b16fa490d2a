#include "value-text-private.h"

enum {
  MOST_EXACT_DIGITS = 15, /* a longer whole number is a code, which a double would round */
  LONGEST_NUMBER = 64,
};

static const char *const spaces[] = { " ", "\t", "\u00a0", "\u202f", "\u2009", NULL };
static const char *const minus_signs[] = { "-", "\u2212", NULL };
static const char *const units[] = { "$", "US$", "USD", "€", "EUR", "£", "GBP", "¥", "%", NULL };
static const char *const group_marks[] = { " ", "\u00a0", "\u202f", "\u2009", "'", "’", NULL };

static gboolean
skip_any (const char **text, const char *const *choices)
{
  for (; *choices; choices++)
    if (**text == **choices && g_str_has_prefix (*text, *choices)) {
      *text += strlen (*choices);
      return TRUE;
    }
  return FALSE;
}

static void
skip_spaces (const char **text)
{
  while (skip_any (text, spaces))
    continue;
}

static gsize
count_digits (const char *text)
{
  gsize n = 0;
  while (g_ascii_isdigit (text[n]))
    n++;
  return n;
}

static char *
copy_digits (const char **text, char *out)
{
  while (g_ascii_isdigit (**text))
    *out++ = *(*text)++;
  return out;
}

/* Copies the digits before the decimal mark, without the marks between their groups of three. */
static char *
copy_whole_part (const char **text, char group_mark, char *out)
{
  gsize n = count_digits (*text);
  gboolean may_group = n >= 1 && n <= 3 && **text != '0';
  out = copy_digits (text, out);
  while (may_group) {
    const char *group = *text + (**text == group_mark);
    if ((group == *text && !skip_any (&group, group_marks)) || count_digits (group) != 3)
      break;
    *text = group;
    out = copy_digits (text, out);
  }
  return out;
}

static double
read_magnitude (const char **text, gboolean has_comma)
{
  char plain[LONGEST_NUMBER + 1];
  char *out = copy_whole_part (text, has_comma ? '.' : ',', plain);
  gsize n_whole = out - plain;
  if (**text == (has_comma ? ',' : '.') && g_ascii_isdigit ((*text)[1])) {
    *out++ = '.';
    ++*text;
    out = copy_digits (text, out);
  }
  if (out == plain || (n_whole > 1 && plain[0] == '0'))
    return NAN;
  if (g_ascii_tolower (**text) == 'e') {
    gsize sign = (*text)[1] == '-' || (*text)[1] == '+';
    if (g_ascii_isdigit ((*text)[1 + sign])) {
      out = mempcpy (out, *text, 1 + sign);
      *text += 1 + sign;
      out = copy_digits (text, out);
    }
  }
  *out = '\0';
  return out == plain + n_whole && n_whole > MOST_EXACT_DIGITS ? NAN : g_ascii_strtod (plain, NULL);
}

double
number_from_text (const char *text, SmapNotation notation)
{
  gsize n_digits = count_digits (text);
  if (text[n_digits] == '\0' && n_digits > 0 && n_digits <= 9 && text[0] != '0')
    return (double) g_ascii_strtoull (text, NULL, 10);
  if (strnlen (text, LONGEST_NUMBER) == LONGEST_NUMBER)
    return NAN;
  /* Full-width digits, as typed in East Asia, start with this byte. */
  g_autofree char *narrow =
      strchr (text, '\xef') ? g_utf8_normalize (text, -1, G_NORMALIZE_NFKC) : NULL;
  text = narrow ? narrow : text;
  if (narrow && strlen (narrow) >= LONGEST_NUMBER)
    return NAN;
  skip_spaces (&text);
  gboolean has_unit = skip_any (&text, units);
  skip_spaces (&text);
  gboolean in_brackets = *text == '(';
  text += in_brackets;
  gboolean is_negative = in_brackets || skip_any (&text, minus_signs);
  text += !is_negative && *text == '+';
  if (!has_unit && (has_unit = skip_any (&text, units)))
    skip_spaces (&text);
  double value = read_magnitude (&text, notation == SMAP_NOTATION_COMMA);
  /* Ledgers put the sign last. */
  is_negative = is_negative || skip_any (&text, minus_signs);
  skip_spaces (&text);
  if (!has_unit)
    skip_any (&text, units);
  if (in_brackets && *text++ != ')')
    return NAN;
  skip_spaces (&text);
  if (*text != '\0' || !isfinite (value))
    return NAN;
  return is_negative ? -value : value;
}

double
amount_from_text (const char *text, SmapNotation notation)
{
  static const char *const currencies[] = { "CHF", "CAD", "AUD", "NZD", "JPY", "CNY", "RMB",
                                            "SEK", "NOK", "DKK", "PLN", "CZK", "INR", "KRW",
                                            "BRL", "ZAR", "CA$", "AU$", "NZ$", "HK$", "C$",
                                            "A$",  "R$",  "kr",  "₹",   "₩",   NULL };
  static const struct {
    const char *word;
    double factor;
  } scales[] = { { "k", 1e3 }, { "thousand", 1e3 }, { "m", 1e6 },      { "million", 1e6 },
                 { "b", 1e9 }, { "bn", 1e9 },       { "billion", 1e9 } };
  skip_any (&text, currencies);
  const char *end = text + strlen (text);
  while (end > text && (g_ascii_isalpha (end[-1]) || end[-1] == '*'))
    end--;
  /* Stars point to a footnote. */
  double factor = !end[strspn (end, "*")] || g_strv_contains (currencies, end) ? 1 : NAN;
  for (guint i = 0; i < G_N_ELEMENTS (scales); i++)
    if (g_ascii_strcasecmp (end, scales[i].word) == 0)
      factor = scales[i].factor;
  g_autofree char *digits = g_strndup (text, end - text);
  double amount = number_from_text (digits, notation) * factor;
  /* In doubles, 4.1 times a million is not quite whole. */
  return factor > 1 && amount < 1e15 ? round (amount * 100) / 100 : isinf (amount) ? NAN : amount;
}
