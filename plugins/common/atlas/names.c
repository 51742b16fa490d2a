#include "names.h"
#include "order/comparators.h"

#include <stdlib.h>

enum {
  LONGEST_PART = 28 /* characters */
};

/* A word such as "mRNA" keeps its own case, which is part of its meaning. */
static char *
to_capitals (const char *text)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  for (guint i = 0; words[i]; i++)
    if (!g_regex_match_simple ("\\p{Ll}.*\\p{Lu}|\\p{Lu}{2}", words[i], 0, 0)) {
      g_autofree char *word = words[i];
      words[i] = g_utf8_strup (word, -1);
    }
  return g_strjoinv (" ", words);
}

/* A long name that stands alone, such as a discipline's, takes two lines rather than being cut.
 * No-break spaces are what keeps its commas from dividing it. NULL if it is not of that kind. */
static char *
heading_of_whole_name (const char *name, gboolean in_capitals)
{
  g_autoptr (GString) text = g_string_new (name);
  if (strstr (text->str, ", ") || g_utf8_strlen (text->str, -1) > 2 * (glong) LONGEST_PART)
    return NULL;
  g_string_replace (text, "\u00a0", " ", 0);
  char *heading = in_capitals ? to_capitals (text->str) : g_strdup (text->str), *gap = NULL;
  const char *middle = heading + strlen (heading) / 2;
  for (char *space = heading; (space = strchr (space, ' ')); space++)
    gap = !gap || ABS (space - middle) < ABS (gap - middle) ? space : gap;
  if (gap && g_utf8_strlen (heading, -1) > LONGEST_PART)
    *gap = '\n';
  return heading;
}

char *
cluster_heading (SmapClusters *clusters, guint cluster, guint n_parts, gboolean in_capitals)
{
  const char *name = smap_clusters_name (clusters, cluster);
  char *whole = n_parts > 0 ? heading_of_whole_name (name, in_capitals) : NULL;
  if (whole)
    return whole;
  g_auto (GStrv) parts = g_strsplit (name ? name : "", ", ", -1);
  GString *heading = g_string_new (NULL);
  for (guint i = 0; i < n_parts && parts[i]; i++) {
    gboolean too_long = g_utf8_strlen (parts[i], -1) > LONGEST_PART;
    if (too_long)
      *g_utf8_offset_to_pointer (parts[i], LONGEST_PART - 1) = '\0';
    g_autofree char *line = in_capitals ? to_capitals (parts[i]) : g_strdup (parts[i]);
    g_string_append_printf (heading, "%s%s%s", i ? ",\n" : "", line, too_long ? "…" : "");
  }
  return g_string_free (heading, FALSE);
}

guint
heading_parts (guint cluster_size)
{
  return cluster_size < 5 ? 0 : cluster_size < 25 ? 1 : 2;
}

double
heading_font_size (double label_font_size, guint cluster_size)
{
  return label_font_size * MIN (0.95 + 0.075 * sqrt (cluster_size), 1.8);
}

double
median_font_size (SmapLabels *labels)
{
  guint length = smap_labels_length (labels);
  g_autofree double *sizes = g_new0 (double, length + 1);
  for (guint item = 0; item < length; item++)
    sizes[item] = smap_labels_font_size (labels, item);
  qsort (sizes, length, sizeof (double), compare_doubles);
  return sizes[length / 2] > 0 ? sizes[length / 2] : 1;
}
