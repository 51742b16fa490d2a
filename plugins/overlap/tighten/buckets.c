#include "buckets.h"

Buckets *
buckets_new (SmapBox area, guint n_buckets)
{
  Buckets *self = g_new (Buckets, 1);
  area.right = MAX (area.right, area.left + 1e-9);
  area.bottom = MAX (area.bottom, area.top + 1e-9);
  double across = sqrt (n_buckets * (area.right - area.left) / (area.bottom - area.top) / 3);
  self->area = area;
  self->width = (int) CLAMP (across, 1, MAX (n_buckets, 1));
  self->height = MAX (1, (int) n_buckets / self->width);
  self->buckets = g_new0 (Bucket, (gsize) self->width * self->height);
  return self;
}

void
buckets_free (Buckets *self)
{
  for (int i = 0; i < self->width * self->height; i++)
    g_free (self->buckets[i].boxes);
  g_free (self->buckets);
  g_free (self);
}

static int
bucket_of (double place, int count)
{
  return place > 0 ? (int) MIN (place, count - 1) : 0;
}

BucketRange
buckets_under (const Buckets *self, SmapPoint centre, SmapSize half_size)
{
  double across = self->width / (self->area.right - self->area.left),
         down = self->height / (self->area.bottom - self->area.top);
  double x = centre.x - self->area.left, y = centre.y - self->area.top;
  return (BucketRange){ bucket_of ((x - half_size.width) * across, self->width),
                        bucket_of ((y - half_size.height) * down, self->height),
                        bucket_of ((x + half_size.width) * across, self->width),
                        bucket_of ((y + half_size.height) * down, self->height) };
}

void
buckets_add (Buckets *self, BucketRange range, guint box)
{
  for (int y = range.top; y <= range.bottom; y++)
    for (int x = range.left; x <= range.right; x++) {
      Bucket *bucket = self->buckets + y * self->width + x;
      if (bucket->length == bucket->room) {
        bucket->room = 2 * bucket->room + 8;
        bucket->boxes = g_renew (guint, bucket->boxes, bucket->room);
      }
      bucket->boxes[bucket->length++] = box;
    }
}

void
buckets_remove (Buckets *self, BucketRange range, guint box)
{
  for (int y = range.top; y <= range.bottom; y++)
    for (int x = range.left; x <= range.right; x++) {
      Bucket *bucket = self->buckets + y * self->width + x;
      guint i = 0;
      while (bucket->boxes[i] != box)
        i++;
      bucket->boxes[i] = bucket->boxes[--bucket->length];
    }
}
