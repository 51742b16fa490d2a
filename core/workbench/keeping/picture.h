/* The images of snapshots, to and from PNG. */
#pragma once

#include <cairo.h>
#include <smap.h>

/* To draw something of @size on a new image that fits within @width and @height. */
cairo_t *picture_begin (SmapSize size, double width, double height);

GByteArray *picture_encode (cairo_surface_t *image);

/* Each returns NULL for what is no PNG. */
cairo_surface_t *picture_decode (const guchar *png, gsize length);
cairo_surface_t *picture_read (const char *path);
