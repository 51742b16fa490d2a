/* Small datasets, written out in the tests that use them. */
#pragma once

#include <smap.h>

/* Lines of cells split by "|", the first being the header. A column that holds only numbers is a
 * number column, except `id`. An empty cell is missing. */
SmapDataset *sample_records (const char *text);

/* @n_items nodes with the ids "1", "2"..., the labels "item 1"... and weight 1, each standing for
 * one record. @features, if not NULL, has @n_dimensions values for each. */
SmapDataset *sample_items (guint n_items, const float *features, guint n_dimensions);

/* Items as above, with an undirected network. */
SmapDataset *sample_network (guint n_items, const SmapLink *links, guint n_links);

/* Items as above, with positions; and with label boxes and clusters where those are not NULL. */
SmapDataset *sample_placement (guint n_items, const SmapPoint *points, const SmapSize *boxes,
                               const guint *membership);
