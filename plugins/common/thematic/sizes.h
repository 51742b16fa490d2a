/* Symbols whose area is in proportion to the value, and whose colour may show a second one. */
#pragma once

#include "theme.h"

typedef struct {
  double greatest_value, greatest_radius;
  double *radii;    /* in the scene's coordinates; 0 where the value is missing */
  guint *order;     /* the largest first, so that none hides another */
  double *tints;    /* the values that colour shows */
  char *tint_title; /* NULL if they are the theme's own */
  Scale scale;
} Sizes;

/* Together the symbols cover @coverage of the frame, unless the largest would then have a radius
 * above @most page units. */
Sizes *sizes_new (const Theme *theme, double coverage, double most, SmapJob *job, GError **error);
void sizes_free (Sizes *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Sizes, sizes_free)

/* Draws a small grey disc where the value is missing. */
SmapMark *sizes_add_disc (const Sizes *self, const Theme *theme, guint index, SmapPoint centre,
                          double opacity);
SmapStyle sizes_style (const Sizes *self, const Theme *theme, guint index, double opacity);

void sizes_add_legend (const Sizes *self, Theme *theme);
