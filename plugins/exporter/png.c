#include "common/writing/cairo-file.h"

typedef struct {
  double scale;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, scale, "Pixels for each pixel of the page", .initial = 1, .min = 0.05,
               .max = 16),
};

static gboolean export(SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapSize size = smap_figure_size (data);
  g_autoptr (GString) bytes = g_string_new (NULL);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) MAX (1, size.width * p->scale),
                                  (int) MAX (1, size.height * p->scale));
  cairo_status_t status = cairo_file_paint (surface, data, p->scale);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, cairo_file_append, bytes);
  cairo_surface_destroy (surface);
  return cairo_file_save (status, "map.png", bytes, job, error);
}

SMAP_DEFINE_EXPORTER (Params, params, export, .needs = SMAP_SCENE, .automatic = TRUE,
                      .summary = "Writes the figure as map.png")
