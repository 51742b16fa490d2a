#include "part.h"

#include "widgets/stock.h"

static void
refresh_now (Part *self)
{
  g_clear_handle_id (&self->idle, g_source_remove);
  if (self->is_deaf || !gtk_widget_get_mapped (self->box))
    return;
  self->is_deaf = TRUE;
  self->refresh (self);
  self->is_deaf = FALSE;
}

static void
refresh_when_idle (gpointer data)
{
  Part *self = data;
  self->idle = 0;
  refresh_now (self);
}

void
part_queue_refresh (Part *self)
{
  if (self->idle || !gtk_widget_get_mapped (self->box))
    return;
  self->idle = g_idle_add_once (refresh_when_idle, self);
  g_source_set_priority (g_main_context_find_source_by_id (NULL, self->idle), G_PRIORITY_HIGH_IDLE);
}

static void
stop (Part *self)
{
  self->is_deaf = TRUE;
  g_clear_handle_id (&self->idle, g_source_remove);
  g_signal_handlers_disconnect_by_data (self->session, self);
}

static void
free_part (gpointer data)
{
  Part *self = data;
  if (self->clear)
    self->clear (self);
  g_object_unref (self->session);
  g_free (self);
}

gpointer
part_new (gsize size, Session *session, void (*refresh) (gpointer self), GDestroyNotify clear)
{
  static const char *const signals[] = { "workflow-changed", "view-changed", "progress",
                                         "figure-changed" };
  Part *self = g_malloc0 (size);
  *self = (Part){ column_box_new (6), g_object_ref (session), .refresh = refresh, .clear = clear };
  g_object_set_data_full (G_OBJECT (self->box), "part", self, free_part);
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_swapped (session, signals[i], G_CALLBACK (part_queue_refresh), self);
  /* At once, so that the keyboard can be given to what the part then has. */
  g_signal_connect_data (self->box, "map", G_CALLBACK (refresh_now), self, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_swapped (self->box, "destroy", G_CALLBACK (stop), self);
  return self;
}

void
part_follow_window (Part *self)
{
  /* A window that is not the active one has its widgets in the backdrop state. */
  g_signal_connect_swapped (self->box, "state-flags-changed", G_CALLBACK (part_queue_refresh),
                            self);
}

gpointer
part_of (gpointer box)
{
  return g_object_get_data (box, "part");
}

ViewState *
part_copy_view (Part *self)
{
  return view_state_copy (session_view (self->session));
}

void
part_set_view (Part *self, const ViewState *state, const char *gesture)
{
  if (!self->is_deaf)
    session_set_view (self->session, state, gesture);
}

gboolean
text_changes (char **last, const char *now)
{
  if (g_strcmp0 (*last, now) == 0)
    return FALSE;
  g_free (*last);
  *last = g_strdup (now);
  return TRUE;
}

gboolean
table_changes (SmapTable **last, SmapTable *now)
{
  g_autoptr (SmapTable) before = *last;
  *last = smap_table_ref (now);
  return before != now;
}

gboolean
set_changes (SmapRecordSet **last, SmapRecordSet *now)
{
  g_autoptr (SmapRecordSet) before = *last;
  *last = smap_record_set_ref (now);
  if (!before || !now || before == now)
    return before != now;
  g_autoptr (SmapRecordSet) both = smap_record_set_intersect (before, now);
  return smap_record_set_size (both) !=
         MAX (smap_record_set_size (before), smap_record_set_size (now));
}
