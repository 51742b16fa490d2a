/* Collects what a Cairo surface writes, and saves it in the result folder. */
#pragma once

#include <smap.h>

static inline cairo_status_t
cairo_file_append (void *bytes, const unsigned char *data, unsigned int length)
{
  g_string_append_len (bytes, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

/* Returns the status of the drawing. */
static inline cairo_status_t
cairo_file_paint (cairo_surface_t *surface, SmapDataset *data, double scale)
{
  cairo_t *cairo = cairo_create (surface);
  cairo_scale (cairo, scale, scale);
  smap_picture_paint (data, cairo);
  cairo_status_t status = cairo_status (cairo);
  cairo_destroy (cairo);
  return status;
}

static inline gboolean
cairo_file_save (cairo_status_t status, const char *name, const GString *bytes, SmapJob *job,
                 GError **error)
{
  if (status == CAIRO_STATUS_SUCCESS)
    return smap_job_write_file (job, name, bytes, error);
  smap_fail (error, SMAP_ERROR_FAILED, "cannot draw %s: %s; try a smaller page", name,
             cairo_status_to_string (status));
  return FALSE;
}
