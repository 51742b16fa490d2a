#include "tally.h"

Tally
tally_start (Listener listener, guint n_ended, guint n_all)
{
  return (Tally){ listener, { n_ended, n_all, NAN }, .start = g_get_monotonic_time () };
}

void
tally_count (Tally *self, const Task *task, const Outcome *outcome)
{
  self->last = g_get_monotonic_time ();
  if (self->n_new++ == 0)
    self->first = self->last;
  self->progress.n_ended++;
  if (outcome->ending == ENDED_FAILED)
    tally_say (self, "'%s', seed %" G_GUINT64_FORMAT ", failed: %s", task->variant, task->seed,
               outcome->reason);
  tally_show (self);
}

/* The first run also waits in a queue and computes what all share, so it is no guide to the rest;
 * nor are those that end with it, having waited for the same. */
static double
seconds_per_run (const Tally *self)
{
  double overall = (double) (self->last - self->start) / self->n_new;
  double since_first = (double) (self->last - self->first) / MAX (self->n_new - 1, 1);
  double trust = 1 - 1 / sqrt (self->n_new);
  return (trust * since_first + (1 - trust) * overall) / G_USEC_PER_SEC;
}

void
tally_show (Tally *self)
{
  Progress *progress = &self->progress;
  if (self->n_new > 0) {
    double each = seconds_per_run (self);
    double since_last = (double) (g_get_monotonic_time () - self->last) / G_USEC_PER_SEC;
    progress->seconds_left = each * (progress->n_all - progress->n_ended) - MIN (since_last, each);
  }
  if (self->listener.on_progress)
    self->listener.on_progress (*progress);
}

void
tally_say (const Tally *self, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (self->listener.on_message)
    self->listener.on_message (message);
}

char *
progress_in_words (Progress progress)
{
  GString *words = g_string_new (NULL);
  g_string_printf (words, "%u of %u runs", progress.n_ended, progress.n_all);
  double left = progress.seconds_left;
  if (isnan (left) || progress.n_ended == progress.n_all)
    return g_string_free (words, FALSE);
  if (left < 90)
    g_string_append_printf (words, ", about %.0f s left", MAX (1, left));
  else if (left < 90 * 60)
    g_string_append_printf (words, ", about %.0f min left", left / 60);
  else
    g_string_append_printf (words, ", about %.1f h left", left / 3600);
  return g_string_free (words, FALSE);
}
