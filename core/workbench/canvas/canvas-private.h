#pragma once

#include "canvas.h"
#include "easel.h"
#include "targets.h"

/* A mark in a form that outlives its scene. */
typedef struct {
  char *view, *id;
} MarkName;

struct _Canvas {
  GtkDrawingArea parent;
  Session *session;
  SmapDataset *figure; /* the session's, through the cameras of a gesture */
  GHashTable *targets; /* by view, made when they are needed */
  char *current_view;

  /* showing.c */
  Easel *easel;
  Picture *picture;
  gboolean is_on_screen;
  SmapDataset *from; /* during a transition */
  gint64 transition_start;
  double paint_seconds;
  char *shown_state; /* a signature of what deserves a transition */
  gboolean wants_transition;
  guint tick;

  /* screen.c */
  cairo_surface_t *screen; /* the picture, where the display keeps it */
  SmapSize screen_size;
  int screen_scale;

  /* steering.c */
  GHashTable *cameras; /* by view, until the session's figure has them */
  guint camera_timer;

  /* pointer.c */
  SmapPoint pointer, pressed_at; /* NaN when there is none */
  gboolean is_dragging, is_second_press, lasso_is_on;
  GArray *lasso; /* of SmapPoint */
  GtkGesture *pinch;
  double pinch_scale;

  /* canvas.c */
  guint tooltip_timer;
  SmapPoint tooltip_place; /* of the pointer, when the tooltip was last put beside it */

  /* clicks.c */
  GQueue clicks;
  guint click_timer;
  MarkName first_clicked;
  ViewState *before_click;

  /* keys.c */
  MarkName cursor;
};

/* canvas.c. The targets are borrowed, and look through the camera of @scene. */
Targets *canvas_targets (Canvas *self, SmapScene *scene);
SmapScene *canvas_current_view (Canvas *self);
SmapMark *canvas_find (Canvas *self, const MarkName *name, SmapScene **scene);
void mark_name_set (MarkName *self, SmapScene *scene, SmapMark *mark);

/* showing.c */
void showing_init (Canvas *self);
void showing_update_figure (Canvas *self);
void showing_paint_if_stale (Canvas *self);

/* screen.c */
void screen_draw (Canvas *self, cairo_t *cairo);

/* steering.c. A change starts from a copy of the session's view that has the gesture's cameras. */
void steering_move (Canvas *self, SmapScene *scene, SmapCamera camera);
ViewState *steering_begin_change (Canvas *self);
void steering_focus (ViewState *state, const char *view, const char *mark);
void steering_zoom_out (Canvas *self, SmapScene *scene);

/* pointer.c */
void pointer_class_init (GtkWidgetClass *class);
void pointer_init (Canvas *self);
void pointer_end_drag (Canvas *self);
void pointer_tell_views (Canvas *self, SmapPoint point);

/* clicks.c. @mark may be NULL. */
void clicks_add (Canvas *self, SmapPoint point, GdkModifierType modifiers, gboolean is_second);
void clicks_select (Canvas *self, SmapScene *scene, SmapMark *mark, GdkModifierType modifiers);
void clicks_activate (Canvas *self, SmapScene *scene, SmapMark *mark, const ViewState *restored);

/* keys.c */
gboolean keys_press (GtkWidget *widget, GdkEventKey *event);

/* cues.c: the outlines of the marks under the pointer and the keyboard's cursor, and the lasso. */
void cues_draw (Canvas *self, cairo_t *cairo);
