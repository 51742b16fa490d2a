#pragma once

#include "desk.h"

#include <gdk/gdkx.h>

Display *desk_display (void);
int desk_scale (void);

/* Handles the events that the server has sent so far, without waiting for anything to be drawn. */
void desk_deliver (void);

/* The mapped GtkWindows, menus included, uppermost first. */
GPtrArray *desk_windows (void);

/* Gives the keyboard to the uppermost window, as a window manager would. */
void desk_focus (void);
