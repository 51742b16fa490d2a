#pragma once

#include "common/network-writing/outline.h"

enum {
  MOST_CLUSTERS = 1000
};

void append_json_file (GString *json, const Outline *outline, const char *title);
void append_map_file (GString *map, const Outline *outline);
void append_network_file (GString *network, const Outline *outline);

/* VOSviewer has no loops, refuses a negative strength and reads 0 as 1. */
static inline gboolean
is_usable_link (const SmapLink *link)
{
  return link->weight > 0 && link->source != link->target;
}

static inline guint
cluster_number (const Outline *outline, guint node)
{
  return MIN (smap_clusters_membership (outline->clusters)[node] + 1, MOST_CLUSTERS);
}

/* Whether every id is a whole number from 1, written plainly. */
gboolean has_numbered_items (const Outline *outline);

/* The further columns that VOSviewer can colour the items by. */
GPtrArray *score_columns (const Outline *outline);

/* New text that shows as @text where VOSviewer reads HTML. */
char *as_html (const char *text);
