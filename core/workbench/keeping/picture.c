#include "picture.h"

static cairo_status_t
append_bytes (void *all, const guchar *bytes, guint length)
{
  g_byte_array_append (all, bytes, length);
  return CAIRO_STATUS_SUCCESS;
}

GByteArray *
picture_encode (cairo_surface_t *image)
{
  GByteArray *png = g_byte_array_new ();
  cairo_surface_write_to_png_stream (image, append_bytes, png);
  return png;
}

typedef struct {
  const guchar *next;
  gsize left;
} Unread;

static cairo_status_t
take_bytes (void *data, guchar *bytes, guint length)
{
  Unread *unread = data;
  if (length > unread->left)
    return CAIRO_STATUS_READ_ERROR;
  memcpy (bytes, unread->next, length);
  unread->next += length;
  unread->left -= length;
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
unless_failed (cairo_surface_t *image)
{
  if (cairo_surface_status (image) != CAIRO_STATUS_SUCCESS)
    g_clear_pointer (&image, cairo_surface_destroy);
  return image;
}

cairo_surface_t *
picture_decode (const guchar *png, gsize length)
{
  return unless_failed (
      cairo_image_surface_create_from_png_stream (take_bytes, &(Unread){ png, length }));
}

cairo_surface_t *
picture_read (const char *path)
{
  return unless_failed (cairo_image_surface_create_from_png (path));
}

cairo_t *
picture_begin (SmapSize size, double width, double height)
{
  double scale = MIN (width / size.width, height / size.height);
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, MAX (1, (int) (scale * size.width)),
                                  MAX (1, (int) (scale * size.height)));
  cairo_t *cairo = cairo_create (image);
  cairo_surface_destroy (image);
  cairo_scale (cairo, scale, scale);
  return cairo;
}
