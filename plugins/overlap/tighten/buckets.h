/* A grid that finds the boxes near a place, while the boxes move. Each bucket holds a copy of every
 * box that reaches into it, laid out so that LANES of them are compared at once. */
#pragma once

#include "common/embedding/lanes.h"

#include <smap.h>

typedef struct {
  int left, top, right, bottom; /* inclusive */
} BucketRange;

typedef struct {
  float x, y, half_width, half_height;
  int number, cluster;
  BucketRange range; /* of the buckets that hold it */
} Entry;

/* Entries, field by field. In a lane that holds none, the number is -1. */
typedef struct {
  Lanes x, y, half_width, half_height;
  Flags number, cluster, left, top;
} Sheaf;

typedef struct {
  Sheaf *sheaves;
  guint length, room; /* in entries */
} Bucket;

typedef struct {
  float left, top, across, down; /* the corner, and the buckets to a unit of length */
  int width, height;
  Bucket *buckets;
} Buckets;

/* About @n_buckets buckets, each about as wide for its height as a label. What lies outside @area
 * is in the outermost. */
Buckets *buckets_new (SmapBox area, guint n_buckets);
void buckets_free (Buckets *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Buckets, buckets_free)

INLINE int
bucket_along (float place, int count)
{
  return CLAMP ((int) CLAMP (place, -1, 1e6F), 0, count - 1);
}

/* The buckets within @margin of @entry's box. */
INLINE BucketRange
buckets_under (const Buckets *self, const Entry *entry, float margin)
{
  float x = entry->x - self->left, width = entry->half_width + margin;
  float y = entry->y - self->top, height = entry->half_height + margin;
  return (BucketRange){ bucket_along ((x - width) * self->across, self->width),
                        bucket_along ((y - height) * self->down, self->height),
                        bucket_along ((x + width) * self->across, self->width),
                        bucket_along ((y + height) * self->down, self->height) };
}

void buckets_add (Buckets *self, const Entry *entry);
void buckets_move (Buckets *self, BucketRange from, const Entry *entry);

/* The number of the box in @place's bucket whose centre is nearest to it, or -1. */
int buckets_nearest (const Buckets *self, SmapPoint place);
