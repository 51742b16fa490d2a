#include "value-text-private.h"

/* GDate counts from 0001-01-01 as day 1. */
static const double julian_1970 = 719163;

static const char *const months[] = { "january",   "february", "march",    "april",
                                      "may",       "june",     "july",     "august",
                                      "september", "october",  "november", "december" };
static const char *const weekdays[] = { "monday", "tuesday",  "wednesday", "thursday",
                                        "friday", "saturday", "sunday" };

typedef struct {
  guint value;
  guint n_digits; /* 0 for the name of a month */
} Part;

enum {
  LONGEST_DATE = 80
};

/* Web pages and newer systems put no-break and thin spaces in dates, as before "AM". */
static const char *
with_plain_spaces (const char *text, char plain[LONGEST_DATE])
{
  if (strnlen (text, LONGEST_DATE) == LONGEST_DATE || g_str_is_ascii (text))
    return text;
  char *end = plain;
  for (const char *at = text; *at; at = g_utf8_next_char (at)) {
    gunichar letter = g_utf8_get_char (at);
    end += g_unichar_to_utf8 (g_unichar_isspace (letter) ? ' ' : letter, end);
  }
  *end = '\0';
  return plain;
}

/* Takes a name or its first three letters or more. Returns its place from 1, or 0. */
static guint
read_name (const char **text, const char *const *names, guint n_names)
{
  gsize length = 0;
  while (length < 10 && g_ascii_isalpha ((*text)[length]))
    length++;
  for (guint i = 0; i < n_names && length >= 3; i++)
    if (g_ascii_strncasecmp (*text, names[i], length) == 0) {
      *text += length;
      return i + 1;
    }
  return 0;
}

static gboolean
read_part (const char **text, Part *part)
{
  *part = (Part){ read_name (text, months, G_N_ELEMENTS (months)), 0 };
  if (part->value)
    return TRUE;
  for (; g_ascii_isdigit (**text) && part->n_digits < 4; ++*text, part->n_digits++)
    part->value = part->value * 10 + (**text - '0');
  static const char *const ordinals[] = { "st", "nd", "rd", "th" };
  for (guint i = 0; i < G_N_ELEMENTS (ordinals); i++)
    if (g_str_has_prefix (*text, ordinals[i]))
      *text += 2;
  return part->n_digits > 0 && part->n_digits != 3 && !g_ascii_isdigit (**text);
}

static gboolean
is_time_or_nothing (const char *text)
{
  text += strspn (text, ", ");
  if (*text == '\0')
    return TRUE;
  text += *text == 'T';
  gsize n = strspn (text, "0123456789");
  const char *zone = text + strspn (text, "0123456789:.+- AaPpMmZUTCG");
  gsize n_letters = strspn (zone, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  return n >= 1 && n <= 2 && text[n] == ':' && n_letters <= 4 && zone[n_letters] == '\0';
}

static double
days (Part year, Part month, Part day)
{
  /* Two digits are read as strptime does: 69 is 1969, and 68 is 2068. */
  guint full_year = year.n_digits == 4 ? year.value : year.value + (year.value < 69 ? 2000 : 1900);
  if (year.n_digits < 2 || day.n_digits == 0 || day.value > 31 || month.value > 12 ||
      !g_date_valid_dmy (day.value, month.value, full_year))
    return NAN;
  GDate date;
  g_date_clear (&date, 1);
  g_date_set_dmy (&date, day.value, month.value, full_year);
  return g_date_get_julian (&date) - julian_1970;
}

double
date_from_text (const char *text, SmapNotation notation)
{
  char plain[LONGEST_DATE];
  text = with_plain_spaces (text, plain);
  text += strspn (text, " ");
  if (read_name (&text, weekdays, G_N_ELEMENTS (weekdays)))
    text += strspn (text, ",. ");
  Part parts[3];
  char marks[3];
  for (guint i = 0; i < 3; i++) {
    if (!read_part (&text, parts + i))
      return NAN;
    marks[i] = *text;
    if (i < 2)
      text += MIN (strspn (text, "-/., "), 3);
  }
  if (!is_time_or_nothing (text))
    return NAN;
  if (parts[0].n_digits == 0)
    return days (parts[2], parts[0], parts[1]);
  gboolean has_name = parts[1].n_digits == 0;
  if (!has_name && (marks[0] != marks[1] || marks[0] == ',' || marks[0] == ' '))
    return NAN;
  if (parts[0].n_digits == 4)
    return days (parts[0], parts[1], parts[2]);
  if (has_name)
    return days (parts[2], parts[1], parts[0]);
  /* 1.2.10 is a version or a section unless it is padded as 01.02.10. */
  if (marks[0] != '/' && parts[2].n_digits < 4 && parts[0].n_digits + parts[1].n_digits < 4)
    return NAN;
  /* Where dates have full stops, the day comes first. */
  if (notation == SMAP_NOTATION_DAY_FIRST || (marks[0] == '.' && parts[1].value <= 12))
    return days (parts[2], parts[1], parts[0]);
  return days (parts[2], parts[0], parts[1]);
}

/* Spreadsheets count days from the last but one of 1899. Only 1954 to 2064 are believed. */
double
date_from_number (double number)
{
  char text[SMAP_NUMBER_SIZE];
  if (number >= 20000 && number < 60000)
    return floor (number) - 25569;
  if (number < 1e7 || number >= 1e8 || number != floor (number))
    return NAN;
  guint digits = (guint) number;
  g_snprintf (text, sizeof text, "%u-%u-%u", digits / 10000, digits / 100 % 100, digits % 100);
  return date_from_text (text, 0);
}

const char *
time_of_date (const char *text)
{
  const char *colon = strchr (text, ':'), *time = colon;
  if (!colon)
    return NULL;
  while (time > text && g_ascii_isdigit (time[-1]))
    time--;
  const char *minutes = g_str_has_prefix (time, "12:") && strpbrk (time, "Aa") ? colon : time;
  return g_ascii_isdigit (minutes[strspn (minutes, "0:.")]) ? time : NULL;
}

double
date_from_period (const char *text, SmapNotation notation)
{
  static const Part one = { 1, 1 };
  double number = number_from_text (text, SMAP_NOTATION_POINT);
  if (number >= 1000 && number < 3000 && number == floor (number))
    return days ((Part){ (guint) number, 4 }, one, one);
  if (!isnan (number))
    return date_from_number (number);
  char plain[LONGEST_DATE];
  const char *whole = text = with_plain_spaces (text, plain);
  Part first, second;
  if (!read_part (&text, &first))
    return NAN;
  char mark = *text;
  text += strspn (text, "-/., ");
  if (!read_part (&text, &second))
    return NAN;
  if (*text) {
    /* In a column of dates, 3.4.20 is no version. */
    g_autofree char *slashed = g_strdelimit (g_strdup (whole), ".-", '/');
    return date_from_text (slashed, mark == '.' ? SMAP_NOTATION_DAY_FIRST : notation);
  }
  if (first.n_digits == 4)
    return days (first, second, one);
  /* A spreadsheet shows April 2021 as Apr-21. */
  return second.n_digits == 4 || (first.n_digits == 0 && mark == '-') ? days (second, first, one)
                                                                      : NAN;
}

double
year_from_text (const char *text, SmapNotation notation)
{
  while (*(text += strcspn (text, "0123456789"))) {
    gsize length = strspn (text, "0123456789");
    if (length == 4 && (*text == '1' || *text == '2'))
      return (double) g_ascii_strtoull (text, NULL, 10);
    text += length;
  }
  return NAN;
}
