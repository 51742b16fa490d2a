#include "base/shared-private.h"

struct _SmapView {
  char *id, *title, *focus;
  SmapBox page;
  GHashTable *expanded;
  GHashTable *controls; /* id -> two doubles */
  SmapRecordSet *shown, *selection;
  SmapColour highlight_colour;
  SmapColumn *scores;
  SmapPoint pointer;
  SmapCamera camera;
};

static void
clear (SmapView *self)
{
  g_free (self->id);
  g_free (self->focus);
  g_free (self->title);
  g_hash_table_unref (self->expanded);
  g_hash_table_unref (self->controls);
  smap_column_unref (self->scores);
  smap_record_set_unref (self->shown);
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
  self->controls = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->highlight_colour = SMAP_USUAL_HIGHLIGHT;
  self->pointer = (SmapPoint){ NAN, NAN };
  self->camera = SMAP_CAMERA_AT_REST;
  return self;
}

void
smap_view_set_title (SmapView *self, const char *title)
{
  char *copy = g_strdup (title);
  g_free (self->title);
  self->title = copy;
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
smap_view_set_shown (SmapView *self, SmapRecordSet *records)
{
  smap_record_set_ref (records);
  smap_record_set_unref (self->shown);
  self->shown = records;
}

void
smap_view_set_selection (SmapView *self, SmapRecordSet *records)
{
  smap_record_set_ref (records);
  smap_record_set_unref (self->selection);
  self->selection = records;
}

void
smap_view_set_highlight_colour (SmapView *self, SmapColour colour)
{
  self->highlight_colour = colour;
}

void
smap_view_set_pointer (SmapView *self, SmapPoint on_page)
{
  self->pointer = on_page;
}

void
smap_view_set_scores (SmapView *self, SmapColumn *scores)
{
  smap_column_ref (scores);
  smap_column_unref (self->scores);
  self->scores = scores;
}

void
smap_view_set_camera (SmapView *self, SmapCamera camera)
{
  self->camera = camera;
}

void
smap_view_set_control (SmapView *self, const char *control, double low, double high)
{
  double ends[] = { low, high };
  g_hash_table_insert (self->controls, g_strdup (control), g_memdup2 (ends, sizeof ends));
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
smap_view_shown (SmapView *self)
{
  return self->shown;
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

const char *
smap_view_title (SmapView *self)
{
  return self->title;
}

SmapColour
smap_view_highlight_colour (SmapView *self)
{
  return self->highlight_colour;
}

SmapColumn *
smap_view_scores (SmapView *self)
{
  return self->scores;
}

SmapCamera
smap_view_camera (SmapView *self)
{
  return self->camera;
}

gboolean
smap_view_switch (SmapView *self, const char *control, gboolean initial)
{
  const double *ends = g_hash_table_lookup (self->controls, control);
  return ends ? ends[0] != 0 : initial;
}

gboolean
smap_view_range (SmapView *self, const char *control, double *low, double *high)
{
  const double *ends = g_hash_table_lookup (self->controls, control);
  if (ends) {
    *low = ends[0];
    *high = ends[1];
  }
  return ends != NULL;
}
