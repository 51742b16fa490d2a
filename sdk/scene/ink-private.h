/* Mixes a colour into opaque pixels: one at a time, or four side by side. Both give the same. */
#pragma once

#include "smap.h"

typedef float SmapFourShares __attribute__ ((vector_size (16), aligned (4), may_alias));
typedef gint32 SmapFourWords __attribute__ ((vector_size (16), aligned (4), may_alias));
typedef guint16 SmapEightChannels __attribute__ ((vector_size (16)));

#define SMAP_LANES ((SmapFourShares){ 0, 1, 2, 3 })

typedef struct {
  SmapEightChannels even, odd; /* every second channel of four such pixels */
  guint64 spread;
  float opacity; /* of 256 */
} SmapInk;

/* Red, green and blue with room between them, so that one multiplication serves all three. */
#define SMAP_SPREAD_CHANNELS 0x0000ff0000ff00ffULL

static inline guint64
smap_spread (guint64 pixel)
{
  return (pixel | pixel << 32) & SMAP_SPREAD_CHANNELS;
}

static inline SmapInk
smap_ink (SmapColour colour)
{
  SmapEightChannels four =
      (SmapEightChannels) ((SmapFourWords){ 0 } + (gint32) (colour >> 8 | 0xff000000));
  return (SmapInk){ four & 0xff, four >> 8, smap_spread (colour >> 8),
                    (float) (colour & 0xff) * (256.0F / 255) };
}

/* @weight is of 256. */
static inline void
smap_ink_mix (guint64 spread, guint32 *pixel, guint64 weight)
{
  guint64 old = smap_spread (*pixel);
  guint64 mixed =
      ((old << 8) + (spread - old) * weight + 0x0000800000800080ULL) >> 8 & SMAP_SPREAD_CHANNELS;
  *pixel = (guint32) (mixed | mixed >> 32) | 0xff000000;
}

/* Shares are from 0 to 1. This rounds as lround() would, which is a call. */
static inline int
smap_ink_weight (const SmapInk *ink, float share)
{
  float raised = ink->opacity * share + 0.5F;
  return (int) raised;
}

static inline void
smap_ink_pixel (const SmapInk *ink, guint32 *pixel, float share)
{
  smap_ink_mix (ink->spread, pixel, smap_ink_weight (ink, share));
}

/* Only the first @room pixels are touched, if that is less than four. */
static inline void
smap_ink_four (const SmapInk *ink, guint32 *pixels, SmapFourShares shares, int room)
{
  if (G_UNLIKELY (room < 4)) {
    for (int i = 0; i < room; i++)
      smap_ink_pixel (ink, pixels + i, shares[i]);
    return;
  }
  SmapFourWords weights = __builtin_convertvector(ink->opacity * shares + 0.5F, SmapFourWords);
  SmapEightChannels mine = (SmapEightChannels) (weights | weights << 16), theirs = 256 - mine;
  SmapFourWords words = *(SmapFourWords *) pixels;
  SmapEightChannels old = (SmapEightChannels) words;
  *(SmapFourWords *) pixels =
      (SmapFourWords) (((old & 0xff) * theirs + ink->even * mine + 0x80) >> 8 |
                       (((old >> 8) * theirs + ink->odd * mine + 0x80) & 0xff00));
}

static inline void
smap_ink_span (const SmapInk *ink, guint32 *pixels, int length, float share)
{
  int weight = smap_ink_weight (ink, share), x = 0;
  for (; weight == 256 && x + 4 <= length; x += 4)
    *(SmapFourWords *) (pixels + x) = (SmapFourWords) (ink->even | ink->odd << 8);
  for (; weight > 0 && x < length; x += 4)
    smap_ink_four (ink, pixels + x, (SmapFourShares){ 0 } + share, length - x);
}

static inline SmapFourShares
smap_four_choose (SmapFourWords condition, SmapFourShares a, SmapFourShares b)
{
  return (SmapFourShares) (((SmapFourWords) a & condition) | ((SmapFourWords) b & ~condition));
}

static inline SmapFourShares
smap_four_max (SmapFourShares a, SmapFourShares b)
{
  return smap_four_choose (a > b, a, b);
}

/* Between 0 and @most. */
static inline SmapFourShares
smap_four_clamp (SmapFourShares values, float most)
{
  values = smap_four_choose (values < most, values, (SmapFourShares){ 0 } + most);
  return (SmapFourShares) ((SmapFourWords) values & (values > 0));
}

static inline SmapFourShares
smap_four_lengths (SmapFourShares x, SmapFourShares y)
{
  SmapFourShares squares = x * x + y * y;
  return (SmapFourShares){ sqrtf (squares[0]), sqrtf (squares[1]), sqrtf (squares[2]),
                           sqrtf (squares[3]) };
}
