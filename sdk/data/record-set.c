#include "base/shared-private.h"

struct _SmapRecordSet {
  guint n_rows, size;
  guint8 *bits;
};

static void
clear (SmapRecordSet *self)
{
  g_free (self->bits);
}

SMAP_DEFINE_SHARED (SmapRecordSet, smap_record_set, clear)

SmapRecordSet *
smap_record_set_new (guint n_rows)
{
  SmapRecordSet *self = g_atomic_rc_box_new0 (SmapRecordSet);
  self->n_rows = n_rows;
  self->bits = g_new0 (guint8, n_rows / 8 + 1);
  return self;
}

void
smap_record_set_add (SmapRecordSet *self, guint row)
{
  g_return_if_fail (row < self->n_rows);
  self->size += !smap_record_set_contains (self, row);
  self->bits[row / 8] |= 1U << row % 8;
}

gboolean
smap_record_set_contains (SmapRecordSet *self, guint row)
{
  return row < self->n_rows && (self->bits[row / 8] >> row % 8 & 1);
}

guint *
smap_record_set_dup_rows (SmapRecordSet *self, guint *n_rows)
{
  guint *rows = g_new (guint, self->size + 1);
  *n_rows = 0;
  for (guint row = 0; row < self->n_rows; row++)
    if (smap_record_set_contains (self, row))
      rows[(*n_rows)++] = row;
  return rows;
}

guint
smap_record_set_size (SmapRecordSet *self)
{
  return self->size;
}

SmapRecordSet *
smap_record_set_intersect (SmapRecordSet *a, SmapRecordSet *b)
{
  if (!a || !b)
    return smap_record_set_ref (a ? a : b);
  SmapRecordSet *both = smap_record_set_new (MIN (a->n_rows, b->n_rows));
  for (guint i = 0; i <= both->n_rows / 8; i++) {
    both->bits[i] = a->bits[i] & b->bits[i];
    both->size += __builtin_popcount (both->bits[i]);
  }
  return both;
}
