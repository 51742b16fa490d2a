/* The draft's preview, on which regions are drawn, selected, moved, resized and deleted.
 *
 * A drag moves a region, or at its edge resizes it, or on empty ground draws one; Shift turns
 * snapping off. On the keyboard the arrows move the selected region and with Shift resize it, Page
 * Up and Page Down select another, Insert adds one and Delete removes it. */
#pragma once

#include "draft.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (Board, board, WORKBENCH, BOARD, GtkDrawingArea)

/* While @draw_tool, a toggle button, is down, a drag draws on top of other regions too. */
GtkWidget *board_new (Draft *draft, GtkWidget *draw_tool);

void board_delete_region (Board *self);

/* Where a point of the substrate lies in the widget. */
SmapPoint board_locate (Board *self, SmapPoint point);

Draft *board_draft (Board *self);
