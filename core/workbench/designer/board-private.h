#pragma once

#include "board.h"
#include "preview.h"
#include "snapping.h"

typedef enum {
  DRAG_NONE,
  DRAG_SHAPING, /* the selected region's `edges` */
  DRAG_DRAWING,
} DragKind;

struct _Board {
  GtkDrawingArea parent;
  Draft *draft;
  GtkWidget *draw_tool;
  Preview preview;

  DragKind drag;
  gboolean has_moved;
  Edges edges;
  SmapPoint pressed; /* in the widget */
  SmapBox box;       /* the region as it was then, or the one being drawn */
  SmapPoint guide;
};

/* The part of the widget that stands for the whole substrate. */
SmapBox board_frame (Board *self);
SmapBox board_locate_box (Board *self, SmapBox box);

/* board-input.c */
void board_take_input (GtkWidgetClass *class);
