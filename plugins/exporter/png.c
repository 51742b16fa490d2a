#include "common/writing/cairo-file.h"

#include <png.h>

typedef struct {
  double scale;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, scale, "Pixels for each pixel of the page", .initial = 1, .min = 0.05,
               .max = 16),
};

static void
append_bytes (png_structp writer, png_bytep data, size_t length)
{
  cairo_file_append (png_get_io_ptr (writer), data, length);
}

/* Cairo's own writer tries every filter on every row and compresses hard, which takes longer than
 * the drawing. */
static cairo_status_t
encode (cairo_surface_t *image, double scale, GString *bytes)
{
  png_structp writer = png_create_write_struct (PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
  png_infop header = png_create_info_struct (writer);
  if (!header || setjmp (png_jmpbuf (writer))) {
    png_destroy_write_struct (&writer, &header);
    return CAIRO_STATUS_NO_MEMORY;
  }
  int height = cairo_image_surface_get_height (image);
  png_set_write_fn (writer, bytes, append_bytes, NULL);
  png_set_IHDR (writer, header, cairo_image_surface_get_width (image), height, 8,
                PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                PNG_FILTER_TYPE_DEFAULT);
  /* So that it prints at the page's size, at any scale. */
  png_uint_32 pixels_per_metre = lround (scale * 96 / 0.0254);
  png_set_pHYs (writer, header, pixels_per_metre, pixels_per_metre, PNG_RESOLUTION_METER);
  png_set_filter (writer, 0, PNG_FILTER_NONE);
  png_set_compression_level (writer, 3);
  png_write_info (writer, header);
  png_set_filler (writer, 0,
                  G_BYTE_ORDER == G_LITTLE_ENDIAN ? PNG_FILLER_AFTER : PNG_FILLER_BEFORE);
  if (G_BYTE_ORDER == G_LITTLE_ENDIAN)
    png_set_bgr (writer);
  cairo_surface_flush (image);
  for (gsize row = 0; row < (gsize) height; row++)
    png_write_row (writer, cairo_image_surface_get_data (image) +
                               row * cairo_image_surface_get_stride (image));
  png_write_end (writer, header);
  png_destroy_write_struct (&writer, &header);
  return CAIRO_STATUS_SUCCESS;
}

static gboolean export(SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapSize size = smap_picture_size (data);
  g_autoptr (GString) bytes = g_string_new (NULL);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) MAX (1, size.width * p->scale),
                                  (int) MAX (1, size.height * p->scale));
  cairo_status_t status = cairo_file_paint (surface, data, p->scale);
  if (status == CAIRO_STATUS_SUCCESS)
    status = encode (surface, p->scale, bytes);
  cairo_surface_destroy (surface);
  return cairo_file_save (status, "map.png", bytes, job, error);
}

SMAP_DEFINE_EXPORTER (Params, params, export, .needs = SMAP_SCENE, .automatic = TRUE,
                      .summary = "Writes the figure as map.png")
