#include "smap.h"

enum {
  MOST_CHOICES_SHOWN = 24
};

G_DEFINE_QUARK (smap_error, smap_error)

gpointer
smap_fail (GError **error, SmapError code, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (SMAP_ERROR, code, format, arguments));
  va_end (arguments);
  return NULL;
}

/* Insertions, deletions, substitutions and swaps of neighbours, ignoring case. */
static gsize
edit_distance (const char *a, const char *b)
{
  gsize n = strlen (a), m = strlen (b);
  g_autofree gsize *rows = g_new0 (gsize, 3 * (m + 1));
  for (gsize j = 0; j <= m; j++)
    rows[j] = j;
  for (gsize i = 1; i <= n; i++) {
    gsize *row = rows + i % 3 * (m + 1);
    const gsize *above = rows + (i + 2) % 3 * (m + 1), *two_above = rows + (i + 1) % 3 * (m + 1);
    row[0] = i;
    for (gsize j = 1; j <= m; j++) {
      gsize differ = g_ascii_tolower (a[i - 1]) != g_ascii_tolower (b[j - 1]);
      row[j] = MIN (above[j - 1] + differ, MIN (above[j], row[j - 1]) + 1);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = MIN (row[j], two_above[j - 2] + 1);
    }
  }
  return rows[n % 3 * (m + 1) + m];
}

char *
smap_suggest (const char *name, const char *const *known)
{
  const char *nearest = NULL;
  gsize least = G_MAXSIZE;
  guint n_known = 0;
  for (; known[n_known]; n_known++) {
    gsize distance = edit_distance (name, known[n_known]);
    if (strlen (name) >= 3 && g_str_has_prefix (known[n_known], name))
      distance = MIN (distance, 1);
    if (distance < least) {
      least = distance;
      nearest = known[n_known];
    }
  }
  if (!nearest)
    return g_strdup ("there are none to choose from");
  if (least <= MAX (1, (strlen (name) + 1) / 3))
    return g_strdup_printf ("did you mean '%s'?", nearest);
  if (n_known > MOST_CHOICES_SHOWN)
    return g_strdup_printf ("the nearest of %u is '%s'", n_known, nearest);
  g_autofree char *choices = g_strjoinv (", ", (char **) known);
  return g_strdup_printf ("choose from: %s", choices);
}
