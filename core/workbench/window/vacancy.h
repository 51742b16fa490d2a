/* Says why there is no figure, for as long as there is none. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* Returns a new widget that holds @area. */
GtkWidget *vacancy_cover (GtkWidget *area, Session *session);
