/* The application: its plugins, its look and its windows. Each process is an application of its
 * own.
 *
 *   g_autoptr (GtkApplication) application = workbench_new ();
 *   workbench_start (application, &error);
 *   GtkWindow *window = workbench_open (application, "topic-map", inputs, &error);
 *   Session *session = window_session (window);
 *   ...
 *   gtk_widget_destroy (GTK_WIDGET (window));
 *
 * Its windows work under any main loop; g_application_run() only ends when the last one closes. */
#pragma once

#include "window.h"

GtkApplication *workbench_new (void);

/* Fails if there is no display. */
gboolean workbench_start (GtkApplication *self, GError **error);

Registry *workbench_registry (GtkApplication *self);

/* Each shows a new window, which the application owns. @workflow is a file, a shipped name, a
 * result folder, or NULL for the welcome page. @inputs may be NULL. */
GtkWindow *workbench_open (GtkApplication *self, const char *workflow, const char *const *inputs,
                           GError **error);
GtkWindow *workbench_show (GtkApplication *self, const Opening *opening, GError **error);
