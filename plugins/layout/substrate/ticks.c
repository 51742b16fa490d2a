/* The words along an axis. */
#include "track.h"

#include "common/chart/lettering.h"
#include "values/values.h"

enum {
  LONGEST_NAME = 60 /* characters that are measured */
};

static char *
word_power (int exponent)
{
  static const char *const raised[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
  g_autofree char *digits = g_strdup_printf ("%d", exponent);
  GString *text = g_string_new ("10");
  for (const char *c = digits; *c; c++)
    g_string_append (text, *c == '-' ? "⁻" : raised[*c - '0']);
  return g_string_free (text, FALSE);
}

static guint
count_digits (double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd (text, sizeof text, "%.9e", fabs (value));
  guint n_digits = 10;
  while (n_digits > 1 && text[n_digits] == '0')
    n_digits--;
  return value == 0 ? 0 : n_digits;
}

/* With enough digits to tell it from a value that is @gap away. */
static char *
word_number (const Ruler *ruler, double value, double gap)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE], format[8];
  double exponent = round (log10 (value));
  if (ruler->scale == SCALE_LOG && (ruler->min < 1e-4 || ruler->max >= 1e15) &&
      fabs (log10 (value) - exponent) < 1e-9)
    return word_power ((int) exponent);
  double needed = gap > 0 && value != 0 ? log10 (fabs (value) / gap) + 2.5 : 6;
  int n_digits = (int) CLAMP (needed, 3, 15);
  gboolean is_large = MAX (fabs (ruler->min), fabs (ruler->max)) >= 1e4;
  if (is_large && fabs (value) >= 1e3 && fabs (value) < 1e15 &&
      (n_digits == 3 || count_digits (value) <= 3))
    return format_short (value);
  g_snprintf (format, sizeof format, "%%.%dg", n_digits);
  gboolean is_whole = fabs (value) < 1e15 && (value == floor (value) || fabs (value) >= 1e3) &&
                      (value == floor (value) || gap > 10);
  return g_strdup (g_ascii_formatd (text, sizeof text, is_whole ? "%.0f" : format, value + 0.0));
}

static char *
word_near (const Ruler *ruler, double value, double gap)
{
  if (ruler->names)
    return g_strdup (ruler->names[(guint) CLAMP (value, 0, ruler->max)]);
  return ruler->type == SMAP_COLUMN_DATE ? value_format (value, TRUE)
                                         : word_number (ruler, value, gap);
}

char *
track_word_value (const Track *self, double value)
{
  return word_near (self->ruler, value, 0);
}

char *
track_word_bin (const Track *self, guint bin)
{
  const Ruler *ruler = self->ruler;
  if (bin == BIN_MISSING)
    return g_strdup ("missing");
  if (bin >= BIN_BELOW) {
    g_autofree char *bound = word_near (ruler, bin == BIN_BELOW ? ruler->min : ruler->max, 0);
    return g_strconcat (bin == BIN_BELOW ? "<" : ">", bound, NULL);
  }
  double low = ruler->edges[bin], gap = ruler->edges[bin + 1] - low;
  double high =
      bin + 1 == ruler->n_bins ? ruler->max : low + gap - (ruler->type != SMAP_COLUMN_NUMBER);
  g_autofree char *from = word_near (ruler, low, gap), *to = word_near (ruler, high, gap);
  return high > low ? g_strconcat (from, " to ", to, NULL) : g_steal_pointer (&from);
}

/* Takes @text. */
static void
add_tick (GArray *ticks, double place, char *text, guint n_digits)
{
  if (g_utf8_strlen (text, -1) > LONGEST_NAME)
    *g_utf8_offset_to_pointer (text, LONGEST_NAME) = '\0';
  Tick tick = { place, text, smap_text_measure (text, NULL, 1).width, n_digits };
  g_array_append_val (ticks, tick);
}

static void
add_date_tick (Track *self, double place, double day, gboolean by_month)
{
  char *text = value_format (day, TRUE);
  guint n_digits = 8;
  for (; by_month && strlen (text) > 4 && g_str_has_suffix (text, "-01"); n_digits -= 2)
    text[strlen (text) - 3] = '\0';
  add_tick (self->ticks, place, text,
            n_digits == 4 ? count_digits (g_ascii_strtod (text, NULL)) : n_digits);
}

static void
clear_tick (gpointer tick)
{
  g_free (((Tick *) tick)->text);
}

void
track_add_ticks (Track *self)
{
  const Ruler *ruler = self->ruler;
  self->ticks = g_array_new (FALSE, FALSE, sizeof (Tick));
  self->outer_ticks = g_array_new (FALSE, FALSE, sizeof (Tick));
  g_array_set_clear_func (self->ticks, clear_tick);
  g_array_set_clear_func (self->outer_ticks, clear_tick);
  /* A bin of one value is named in its middle; ranges are named at their edges. */
  gboolean names_bins =
      ruler->names || ruler->min == ruler->max ||
      (ruler->type != SMAP_COLUMN_NUMBER && ruler->n_bins > ruler->max - ruler->min);
  for (guint i = 0; i < ruler->n_bins + !names_bins; i++) {
    guint bin = MIN (i, ruler->n_bins - 1);
    double edge = ruler->edges[i], place = track_place (self, i + (names_bins ? 0.5 : 0));
    if (ruler->names)
      add_tick (self->ticks, place, track_word_bin (self, i), 0);
    else if (ruler->type == SMAP_COLUMN_DATE)
      add_date_tick (self, place, edge, !names_bins);
    else
      add_tick (self->ticks, place,
                word_near (ruler, edge, ruler->edges[bin + 1] - ruler->edges[bin]),
                count_digits (edge));
  }
  for (guint bin = BIN_BELOW; bin <= BIN_MISSING; bin++)
    if (self->slots[bin] != NO_SLOT)
      add_tick (self->outer_ticks, self->slots[bin] + 0.5, track_word_bin (self, bin), 0);
}

void
track_thin_ticks (const Track *self, double ems, guint *first, guint *stride)
{
  const Tick *ticks = (const Tick *) self->ticks->data;
  guint n_ticks = self->ticks->len, least = 0;
  double lowest_cost = INFINITY;
  *first = 0;
  *stride = n_ticks;
  for (guint step = 1; step < n_ticks && (!least || step <= 3 * least); step++)
    for (guint start = 0; start < step; start++) {
      double widest = 0, n_digits = 0, n_chosen = 0;
      for (guint i = start; i < n_ticks; i += step, n_chosen++) {
        widest = MAX (widest, ticks[i].width);
        n_digits += ticks[i].n_digits;
      }
      /* Names are cut short sooner than left out. */
      double needed = self->direction == AXIS_Y ? 1.1
                      : self->ruler->names      ? MIN (widest, 3.5) + 0.4
                                                : widest + 0.9;
      if (needed > step * ems)
        continue;
      least = least ? least : step;
      double cost =
          n_digits / n_chosen + 0.5 * log2 ((double) step / least) + (n_chosen < 2 ? 9 : 0);
      if (cost < lowest_cost) {
        lowest_cost = cost;
        *first = start;
        *stride = step;
      }
    }
}
