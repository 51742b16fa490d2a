/* How a cluster's name is written on the map. A placement that leaves room for names and the layout
 * that prints them must agree on it. */
#pragma once

#include <smap.h>

#define NAME_FONT "Lato Heavy"
#define FINER_NAME_FONT "Lato Italic"

/* As new text: its first @n_parts parts, one a line. */
char *cluster_heading (SmapClusters *clusters, guint cluster, guint n_parts, gboolean in_capitals);

/* How many parts a cluster of this size has room for among label boxes; 0 for a tiny one. */
guint heading_parts (guint cluster_size);

/* In the labels' units. */
double heading_font_size (double label_font_size, guint cluster_size);

double median_font_size (SmapLabels *labels);
