#include "picks.h"

#include "records/distinct-ids.h"

struct Picks {
  guint serial;
  GMutex lock;
  char **ids;          /* made when they are first asked for: a click should not pay for them */
  SmapTable *table;    /* in which the rows were last found */
  SmapRecordSet *rows; /* of that table */
};

static Picks *
empty_picks (void)
{
  static int n_made;
  Picks *self = g_atomic_rc_box_new0 (Picks);
  self->serial = g_atomic_int_add (&n_made, 1) + 1;
  g_mutex_init (&self->lock);
  return self;
}

Picks *
picks_new (SmapTable *table, SmapRecordSet *rows)
{
  Picks *self = empty_picks ();
  self->table = smap_table_ref (table);
  self->rows = smap_record_set_ref (rows);
  return self;
}

Picks *
picks_new_from_ids (const char *const *ids)
{
  Picks *self = empty_picks ();
  self->ids = g_strdupv ((char **) ids);
  return self;
}

Picks *
picks_ref (Picks *self)
{
  return self ? g_atomic_rc_box_acquire (self) : NULL;
}

static void
clear (gpointer data)
{
  Picks *self = data;
  g_mutex_clear (&self->lock);
  g_strfreev (self->ids);
  smap_table_unref (self->table);
  smap_record_set_unref (self->rows);
}

void
picks_unref (Picks *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, clear);
}

guint
picks_serial (const Picks *self)
{
  return self ? self->serial : 0;
}

static void
name_rows (Picks *self)
{
  if (self->ids)
    return;
  g_autofree guint *occurrences = id_occurrences (self->table);
  g_autoptr (GStrvBuilder) ids = g_strv_builder_new ();
  for (guint row = 0; row < smap_table_n_rows (self->table); row++)
    if (smap_record_set_contains (self->rows, row)) {
      g_autofree char *id = record_key (self->table, row, occurrences[row]);
      g_strv_builder_add (ids, id);
    }
  self->ids = g_strv_builder_end (ids);
}

const char *const *
picks_ids (Picks *self)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&self->lock);
  name_rows (self);
  return (const char *const *) self->ids;
}

SmapRecordSet *
picks_find (Picks *self, SmapTable *table)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&self->lock);
  if (table == self->table)
    return smap_record_set_ref (self->rows);
  name_rows (self);
  g_autoptr (GHashTable) wanted = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; self->ids[i]; i++)
    g_hash_table_add (wanted, self->ids[i]);
  smap_table_unref (self->table);
  smap_record_set_unref (self->rows);
  self->table = smap_table_ref (table);
  self->rows = smap_record_set_new (smap_table_n_rows (table));
  g_autofree guint *occurrences = id_occurrences (table);
  for (guint row = 0; row < smap_table_n_rows (table); row++) {
    g_autofree char *id = record_key (table, row, occurrences[row]);
    if (g_hash_table_contains (wanted, id))
      smap_record_set_add (self->rows, row);
  }
  return smap_record_set_ref (self->rows);
}
