/* What a window shows until it has a workflow. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

GtkWidget *welcome_page_new (Session *session);

/* Loads and shows these files. A workflow that is then chosen runs on them. NULL for none. */
void welcome_page_set_inputs (GtkWidget *page, const char *const *inputs);
