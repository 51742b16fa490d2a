/* A grid that finds the boxes near a place, while the boxes move. */
#pragma once

#include <smap.h>

typedef struct {
  guint *boxes, length, room;
} Bin;

typedef struct {
  SmapBox area; /* what lies outside it is in the outermost bins */
  int width, height;
  Bin *bins;
} Bins;

typedef struct {
  int left, top, right, bottom; /* inclusive */
} BinRange;

/* About @n_bins bins, each about as wide for its height as a label. */
Bins *bins_new (SmapBox area, guint n_bins);
void bins_free (Bins *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bins, bins_free)

BinRange bins_under (const Bins *self, SmapPoint centre, SmapSize half_size);
void bins_add (Bins *self, BinRange range, guint box);
void bins_remove (Bins *self, BinRange range, guint box);
