#include "lettering.h"
#include "common/atlas/page.h"

enum {
  FEWEST_LETTERS = 4
};

/* In ems. Few words have narrower letters on average. */
static const double narrow_letter = 0.36;

char *
format_short (double value)
{
  static const char *const suffixes[] = { "", "K", "M", "B", "T" };
  if (isnan (value))
    return g_strdup ("");
  guint power = 0;
  for (; fabs (value) >= 999.5 && fabs (value) < 999.5e12; power++)
    value /= 1000;
  char digits[SMAP_NUMBER_SIZE];
  return g_strconcat (g_ascii_formatd (digits, sizeof digits, "%.3g", value + 0.0), suffixes[power],
                      NULL);
}

char *
format_share (double part, double whole)
{
  double percent = whole > 0 ? 100 * part / whole : 0;
  if (percent > 0 && percent < 0.05)
    return g_strdup ("<0.1%");
  if (percent >= 99.5 && percent < 100 - 1e-7)
    return g_strdup (">99%");
  char digits[SMAP_NUMBER_SIZE];
  g_ascii_formatd (digits, sizeof digits, percent > 0 && percent < 9.95 ? "%.1f" : "%.0f", percent);
  return g_strconcat (digits, "%", NULL);
}

char *
fit_label (const char *text, const char *font, double size, double width, double *fitted_width)
{
  /* Measuring is slow, so letters that cannot fit are never measured. */
  double most_letters = width / (narrow_letter * size);
  glong whole = g_utf8_strlen (text, -1);
  if (whole == 0 || !(1.5 * most_letters >= (double) MIN (whole, FEWEST_LETTERS + 5)))
    return NULL;
  g_autofree char *line = g_strdelimit (g_utf8_make_valid (text, -1), "\n\r\t", ' ');
  whole = g_utf8_strlen (line, -1);
  for (glong length = (glong) MIN ((double) whole, 1.5 * most_letters);
       length == whole || length >= FEWEST_LETTERS;) {
    g_autofree char *start = g_utf8_substring (line, 0, length);
    g_autofree char *shown = g_strconcat (g_strchomp (start), length < whole ? "…" : "", NULL);
    double needed = smap_text_measure (shown, font, size).width;
    if (needed <= width) {
      if (fitted_width)
        *fitted_width = needed;
      return g_steal_pointer (&shown);
    }
    /* The ellipsis takes the room of a letter and a half. */
    double letters = ((double) length + (length < whole ? 1.5 : 0)) * width / needed - 1.5;
    length = MIN ((glong) letters, length - 1);
  }
  return NULL;
}

SmapColour
ink_on (SmapColour fill)
{
  double opacity = (fill & 0xff) / 255.0;
  return opacity * smap_colour_lightness (fill) + 1 - opacity > 0.61 ? INK : 0xffffffffU;
}
