/* Keeps texts as they were set, with the outlines of their glyphs. */
#include "text-private.h"

enum {
  MOST_KEPT = 60000
};

static void
clear_outline (gpointer outline)
{
  cairo_path_destroy (*(cairo_path_t **) outline);
}

void
smap_glyph_outline_unref (gpointer outline)
{
  g_atomic_rc_box_release_full (outline, clear_outline);
}

static cairo_path_t *
trace_glyph (PangoFont *font, PangoGlyph glyph)
{
  PangoGlyphInfo info = { .glyph = glyph };
  PangoGlyphString one = { .num_glyphs = 1, .glyphs = &info };
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, 1, 1);
  cairo_t *cairo = cairo_create (surface);
  cairo_move_to (cairo, 0, 0);
  pango_cairo_glyph_string_path (cairo, font, &one);
  cairo_path_t *path = cairo_copy_path (cairo);
  cairo_destroy (cairo);
  cairo_surface_destroy (surface);
  return path;
}

/* A font belongs to the thread that loaded it, so its table needs no lock. */
static cairo_path_t **
ref_outline (PangoFont *font, PangoGlyph glyph)
{
  GHashTable *outlines = g_object_get_data (G_OBJECT (font), "smap-outlines");
  if (!outlines) {
    outlines = g_hash_table_new_full (NULL, NULL, NULL, smap_glyph_outline_unref);
    g_object_set_data_full (G_OBJECT (font), "smap-outlines", outlines,
                            (GDestroyNotify) g_hash_table_unref);
  }
  cairo_path_t **outline = g_hash_table_lookup (outlines, GUINT_TO_POINTER (glyph));
  if (!outline) {
    outline = g_atomic_rc_box_new (cairo_path_t *);
    *outline = trace_glyph (font, glyph);
    g_hash_table_insert (outlines, GUINT_TO_POINTER (glyph), outline);
  }
  return g_atomic_rc_box_acquire (outline);
}

static GArray *
list_glyphs (PangoLayout *layout)
{
  GArray *glyphs = g_array_new (FALSE, FALSE, sizeof (SmapGlyph));
  g_autoptr (PangoLayoutIter) runs = pango_layout_get_iter (layout);
  do {
    const PangoLayoutRun *run = pango_layout_iter_get_run_readonly (runs);
    if (!run || !run->item->analysis.font)
      continue;
    PangoRectangle pen;
    pango_layout_iter_get_run_extents (runs, NULL, &pen);
    pen.y = pango_layout_iter_get_baseline (runs);
    for (int i = 0; i < run->glyphs->num_glyphs; i++) {
      const PangoGlyphInfo *info = run->glyphs->glyphs + i;
      SmapGlyph glyph = { ref_outline (run->item->analysis.font, info->glyph),
                          (float) (pen.x + info->geometry.x_offset) / PANGO_SCALE,
                          (float) (pen.y + info->geometry.y_offset) / PANGO_SCALE };
      g_array_append_val (glyphs, glyph);
      pen.x += info->geometry.width;
    }
  } while (pango_layout_iter_next_run (runs));
  return glyphs;
}

static SmapLettering *
make_lettering (PangoLayout *layout)
{
  PangoRectangle ink, lines;
  pango_layout_get_extents (layout, &ink, &lines);
  g_autoptr (GArray) glyphs = list_glyphs (layout);
  SmapLettering *self = g_atomic_rc_box_alloc (sizeof *self + glyphs->len * sizeof (SmapGlyph));
  self->width = lines.width;
  self->height = lines.height;
  self->excess = MAX (0, MAX (lines.y - ink.y, ink.y + ink.height - lines.y - lines.height));
  self->n_glyphs = glyphs->len;
  for (guint i = 0; i < glyphs->len; i++)
    self->glyphs[i] = g_array_index (glyphs, SmapGlyph, i);
  return self;
}

static void
clear_lettering (gpointer data)
{
  SmapLettering *self = data;
  for (guint i = 0; i < self->n_glyphs; i++)
    smap_glyph_outline_unref (self->glyphs[i].outline);
}

void
smap_lettering_unref (SmapLettering *self)
{
  g_atomic_rc_box_release_full (self, clear_lettering);
}

SmapLettering *
smap_lettering_get (const char *text, const char *font, SmapAlign align)
{
  static GMutex lock;
  static GHashTable *kept;
  /* One line is the same in every alignment. Unicode's own line ends begin with that last byte. */
  if (text && !strpbrk (text, "\n\r\xe2"))
    align = SMAP_ALIGN_CENTRE;
  g_autofree char *key =
      g_strconcat ((char[]){ (char) ('0' + align), 0 }, font ? font : "Lato", "\n", text, NULL);
  g_mutex_lock (&lock);
  if (!kept)
    kept = g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                  (GDestroyNotify) smap_lettering_unref);
  SmapLettering *self = g_hash_table_lookup (kept, key);
  if (self)
    g_atomic_rc_box_acquire (self);
  g_mutex_unlock (&lock);
  if (self)
    return self;

  self = make_lettering (smap_text_set (text ? text : "", font, align));
  g_mutex_lock (&lock);
  if (g_hash_table_size (kept) >= MOST_KEPT)
    g_hash_table_remove_all (kept);
  g_hash_table_replace (kept, g_steal_pointer (&key), g_atomic_rc_box_acquire (self));
  g_mutex_unlock (&lock);
  return self;
}
