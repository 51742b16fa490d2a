/* A shape of any lines, in pixels, which is traced and then filled or stroked. */
#pragma once

#include "pixels-private.h"
#include "text-private.h"

#define SMAP_TOLERANCE 0.05 /* pixels by which a chord may leave its curve */
#define SMAP_FARTHEST 1e15

typedef struct {
  guint end;
  gboolean closed;
} SmapOutlineLine;

typedef struct {
  SmapCoverage coverage;
  SmapPoint *points;
  guint n_points, capacity;
  GArray *lines, *segments;
  SmapBox bounds;
  gboolean is_broken; /* by a point that is no number; then nothing is drawn */
} SmapOutline;

/* For shapes within the clip that @pixels has now. */
void smap_outline_init (SmapOutline *self, const SmapPixels *pixels);
void smap_outline_clear (SmapOutline *self);

/* Forgets the shape, for the next. */
void smap_outline_reset (SmapOutline *self);

static inline void
smap_outline_add_point (SmapOutline *self, SmapPoint point)
{
  if (self->n_points == self->capacity) {
    self->capacity = 2 * self->capacity + 256;
    self->points = g_renew (SmapPoint, self->points, self->capacity);
  }
  self->points[self->n_points++] = point;
  self->is_broken |= !(fabs (point.x) + fabs (point.y) < SMAP_FARTHEST);
  self->bounds = (SmapBox){ MIN (self->bounds.left, point.x), MIN (self->bounds.top, point.y),
                            MAX (self->bounds.right, point.x), MAX (self->bounds.bottom, point.y) };
}

void smap_outline_end_line (SmapOutline *self, gboolean closed);
void smap_outline_add_arc (SmapOutline *self, SmapPoint centre, double radius, double from,
                           double to);

/* Each of its lines is closed. */
void smap_outline_add_path (SmapOutline *self, const cairo_path_t *path,
                            const cairo_matrix_t *matrix);

void smap_outline_fill (SmapOutline *self, SmapCoverRule rule, SmapColour colour);
void smap_outline_stroke (SmapOutline *self, double width, SmapColour colour);

/* glyphs.c. @matrix leads from the text's top left corner to pixels, and keeps shapes. */
void smap_outline_draw_text (SmapOutline *self, const SmapLettering *text, cairo_matrix_t matrix,
                             const SmapStyle *style, double halo);
