/* Forms, which are boxes of fields. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* Made from the properties of the step's plugin. */
GtkWidget *form_new_for_step (Session *session, const char *step, const Manifest *manifest);

/* The inputs and the filter. */
GtkWidget *form_new_for_data (Session *session);

/* The title, seed, page and requirements. */
GtkWidget *form_new_for_settings (Session *session);

/* "Sample", "awards.csv" or "3 files", as new text. */
char *inputs_in_words (const Workflow *workflow);
