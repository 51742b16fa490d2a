/* Buttons for the layouts that can draw a map's positions, of which one is pressed. They come from
 * the registry, so a layout that is installed later is among them. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* It is hidden while the workflow has no map. */
GtkWidget *renderings_new (Session *session);

/* The last layout step that draws positions, or NULL. @parts gets those that reach it. */
const Step *find_map_step (Session *session, SmapParts *parts);

/* A plugin's or step's name with a capital, as new text. */
char *name_for_button (const char *name);
