/* Boxes, small discs and thin lines, whose share of each pixel has a simple formula. */
#include "pixels-private.h"

gboolean
smap_pixels_touched (const SmapPixels *self, SmapBox box, double margin, SmapPixelBox *touched)
{
  SmapPixelBox clip = self->clip;
  box = (SmapBox){ MAX (box.left - margin, clip.left), MAX (box.top - margin, clip.top),
                   MIN (box.right + margin, clip.right), MIN (box.bottom + margin, clip.bottom) };
  if (!(box.left < box.right && box.top < box.bottom))
    return FALSE;
  *touched = (SmapPixelBox){ smap_floor (box.left), smap_floor (box.top), -smap_floor (-box.right),
                             -smap_floor (-box.bottom) };
  return TRUE;
}

/* How much of the pixel that starts at @pixel lies between @low and @high. */
static inline float
overlap (int pixel, double low, double high)
{
  double length = MIN (high, pixel + 1) - MAX (low, pixel);
  return (float) MAX (length, 0);
}

void
smap_pixels_box (const SmapPixels *self, SmapBox outer, SmapBox inner, SmapColour colour)
{
  SmapPixelBox box;
  if (!smap_pixels_touched (self, outer, 0, &box))
    return;
  SmapInk ink = smap_ink (colour);
  gboolean is_hollow = inner.left < inner.right && inner.top < inner.bottom;
  /* Between these two, every pixel of a row is covered alike. */
  SmapBox core = is_hollow ? inner : outer;
  int start = -smap_floor (-CLAMP (core.left, box.left, box.right)),
      end = smap_floor (CLAMP (core.right, start, box.right));
  for (int y = box.top; y < box.bottom; y++) {
    guint32 *row = self->data + y * self->stride;
    float whole = overlap (y, outer.top, outer.bottom),
          hole = is_hollow ? overlap (y, inner.top, inner.bottom) : 0;
    if (end > start && whole > hole)
      smap_ink_span (&ink, row + start, end - start, whole - hole);
    for (int x = start > box.left ? box.left : end; x < box.right; x = x + 1 == start ? end : x + 1)
      smap_ink_pixel (&ink, row + x,
                      whole * overlap (x, outer.left, outer.right) -
                          hole * overlap (x, inner.left, inner.right));
  }
}

void
smap_pixels_disc (const SmapPixels *self, SmapPoint centre, double radius, double width,
                  SmapColour colour)
{
  SmapPixelBox box;
  double reach = radius + width / 2 + 0.5;
  if (!smap_pixels_touched (self, (SmapBox){ centre.x, centre.y, centre.x, centre.y }, reach, &box))
    return;
  SmapInk ink = smap_ink (colour);
  float outside = (float) reach, inside = (float) (radius - width / 2 - 0.5);
  /* A soft edge one pixel wide would give a tiny disc too much ink. */
  float thinning = width > 0      ? 1
                   : radius > 0.5 ? (float) (radius * radius / (radius * radius + 1.0 / 12))
                                  : (float) (3 * radius * radius / (reach * reach * reach));
  for (int y = box.top; y < box.bottom; y++)
    for (int x = box.left; x < box.right; x += 4) {
      SmapFourShares distances =
          smap_four_lengths (SMAP_LANES + (float) (x + 0.5 - centre.x),
                             (SmapFourShares){ 0 } + (float) (y + 0.5 - centre.y));
      SmapFourShares shares = smap_four_clamp (outside - distances, 1);
      if (width > 0)
        shares = -smap_four_max (-shares, -smap_four_clamp (distances - inside, (float) width));
      smap_ink_four (&ink, self->data + y * self->stride + x, shares * thinning,
                     self->clip.right - x);
    }
}

/* A line as a strip along its longer axis, which is called x here. */
typedef struct {
  guint32 *data;
  gsize along, across;
  double left, right, start, slope, thickness;
  int top, bottom; /* of the clip */
  SmapInk ink;
} Strip;

/* Any step: at an end, or at the edge of the clip. */
static void
take_step (const Strip *self, int x)
{
  double top = self->start + self->slope * x, bottom = MIN (top + self->thickness, self->bottom);
  top = MAX (top, self->top);
  float length = overlap (x, self->left, self->right);
  for (int y = top < bottom ? (int) top : self->bottom; y < bottom; y++)
    smap_ink_pixel (&self->ink, self->data + x * self->along + y * self->across,
                    length * overlap (y, top, bottom));
}

/* The steps between, in fixed point. Each touches @n_rows pixels, needed or not: a test whose
 * outcome cannot be foreseen would cost more. */
static inline void
take_plain_steps (const Strip *self, int first, int end, int n_rows)
{
  const double one = 4294967296.0;
  gint64 top = (gint64) ((self->start + self->slope * first) * one),
         slope = (gint64) (self->slope * one);
  int thickness = (int) (self->thickness * 4096), opacity = (int) (self->ink.opacity * 16);
  gsize along = self->along, across = self->across;
  guint64 spread = self->ink.spread;
  guint32 *column = self->data + first * along;
  for (int x = first; x < end; x++, top += slope, column += along) {
    guint32 *pixel = column + (top >> 32) * across;
    int room = 4096 - (int) (top >> 20 & 4095), rest = thickness;
#pragma GCC unroll 4
    for (int row = 0; row < n_rows; row++, room = 4096) {
      int share = row + 1 < n_rows ? MIN (room, rest) : rest;
      smap_ink_mix (spread, pixel + row * across, (share * opacity + 32768) >> 16);
      rest -= share;
    }
  }
}

/* Narrows the steps from @first to @end to those whose top lies between @low and @high. */
static void
narrow_steps (const Strip *self, double low, double high, int *first, int *end)
{
  if (fabs (self->slope) < 1e-12) {
    *end = self->start >= low && self->start <= high ? *end : *first;
    return;
  }
  double from = ((self->slope > 0 ? low : high) - self->start) / self->slope,
         to = ((self->slope > 0 ? high : low) - self->start) / self->slope;
  *first = -smap_floor (-CLAMP (from, *first, *end));
  *end = smap_floor (CLAMP (to + 1, *first, *end));
}

/* After Wu (1991). */
void
smap_pixels_thin_line (const SmapPixels *self, SmapPoint from, SmapPoint to, double width,
                       SmapColour colour)
{
  SmapPixelBox clip = self->clip;
  gboolean is_steep = fabs (to.y - from.y) > fabs (to.x - from.x);
  if (is_steep) {
    from = (SmapPoint){ from.y, from.x };
    to = (SmapPoint){ to.y, to.x };
    clip = (SmapPixelBox){ clip.top, clip.left, clip.bottom, clip.right };
  }
  double left = MAX (MIN (from.x, to.x), clip.left), right = MIN (MAX (from.x, to.x), clip.right);
  if (!(left < right) || MIN (from.y, to.y) > clip.bottom + width ||
      MAX (from.y, to.y) < clip.top - width)
    return;
  double slope = (to.y - from.y) / (to.x - from.x), thickness = width * sqrt (1 + slope * slope);
  Strip strip = { self->data,
                  is_steep ? self->stride : 1,
                  is_steep ? 1 : self->stride,
                  left,
                  right,
                  from.y + slope * (0.5 - from.x) - thickness / 2,
                  slope,
                  thickness,
                  clip.top,
                  clip.bottom,
                  smap_ink (colour) };
  int first = (int) left, end = -smap_floor (-right), n_rows = 1 - smap_floor (-thickness);
  narrow_steps (&strip, clip.top - thickness, clip.bottom, &first, &end);
  int plain_first = MIN (first + 1, end), plain_end = MAX (end - 1, plain_first);
  narrow_steps (&strip, clip.top + 0.01, clip.bottom - n_rows + 0.99, &plain_first, &plain_end);
  for (int x = first; x < plain_first; x++)
    take_step (&strip, x);
  if (plain_first < plain_end && n_rows == 2)
    take_plain_steps (&strip, plain_first, plain_end, 2);
  else if (plain_first < plain_end)
    take_plain_steps (&strip, plain_first, plain_end, n_rows);
  for (int x = plain_end; x < end; x++)
    take_step (&strip, x);
}
