/* The workflow as a column of steps, with its data above them and its settings below. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

GtkWidget *step_list_new (Session *session);

/* Offers the plugins, and adds the chosen one where it belongs. */
void step_list_offer_step (GtkWidget *list);

/* Gives the keyboard to the step that is open, or else to the first. */
void step_list_focus (GtkWidget *list);
