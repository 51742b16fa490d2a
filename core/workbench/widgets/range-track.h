/* The bar and the two handles of a RangeSlider. It emits "changed" when the reader moves them, and
 * "released" when a drag ends. */
#pragma once

#include "value-axis.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (RangeTrack, range_track, WORKBENCH, RANGE_TRACK, GtkDrawingArea)

struct _RangeTrack {
  GtkDrawingArea parent;
  ValueAxis axis;
  double ends[2]; /* infinite where a handle rests at its own end of the axis */
  int current;    /* the handle that has the keyboard */
  enum {
    HOLDS_NOTHING,
    HOLDS_HANDLE,
    HOLDS_EITHER,
    HOLDS_MIDDLE
  } grip;
  double grip_x, grip_places[2]; /* when the drag began */
};

GtkWidget *range_track_new (void);

/* Does as the reader's move does, signal included. */
void range_track_move (RangeTrack *self, double low, double high);
double range_track_x (RangeTrack *self, double value);
