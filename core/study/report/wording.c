/* A summary's cells as a reader sees them, in every form of the report. */
#include "summary.h"

char *
summary_trouble (const Summary *self, guint variant)
{
  static const char *const words[] = { "not run", "unmet", "failed" };
  guint counts[G_N_ELEMENTS (words)] = { 0 };
  for (guint seed = 0; seed < self->n_seeds; seed++) {
    const Outcome *outcome = summary_outcome (self, variant, seed);
    if (!outcome || outcome->ending != ENDED_DONE)
      counts[outcome ? outcome->ending : 0]++;
  }
  GString *text = g_string_new (NULL);
  for (guint i = G_N_ELEMENTS (words); i-- > 0;)
    if (counts[i] == self->n_seeds)
      g_string_append (text, words[i]);
    else if (counts[i] > 0)
      g_string_append_printf (text, "%s%u of %u %s", text->len ? ", " : "", counts[i],
                              self->n_seeds, words[i]);
  return g_string_free (text, text->len == 0);
}

char *
measure_group_name (const Measure *self, guint variant)
{
  GString *letters = g_string_new (NULL);
  const Cell *cell = &self->cells[variant];
  for (guint rest = self->n_groups > 1 && cell->interval.n ? cell->group + 1 : 0; rest > 0;
       rest = (rest - 1) / 26)
    g_string_prepend_c (letters, (char) ('a' + (rest - 1) % 26));
  return g_string_free (letters, FALSE);
}

/* Three digits of the column's greatest, and none after the point for a count. */
static int
count_decimals (const Measure *self)
{
  double greatest = 0;
  gboolean is_whole = TRUE;
  for (guint i = 0; i < self->n_cells; i++) {
    Interval interval = self->cells[i].interval;
    greatest = fmax (greatest, fabs (interval.mean));
    is_whole &=
        interval.n == 0 || (interval.mean == floor (interval.mean) && !(interval.margin > 0));
  }
  if (is_whole)
    return 0;
  int decimals = (int) CLAMP (2 - floor (log10 (greatest)), 0, 9);
  return greatest <= 1 ? MAX (decimals, 3) : decimals;
}

void
measure_format (const Measure *self, guint variant, char **mean, char **margin)
{
  Interval interval = self->cells[variant].interval;
  g_autofree char *format = g_strdup_printf ("%%.%df", count_decimals (self));
  char text[DBL_MAX_10_EXP + G_ASCII_DTOSTR_BUF_SIZE];
  *mean = interval.n ? g_strdup (g_ascii_formatd (text, sizeof text, format, interval.mean)) : NULL;
  *margin = interval.margin > 0
                ? g_strdup (g_ascii_formatd (text, sizeof text, format, interval.margin))
                : NULL;
}
