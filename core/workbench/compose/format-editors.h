/* Editors for what a parameter holds, by its smap_param_format(). A form offers one as a button. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

typedef void (*FormatEditor) (GtkWindow *parent, Session *session, const char *step,
                              const char *parameter);

/* NULL if there is none. @format may be NULL. */
FormatEditor format_editor_find (const char *format);
