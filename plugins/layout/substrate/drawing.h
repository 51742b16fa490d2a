/* Adds a substrate's marks to the placing's scene. */
#pragma once

#include "links.h"

/* Boxes, headings, axes, and the ranges of the filters. */
void draw_regions (const Placing *placing, const Links *links);
void draw_links (const Placing *placing, const Links *links);
void draw_nodes (const Placing *placing);

/* The names of nodes, where few are in sight and there is room. */
void draw_names (const Placing *placing);

/* The links' colours and counts, the filters, and all that found no proper place. */
void draw_key (const Placing *placing, const Links *links, SmapDataset *data, const Chart *chart,
               SmapBox box);

/* The members of @nodes that the view shows, as a new reference. */
static inline SmapRecordSet *
shown_among (const Placing *placing, SmapRecordSet *nodes)
{
  return smap_record_set_intersect (nodes, smap_view_shown (placing->view));
}

/* Gives a mark the count of @nodes as its value, and of the selected ones. */
void describe_count (const Placing *placing, SmapMark *mark, const char *label, const guint *nodes,
                     guint n_nodes);
