/* Paints figures into bitmaps, one at a time, on a thread of its own. */
#pragma once

#include <smap.h>

typedef struct {
  SmapDataset *figure;
  SmapDataset *from; /* where a transition to the figure began, or NULL */
  double share;      /* of that transition which is done */
  int scale;         /* pixels to a page unit */
  cairo_surface_t *bitmap;
  double seconds; /* of processor time that it took */
} Picture;

void picture_free (Picture *self);

/* Called from the main loop with a finished picture, which it takes over. */
typedef void (*EaselDone) (Picture *picture, gpointer user_data);

typedef struct Easel Easel;

Easel *easel_new (EaselDone done, gpointer user_data);

/* Waits for the picture in hand, and drops it. */
void easel_free (Easel *self);

gboolean easel_is_busy (const Easel *self);

/* Only while it is not busy. @wanted has no bitmap yet. Views that are the same in @previous, which
 * may be NULL, are copied from it. */
void easel_paint (Easel *self, const Picture *wanted, const Picture *previous);
