/* The middle of the window: the canvas, with its toolbar, its detail sheet and a pinned run. */
#pragma once

#include "canvas.h"

GtkWidget *figure_area_new (Session *session);

/* The canvas of the area's own session. Its widget name is "canvas". */
Canvas *figure_area_canvas (GtkWidget *area);

/* NULL while no run is pinned. */
Canvas *figure_area_pinned_canvas (GtkWidget *area);
