/* Shows a session's figure at the widget's size, and turns the reader's gestures into changes of
 * its view state. The widget's coordinates are those of the page.
 *
 * Signals:
 *   "changed"      the figure or a camera is new
 *   "mark-opened"  (SmapScene *, SmapMark *, gboolean by_pointer) the reader wants to see the
 *                  records of a SMAP_MARK_OPENS mark
 */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (Canvas, canvas, WORKBENCH, CANVAS, GtkDrawingArea)

#define CANVAS_ZOOM_STEP 1.5

GtkWidget *canvas_new (Session *session);
Session *canvas_session (Canvas *self);

/* A whole pixel at which a click hits the mark @id of the layout step @view (NULL for any). FALSE
 * if there is no such mark, or nothing of it can be seen. */
gboolean canvas_locate (Canvas *self, const char *view, const char *id, SmapPoint *point);

/* The mark that a click there would act on, or NULL. @scene, which may be NULL, gets the view that
 * is there. Both are borrowed until the main loop runs again. */
SmapMark *canvas_mark_at (Canvas *self, SmapPoint point, SmapScene **scene);

/* Nothing is running, moving or waiting, and the screen shows the session's figure. */
gboolean canvas_is_at_rest (Canvas *self);

/* How much of a transition the screen shows as done; 1 if there is none. */
double canvas_transition (Canvas *self);

/* These work on the view that the reader last pointed at. */
void canvas_zoom (Canvas *self, double factor);

/* That of the same view; or, if it is not zoomed, of the first that is. */
SmapCamera canvas_camera (Canvas *self);

/* Goes to the parent of the focus; or, if the camera has moved, first puts that to rest. */
void canvas_zoom_out (Canvas *self);
gboolean canvas_can_zoom_out (Canvas *self);

/* Puts the cameras of all views to rest. */
void canvas_fit (Canvas *self);

/* Whether a plain drag draws a lasso. Otherwise it pans. */
void canvas_set_lasso (Canvas *self, gboolean lasso);
