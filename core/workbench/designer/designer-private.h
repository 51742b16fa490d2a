#pragma once

#include "designer.h"
#include "draft.h"

typedef struct {
  Draft *draft;
  GtkWidget *window, *complaint, *undo, *redo, *remove;
  gboolean has_begun;    /* with a substrate for the step's data */
  gboolean closes_saved; /* once the save that is under way has worked */
} Designer;

/* It stays until the next preview. */
void designer_complain (Designer *self, const GError *error);

/* files.c */
gboolean designer_load (Designer *self, const char *path);
void designer_ask_to_open (Designer *self);
void designer_save (Designer *self);
void designer_save_as (Designer *self);

/* Asks first, if there are changes to lose. */
void designer_close (Designer *self);
