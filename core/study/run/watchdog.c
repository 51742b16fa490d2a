#include "watchdog.h"

#include <stdio.h>
#include <unistd.h>

enum {
  MICROSECONDS_BETWEEN_LOOKS = 20000
};

struct Watchdog {
  const Batch *batch;
  const Task *task;
  GThread *thread;
  GMutex lock;
  GCond stopping;
  gboolean is_stopped;
  char *place;
  Cost spent;
};

/* Call it with the lock held. */
static void
enforce (const Watchdog *self, Cost cost)
{
  Limits limits = self->batch->limits;
  gboolean is_late = limits.seconds > 0 && cost.seconds > limits.seconds;
  if (!is_late && !(limits.megabytes > 0 && cost.megabytes > limits.megabytes))
    return;
  g_autofree char *reason =
      is_late
          ? g_strdup_printf ("%s: over the time limit of %g s", self->place, limits.seconds)
          : g_strdup_printf ("%s: over the memory limit of %g MB", self->place, limits.megabytes);
  outcome_write_failure (reason, self->batch, self->task, NULL);
  _exit (EXIT_FAILURE);
}

static gpointer
watch (gpointer data)
{
  Watchdog *self = data;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&self->lock);
  while (!self->is_stopped) {
    enforce (self, cost_add (self->spent, meter_read ()));
    g_cond_wait_until (&self->stopping, &self->lock,
                       g_get_monotonic_time () + MICROSECONDS_BETWEEN_LOOKS);
  }
  return NULL;
}

Watchdog *
watchdog_start (const Batch *batch, const Task *task)
{
  Watchdog *self = g_new0 (Watchdog, 1);
  *self = (Watchdog){ batch, task, .place = g_strdup ("the start") };
  g_mutex_init (&self->lock);
  g_cond_init (&self->stopping);
  meter_start ();
  if (batch->limits.seconds > 0 || batch->limits.megabytes > 0)
    self->thread = g_thread_new ("watchdog", watch, self);
  return self;
}

void
watchdog_stop (Watchdog *self)
{
  g_mutex_lock (&self->lock);
  self->is_stopped = TRUE;
  g_cond_signal (&self->stopping);
  g_mutex_unlock (&self->lock);
  if (self->thread)
    g_thread_join (self->thread);
  g_mutex_clear (&self->lock);
  g_cond_clear (&self->stopping);
  g_free (self->place);
  g_free (self);
}

void
watchdog_enter (Watchdog *self, const char *place)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&self->lock);
  if (g_str_equal (self->place, place))
    return;
  g_free (self->place);
  self->place = g_strdup (place);
  fprintf (stderr, WATCHDOG_MARKER "%s\n", place);
}

void
watchdog_charge (Watchdog *self, Cost cost)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&self->lock);
  self->spent = cost_add (self->spent, cost);
  enforce (self, self->spent);
  meter_start ();
}
