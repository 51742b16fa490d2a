#pragma once

#include "smap.h"

struct _SmapMark {
  SmapShape shape;
  SmapStyle style;
  const char *role; /* interned, like the style's font */
  char *id, *parent, *label, *note, *target;
  SmapBehaviour behaviour;
  double value, selected;
  guint *records, n_records;
  SmapWedge wedge;
  SmapPoint *points;
  guint *line_ends, n_lines;
};

SmapMark *smap_mark_new (SmapShape shape, const SmapStyle *style);
SmapMark *smap_mark_copy (const SmapMark *self);
void smap_mark_free (SmapMark *self);
