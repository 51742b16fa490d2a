#include "common/writing/cairo-file.h"

#include <cairo-pdf.h>

static const double points_per_pixel = 72.0 / 96;

static gboolean export(SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  SmapSize size = smap_picture_size (data);
  g_autoptr (GString) bytes = g_string_new (NULL);
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (
      cairo_file_append, bytes, size.width * points_per_pixel, size.height * points_per_pixel);
  /* Cairo would write the time, and the same run would then give other bytes. */
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Smap");
  if (smap_dataset_note (data, "title"))
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE,
                                    smap_dataset_note (data, "title"));
  cairo_status_t status = cairo_file_paint (surface, data, points_per_pixel);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return cairo_file_save (status, "map.pdf", bytes, job, error);
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export, .needs = SMAP_SCENE,
                      .summary = "Writes the figure as map.pdf, with its fonts embedded")
