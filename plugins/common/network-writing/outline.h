/* A result as the exporters of networks see it: nodes with attributes, and links. */
#pragma once

#include <smap.h>

typedef struct {
  SmapItems *items;
  guint n_nodes;
  const SmapPoint *points; /* NULL without positions */
  SmapClusters *clusters;  /* may be NULL */
  SmapColour *colours;     /* as the last scene draws each item; 0 where it does not */
  gboolean has_colours;
  /* `weight`, then `cluster` (from 1) and `cluster_name`, then the items' further columns. */
  SmapTable *attributes;
  const SmapLink *links;
  guint n_links;
  gboolean directed;
} Outline;

/* It borrows from @data. */
Outline outline_of (SmapDataset *data);
void outline_clear (Outline *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Outline, outline_clear)

void append_number (GString *text, double value);

/* As #rrggbb. */
void append_colour (GString *text, SmapColour colour);
