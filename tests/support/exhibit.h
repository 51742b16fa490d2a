/* A figure area in a window of its own, for tests and benchmarks of the canvas and of layouts. */
#pragma once

#include "canvas/figure-area.h"
#include "desk.h"

typedef struct {
  Session *session;
  GtkWidget *window, *area;
  Canvas *canvas;
} Exhibit;

/* Runs the workflow @text, and waits until it is shown. */
Exhibit exhibit_open (const char *text, int width, int height);
void exhibit_close (Exhibit *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Exhibit, exhibit_close)

/* Until the canvas is at rest. */
void exhibit_wait (Exhibit *self);

/* The test fails where there is no such view or mark, or the mark cannot be hit. */
SmapScene *exhibit_scene (Exhibit *self, const char *view);
SmapMark *exhibit_mark (Exhibit *self, const char *view, const char *id);
DeskPoint exhibit_point (Exhibit *self, const char *view, const char *id);

/* NULL if the scene has no such mark. */
SmapMark *scene_look_for_mark (SmapScene *scene, const char *id);

/* 0 where there is no selection. */
guint exhibit_n_selected (Exhibit *self);
