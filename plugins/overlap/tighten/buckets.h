/* A grid that finds the boxes near a place, while the boxes move. */
#pragma once

#include <smap.h>

typedef struct {
  guint *boxes, length, room;
} Bucket;

typedef struct {
  SmapBox area; /* what lies outside it is in the outermost buckets */
  int width, height;
  Bucket *buckets;
} Buckets;

typedef struct {
  int left, top, right, bottom; /* inclusive */
} BucketRange;

/* About @n_buckets buckets, each about as wide for its height as a label. */
Buckets *buckets_new (SmapBox area, guint n_buckets);
void buckets_free (Buckets *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Buckets, buckets_free)

BucketRange buckets_under (const Buckets *self, SmapPoint centre, SmapSize half_size);
void buckets_add (Buckets *self, BucketRange range, guint box);
void buckets_remove (Buckets *self, BucketRange range, guint box);
