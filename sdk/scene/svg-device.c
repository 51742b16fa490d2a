#include "painter-private.h"

typedef struct {
  GString *out, *outline;
  guint n_clips;
} Svg;

/* Appends @pattern with each "@" replaced by the next double, to a hundredth of a pixel. */
static void
append_numbers (GString *out, const char *pattern, const double *numbers)
{
  char buffer[SMAP_NUMBER_SIZE];
  for (; *pattern; pattern++)
    if (*pattern == '@')
      g_string_append (out, smap_format_number (buffer, round (*numbers++ * 100) / 100));
    else
      g_string_append_c (out, *pattern);
}

#define APPEND(out, pattern, ...) append_numbers (out, pattern, (const double[]){ __VA_ARGS__ })

/* XML has no way to write most control characters, so they become spaces. */
static void
append_escaped (GString *out, const char *text, gssize length)
{
  g_autoptr (GString) clean = g_string_new_len (text, length);
  for (gsize i = 0; i < clean->len; i++)
    if ((guchar) clean->str[i] < ' ')
      clean->str[i] = ' ';
  g_string_replace (clean, "\xef\xbf\xbe", " ", 0);
  g_string_replace (clean, "\xef\xbf\xbf", " ", 0);
  g_autofree char *escaped = g_markup_escape_text (clean->str, -1);
  g_string_append (out, escaped);
}

static void
append_attribute (GString *out, const char *name, const char *text)
{
  if (!text || !*text)
    return;
  g_string_append_printf (out, " %s=\"", name);
  append_escaped (out, text, -1);
  g_string_append_c (out, '"');
}

static void
append_colour (GString *out, const char *property, SmapColour colour)
{
  if ((colour & 0xff) == 0)
    return;
  g_string_append_printf (out, " %s=\"#%06x\"", property, colour >> 8);
  if ((colour & 0xff) != 0xff) {
    g_string_append_printf (out, " %s", property);
    APPEND (out, "-opacity=\"@\"", (colour & 0xff) / 255.0);
  }
}

static void
append_stroke (GString *out, const SmapStyle *style)
{
  append_colour (out, "stroke", style->stroke);
  if (style->stroke & 0xff)
    APPEND (out, " stroke-width=\"@\"", style->stroke_width);
}

static void
begin_clip (gpointer device, SmapBox page)
{
  Svg *svg = device;
  g_string_append_printf (svg->out, "<clipPath id=\"clip-%u\">", ++svg->n_clips);
  APPEND (svg->out, "<rect x=\"@\" y=\"@\" width=\"@\" height=\"@\"/></clipPath>\n", page.left,
          page.top, page.right - page.left, page.bottom - page.top);
  g_string_append_printf (svg->out,
                          "<g clip-path=\"url(#clip-%u)\" fill=\"none\" fill-rule=\"evenodd\" "
                          "stroke-linejoin=\"round\" stroke-linecap=\"round\">\n",
                          svg->n_clips);
}

static void
end_clip (gpointer device)
{
  g_string_append (((Svg *) device)->out, "</g>\n");
}

static void
trace_line (gpointer device, const SmapPoint *points, guint n_points, gboolean closed)
{
  GString *outline = ((Svg *) device)->outline;
  for (guint i = 0; i < n_points; i++)
    APPEND (outline, i ? " @,@" : "M@,@", points[i].x, points[i].y);
  if (closed)
    g_string_append_c (outline, 'Z');
}

/* In quarters: SVG finds an arc's centre from its ends, which fails as it nears a half turn. */
static void
trace_arc (GString *outline, const char *start, SmapPoint centre, double radius, double from,
           double to)
{
  APPEND (outline, start, centre.x + radius * cos (from), centre.y + radius * sin (from));
  for (int quarter = 1; quarter <= 4 && radius > 0; quarter++) {
    double angle = from + (to - from) * quarter / 4;
    APPEND (outline, "A@,@ 0 0 @ @,@", radius, radius, to > from, centre.x + radius * cos (angle),
            centre.y + radius * sin (angle));
  }
}

static void
trace_wedge (gpointer device, SmapWedge wedge)
{
  GString *outline = ((Svg *) device)->outline;
  gboolean whole = wedge.end_angle - wedge.start_angle >= 2 * G_PI;
  trace_arc (outline, "M@,@", wedge.centre, wedge.outer_radius, wedge.start_angle, wedge.end_angle);
  if (!whole || wedge.inner_radius > 0)
    trace_arc (outline, whole ? "M@,@" : "L@,@", wedge.centre, wedge.inner_radius, wedge.end_angle,
               wedge.start_angle);
  g_string_append_c (outline, 'Z');
}

static void
finish_shape (gpointer device, const SmapMark *mark)
{
  Svg *svg = device;
  g_string_append (svg->out, "<path");
  append_attribute (svg->out, "class", mark->role);
  append_colour (svg->out, "fill", mark->shape == SMAP_SHAPE_PATH ? 0 : mark->style.fill);
  append_stroke (svg->out, &mark->style);
  g_string_append_printf (svg->out, " d=\"%s\"", svg->outline->str);
  g_string_truncate (svg->outline, 0);
  if (mark->label) {
    g_string_append (svg->out, "><title>");
    append_escaped (svg->out, mark->label, -1);
  }
  g_string_append (svg->out, mark->label ? "</title></path>\n" : "/>\n");
}

static void
append_font (GString *out, const SmapPlacedText *text)
{
  const PangoFontDescription *font = pango_layout_get_font_description (text->layout);
  const char *family = pango_font_description_get_family (font);
  g_autofree char *families = g_strconcat (family ? family : "Lato", ", sans-serif", NULL);
  append_attribute (out, "font-family", families);
  APPEND (out, " font-size=\"@\"", text->scale * SMAP_TEXT_REFERENCE_SIZE);
  if (pango_font_description_get_weight (font) != PANGO_WEIGHT_NORMAL)
    APPEND (out, " font-weight=\"@\"", pango_font_description_get_weight (font));
  if (pango_font_description_get_style (font) != PANGO_STYLE_NORMAL)
    g_string_append (out, " font-style=\"italic\"");
}

/* textLength holds each line to its measured width, even for a reader who lacks the font. */
static void
append_lines (GString *out, const SmapMark *mark, const SmapPlacedText *text, gboolean as_halo)
{
  g_autoptr (PangoLayoutIter) lines = pango_layout_get_iter (text->layout);
  double unit = text->scale / PANGO_SCALE;
  SmapPoint corner = { text->point.x + text->scale * text->corner.x,
                       text->point.y + text->scale * text->corner.y };
  do {
    const PangoLayoutLine *line = pango_layout_iter_get_line_readonly (lines);
    PangoRectangle box;
    pango_layout_iter_get_line_extents (lines, NULL, &box);
    g_string_append (out, "<text");
    append_attribute (out, "class", as_halo ? "halo" : mark->role);
    APPEND (out, " x=\"@\" y=\"@\" textLength=\"@\" lengthAdjust=\"spacingAndGlyphs\"",
            corner.x + unit * box.x, corner.y + unit * pango_layout_iter_get_baseline (lines),
            unit * box.width);
    if (mark->style.angle != 0)
      APPEND (out, " transform=\"rotate(@ @ @)\"", mark->style.angle * 180 / G_PI, text->point.x,
              text->point.y);
    append_font (out, text);
    if (as_halo)
      append_stroke (out, &mark->style);
    else
      append_colour (out, "fill", mark->style.fill);
    g_string_append_c (out, '>');
    append_escaped (out, pango_layout_get_text (text->layout) + line->start_index, line->length);
    g_string_append (out, "</text>\n");
  } while (pango_layout_iter_next_line (lines));
}

static void
draw_text (gpointer device, const SmapMark *mark, SmapPoint point, double scale)
{
  SmapPlacedText text = smap_text_place (mark, point, scale);
  if (mark->style.stroke & 0xff)
    append_lines (((Svg *) device)->out, mark, &text, TRUE);
  append_lines (((Svg *) device)->out, mark, &text, FALSE);
}

GString *
smap_picture_to_svg (SmapDataset *data)
{
  static const SmapDevice calls = { begin_clip,  end_clip,     trace_line,
                                    trace_wedge, finish_shape, draw_text };
  g_autoptr (GString) outline = g_string_new (NULL);
  Svg svg = { g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"), outline, 0 };
  SmapSize size = smap_picture_size (data);
  APPEND (svg.out,
          "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"@\" height=\"@\" viewBox=\"0 0 @ @\" "
          "xml:space=\"preserve\" text-rendering=\"geometricPrecision\">\n",
          size.width, size.height, size.width, size.height);
  if (smap_dataset_note (data, "title")) {
    g_string_append (svg.out, "<title>");
    append_escaped (svg.out, smap_dataset_note (data, "title"), -1);
    g_string_append (svg.out, "</title>\n");
  }
  APPEND (svg.out, "<rect width=\"@\" height=\"@\" fill=\"#ffffff\"/>\n", size.width, size.height);
  smap_picture_draw (data, &calls, &svg);
  return g_string_append (svg.out, "</svg>\n");
}
