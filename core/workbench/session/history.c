#include "history.h"

enum {
  MOST_STEPS = 500
};

struct History {
  GQueue past, future; /* of Moment, the nearest first */
  char *gesture;
  gint64 time; /* of that gesture's last change */
};

void
moment_clear (Moment *self)
{
  g_clear_pointer (&self->text, g_free);
  g_clear_pointer (&self->view, view_state_free);
}

static void
free_moment (gpointer moment)
{
  moment_clear (moment);
  g_free (moment);
}

History *
history_new (void)
{
  return g_new0 (History, 1);
}

void
history_free (History *self)
{
  g_queue_clear_full (&self->past, free_moment);
  g_queue_clear_full (&self->future, free_moment);
  g_free (self->gesture);
  g_free (self);
}

void
history_record (History *self, const Moment *now, const char *gesture)
{
  gint64 time = g_get_monotonic_time ();
  gboolean goes_on =
      gesture && g_strcmp0 (gesture, self->gesture) == 0 && time - self->time < G_USEC_PER_SEC;
  view_state_set_text (&self->gesture, gesture);
  self->time = time;
  if (goes_on)
    return;
  g_queue_clear_full (&self->future, free_moment);
  Moment copy = { g_strdup (now->text), view_state_copy (now->view) };
  g_queue_push_head (&self->past, g_memdup2 (&copy, sizeof copy));
  if (self->past.length > MOST_STEPS)
    free_moment (g_queue_pop_tail (&self->past));
}

gboolean
history_can_move (const History *self, gboolean back)
{
  return (back ? self->past : self->future).length > 0;
}

void
history_move (History *self, gboolean back, Moment *now)
{
  Moment *other = g_queue_pop_head (back ? &self->past : &self->future);
  Moment left = *now;
  *now = *other;
  *other = left;
  g_queue_push_head (back ? &self->future : &self->past, other);
  g_clear_pointer (&self->gesture, g_free);
}
