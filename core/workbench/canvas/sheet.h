/* What opening a mark does: it shows the mark's records on a translucent sheet over the canvas, or
 * opens a record's page where the view has a `link`. The sheet's widget name is "sheet". */
#pragma once

#include "canvas.h"

/* A container of @canvas and its sheet. */
GtkWidget *sheet_over (Canvas *canvas);
