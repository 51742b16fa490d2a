/* SplitMix64: Steele, Lea and Flood 2014, with Stafford's 13th mixing function. */
#include "smap.h"

static guint64
mix (guint64 bits)
{
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31);
}

SmapRandom
smap_random_stream (guint64 seed, guint64 stream)
{
  return (SmapRandom){ mix (mix (seed + 1) + stream) };
}

guint64
smap_random_bits (SmapRandom *random)
{
  random->state += 0x9e3779b97f4a7c15U;
  return mix (random->state);
}

double
smap_random_uniform (SmapRandom *random)
{
  return (double) (smap_random_bits (random) >> 11) * 0x1p-53;
}

double
smap_random_normal (SmapRandom *random)
{
  double radius = sqrt (-2 * log (1 - smap_random_uniform (random)));
  return radius * cos (2 * G_PI * smap_random_uniform (random));
}

guint
smap_random_below (SmapRandom *random, guint limit)
{
  return (guint) (smap_random_uniform (random) * limit);
}

void
smap_random_shuffle (SmapRandom *random, guint *values, guint n_values)
{
  for (guint i = n_values; i > 1; i--) {
    guint other = smap_random_below (random, i), value = values[other];
    values[other] = values[i - 1];
    values[i - 1] = value;
  }
}
