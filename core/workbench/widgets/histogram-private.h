#pragma once

#include "histogram.h"

#define MOST_BARS 48

struct _Histogram {
  GtkDrawingArea parent;
  ValueAxis axis;
  guint n_bars, counts[MOST_BARS];
  gboolean bar_a_value; /* each whole number has a bar to itself */
  double low, high;
  gboolean labelled;
  GArray *edges; /* NULL where none are offered */
  guint current;
  gboolean dragging;
};

/* Fills in the handlers by which the reader changes the edges, and adds their signal. */
void histogram_class_handle_edges (GtkWidgetClass *class);
