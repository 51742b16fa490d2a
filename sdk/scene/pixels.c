/* Boxes, small discs and thin lines, whose share of each pixel has a simple formula. */
#include "pixels-private.h"

typedef guint32 FourPixels __attribute__ ((vector_size (16), aligned (4), may_alias));
typedef guint16 EightChannels __attribute__ ((vector_size (16)));

void
smap_ink_span (const SmapInk *ink, guint32 *pixels, int length, float share)
{
  guint16 mine = (int) (ink->opacity * share + 0.5F), theirs = 256 - mine;
  if (mine == 0)
    return;
  /* The same sums as for one pixel, on every second channel of four. */
  FourPixels colour = (FourPixels){ 0 } + ink->pixel;
  EightChannels even = ((EightChannels) colour & 0xff) * mine + 0x80,
                odd = ((EightChannels) colour >> 8) * mine + 0x80;
  int i = 0;
  for (; i + 4 <= length && theirs == 0; i += 4)
    *(FourPixels *) (pixels + i) = colour;
  for (; i + 4 <= length; i += 4) {
    EightChannels old = (EightChannels) * (FourPixels *) (pixels + i);
    EightChannels mixed =
        ((old & 0xff) * theirs + even) >> 8 | (((old >> 8) * theirs + odd) & 0xff00);
    *(FourPixels *) (pixels + i) = (FourPixels) mixed | 0xff000000;
  }
  for (; i < length; i++)
    smap_ink_pixel (ink, pixels + i, share);
}

gboolean
smap_pixels_touched (const SmapPixels *self, SmapBox box, double margin, SmapPixelBox *touched)
{
  SmapPixelBox clip = self->clip;
  box = (SmapBox){ MAX (box.left - margin, clip.left), MAX (box.top - margin, clip.top),
                   MIN (box.right + margin, clip.right), MIN (box.bottom + margin, clip.bottom) };
  if (!(box.left < box.right && box.top < box.bottom))
    return FALSE;
  *touched = (SmapPixelBox){ (int) box.left, (int) box.top, -smap_floor (-box.right),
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
    for (int x = box.left; x < box.right; x++) {
      float across = (float) (x + 0.5 - centre.x), down = (float) (y + 0.5 - centre.y);
      float distance = sqrtf (across * across + down * down), share = MIN (outside - distance, 1);
      if (width > 0)
        share = MIN (share, MIN (distance - inside, (float) width));
      if (share > 0)
        smap_ink_pixel (&ink, self->data + y * self->stride + x, share * thinning);
    }
}

/* After Wu (1991): a step for each pixel along the longer axis, which is called x here. */
void
smap_pixels_thin_line (const SmapPixels *self, SmapPoint from, SmapPoint to, double width,
                       SmapColour colour)
{
  SmapPixelBox clip = self->clip;
  gsize along = 1, across = self->stride;
  if (fabs (to.y - from.y) > fabs (to.x - from.x)) {
    from = (SmapPoint){ from.y, from.x };
    to = (SmapPoint){ to.y, to.x };
    clip = (SmapPixelBox){ clip.top, clip.left, clip.bottom, clip.right };
    along = self->stride;
    across = 1;
  }
  double left = MAX (MIN (from.x, to.x), clip.left), right = MIN (MAX (from.x, to.x), clip.right);
  if (!(left < right) || MIN (from.y, to.y) > clip.bottom + width ||
      MAX (from.y, to.y) < clip.top - width)
    return;
  SmapInk ink = smap_ink (colour);
  double slope = (to.y - from.y) / (to.x - from.x), thickness = width * sqrt (1 + slope * slope);
  double start = from.y + slope * (0.5 - from.x) - thickness / 2;
  for (int x = (int) left; x < right; x++) {
    double top = start + slope * x, bottom = MIN (top + thickness, clip.bottom);
    top = MAX (top, clip.top);
    if (top >= bottom)
      continue;
    float length = overlap (x, left, right), rest = (float) (bottom - top);
    guint32 *pixel = self->data + x * along + (int) top * across;
    for (float room = (float) ((int) top + 1 - top); rest > 1e-3F; pixel += across) {
      smap_ink_pixel (&ink, pixel, length * MIN (room, rest));
      rest -= room;
      room = 1;
    }
  }
}
