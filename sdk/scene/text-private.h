#pragma once

#include "smap.h"

#include <pango/pangocairo.h>

/* Text is always set at this size, unhinted, and then scaled. So it has the same shape when it is
 * measured and when it is drawn, at any zoom and on any device. */
#define SMAP_TEXT_REFERENCE_SIZE 64.0

/* The calling thread's layout, set to this text until the next call. */
PangoLayout *smap_text_set (const char *text, const char *font, SmapAlign align);

typedef struct {
  cairo_path_t **outline; /* a counted reference */
  float x, y;             /* from the top left corner of the text */
} SmapGlyph;

void smap_glyph_outline_unref (gpointer outline);

/* A text as Pango has set it. It never changes, and any thread may read it. */
typedef struct {
  int width, height; /* in Pango's units */
  int excess;        /* by which accents reach above or below that */
  guint n_glyphs;
  SmapGlyph glyphs[];
} SmapLettering;

/* A new reference. Setting text is slow, so the texts of late are kept. */
SmapLettering *smap_lettering_get (const char *text, const char *font, SmapAlign align);
void smap_lettering_unref (SmapLettering *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SmapLettering, smap_lettering_unref)
