#include "text-private.h"

static PangoLayout *
layout_of_thread (void)
{
  static GPrivate kept = G_PRIVATE_INIT (g_object_unref);
  PangoLayout *layout = g_private_get (&kept);
  if (layout)
    return layout;
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);
  /* The user's locale must not choose the glyphs, or the same run would give other boxes. */
  pango_context_set_language (context, pango_language_from_string ("en"));
  layout = pango_layout_new (context);
  g_object_unref (context);
  g_private_set (&kept, layout);
  return layout;
}

PangoLayout *
smap_text_set (const char *text, const char *font, SmapAlign align)
{
  static const PangoAlignment alignments[] = { PANGO_ALIGN_CENTER, PANGO_ALIGN_LEFT,
                                               PANGO_ALIGN_RIGHT };
  PangoLayout *layout = layout_of_thread ();
  g_autoptr (PangoFontDescription) description =
      pango_font_description_from_string (font ? font : "Lato");
  pango_font_description_set_absolute_size (description, SMAP_TEXT_REFERENCE_SIZE * PANGO_SCALE);
  pango_layout_set_font_description (layout, description);
  pango_layout_set_alignment (layout, alignments[align]);
  pango_layout_set_text (layout, text, -1);
  return layout;
}

SmapSize
smap_text_measure (const char *text, const char *font, double size)
{
  g_autoptr (SmapLettering) lettering = smap_lettering_get (text, font, SMAP_ALIGN_CENTRE);
  double scale = size / (SMAP_TEXT_REFERENCE_SIZE * PANGO_SCALE);
  return (SmapSize){ lettering->width * scale,
                     (lettering->height + 2 * lettering->excess) * scale };
}
