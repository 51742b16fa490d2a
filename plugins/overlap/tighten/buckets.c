#include "buckets.h"

#define LABEL_ASPECT 4

Buckets *
buckets_new (SmapBox area, guint n_buckets)
{
  Buckets *self = g_new (Buckets, 1);
  double width = MAX (area.right - area.left, 1e-9), height = MAX (area.bottom - area.top, 1e-9);
  self->width =
      (int) CLAMP (sqrt (n_buckets * width / height / LABEL_ASPECT), 1, MAX (n_buckets, 1));
  self->height = MAX (1, (int) n_buckets / self->width);
  self->left = area.left;
  self->top = area.top;
  self->across = self->width / width;
  self->down = self->height / height;
  self->buckets = g_new0 (Bucket, (gsize) self->width * self->height);
  return self;
}

void
buckets_free (Buckets *self)
{
  for (int i = 0; i < self->width * self->height; i++)
    g_free (self->buckets[i].sheaves);
  g_free (self->buckets);
  g_free (self);
}

static void
put (Bucket *bucket, guint place, const Entry *entry)
{
  Sheaf *sheaf = bucket->sheaves + place / LANES;
  guint lane = place % LANES;
  sheaf->x[lane] = entry->x;
  sheaf->y[lane] = entry->y;
  sheaf->half_width[lane] = entry->half_width;
  sheaf->half_height[lane] = entry->half_height;
  sheaf->number[lane] = entry->number;
  sheaf->cluster[lane] = entry->cluster;
  sheaf->left[lane] = entry->range.left;
  sheaf->top[lane] = entry->range.top;
}

void
buckets_add (Buckets *self, const Entry *entry)
{
  for (int y = entry->range.top; y <= entry->range.bottom; y++)
    for (int x = entry->range.left; x <= entry->range.right; x++) {
      Bucket *bucket = self->buckets + y * self->width + x;
      if (bucket->length == bucket->room) {
        bucket->room += LANES;
        bucket->sheaves = g_renew (Sheaf, bucket->sheaves, bucket->room / LANES);
        bucket->sheaves[bucket->length / LANES] = (Sheaf){ .number = ~(Flags){ 0 } };
      }
      put (bucket, bucket->length++, entry);
    }
}

/* The last entry takes its place. */
static void
take_out (Bucket *bucket, int number)
{
  guint place = 0, lane = --bucket->length % LANES;
  while (bucket->sheaves[place / LANES].number[place % LANES] != number)
    place++;
  Sheaf *last = bucket->sheaves + bucket->length / LANES;
  put (bucket, place,
       &(Entry){ last->x[lane],
                 last->y[lane],
                 last->half_width[lane],
                 last->half_height[lane],
                 last->number[lane],
                 last->cluster[lane],
                 { last->left[lane], last->top[lane] } });
  last->number[lane] = -1;
}

INLINE void
shift (Bucket *bucket, const Entry *entry)
{
  for (Sheaf *sheaf = bucket->sheaves; (sheaf - bucket->sheaves) * LANES < bucket->length;
       sheaf++) {
    Flags is_it = sheaf->number == entry->number;
    sheaf->x = LANES_EITHER (is_it, (Lanes){ 0 } + entry->x, sheaf->x);
    sheaf->y = LANES_EITHER (is_it, (Lanes){ 0 } + entry->y, sheaf->y);
  }
}

VECTORISED static void
shift_all (Buckets *self, const Entry *entry)
{
  for (int y = entry->range.top; y <= entry->range.bottom; y++)
    for (int x = entry->range.left; x <= entry->range.right; x++)
      shift (self->buckets + y * self->width + x, entry);
}

void
buckets_move (Buckets *self, BucketRange from, const Entry *entry)
{
  if (memcmp (&from, &entry->range, sizeof from) == 0) {
    shift_all (self, entry);
    return;
  }
  for (int y = from.top; y <= from.bottom; y++)
    for (int x = from.left; x <= from.right; x++)
      take_out (self->buckets + y * self->width + x, entry->number);
  buckets_add (self, entry);
}

int
buckets_nearest (const Buckets *self, SmapPoint place)
{
  Entry point = { place.x, place.y };
  BucketRange range = buckets_under (self, &point, 0);
  const Bucket *bucket = self->buckets + range.top * self->width + range.left;
  int nearest = -1;
  float least = INFINITY;
  for (guint i = 0; i < bucket->length; i++) {
    const Sheaf *sheaf = bucket->sheaves + i / LANES;
    float distance = fabsf (sheaf->x[i % LANES] - point.x) +
                     LABEL_ASPECT * fabsf (sheaf->y[i % LANES] - point.y);
    nearest += (distance < least) * (sheaf->number[i % LANES] - nearest);
    least = MIN (least, distance);
  }
  return nearest;
}
