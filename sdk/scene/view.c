#include "base/shared-private.h"

struct _SmapView {
  char *id, *focus;
  SmapBox page;
  GHashTable *expanded;
  SmapRecordSet *filter, *selection;
  SmapPoint pointer;
};

static void
clear (SmapView *self)
{
  g_free (self->id);
  g_free (self->focus);
  g_hash_table_unref (self->expanded);
  smap_record_set_unref (self->filter);
  smap_record_set_unref (self->selection);
}

SMAP_DEFINE_SHARED (SmapView, smap_view, clear)

SmapView *
smap_view_new (const char *id, SmapBox page)
{
  SmapView *self = g_atomic_rc_box_new0 (SmapView);
  self->id = g_strdup (id);
  self->page = page;
  self->expanded = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->pointer = (SmapPoint){ NAN, NAN };
  return self;
}

void
smap_view_set_focus (SmapView *self, const char *mark)
{
  char *copy = g_strdup (mark);
  g_free (self->focus);
  self->focus = copy;
}

void
smap_view_expand (SmapView *self, const char *mark)
{
  g_hash_table_add (self->expanded, g_strdup (mark));
}

void
smap_view_set_filter (SmapView *self, SmapRecordSet *records)
{
  smap_record_set_ref (records);
  smap_record_set_unref (self->filter);
  self->filter = records;
}

void
smap_view_set_selection (SmapView *self, SmapRecordSet *records)
{
  smap_record_set_ref (records);
  smap_record_set_unref (self->selection);
  self->selection = records;
}

void
smap_view_set_pointer (SmapView *self, SmapPoint on_page)
{
  self->pointer = on_page;
}

gboolean
smap_view_is_expanded (SmapView *self, const char *mark)
{
  return g_hash_table_contains (self->expanded, mark);
}

const char *
smap_view_id (SmapView *self)
{
  return self->id;
}

SmapBox
smap_view_page (SmapView *self)
{
  return self->page;
}

const char *
smap_view_focus (SmapView *self)
{
  return self->focus;
}

SmapRecordSet *
smap_view_filter (SmapView *self)
{
  return self->filter;
}

SmapRecordSet *
smap_view_selection (SmapView *self)
{
  return self->selection;
}

SmapPoint
smap_view_pointer (SmapView *self)
{
  return self->pointer;
}
