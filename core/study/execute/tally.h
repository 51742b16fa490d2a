/* Counts a study's runs as they end, and tells whoever is watching. */
#pragma once

#include "study/run/outcome.h"

typedef struct {
  guint n_ended, n_all;
  double seconds_left; /* NaN until it can be guessed */
} Progress;

typedef struct {
  void (*on_progress) (Progress progress);
  void (*on_message) (const char *message);
  GCancellable *cancellable;
} Listener;

typedef struct {
  Listener listener;
  Progress progress;
  guint n_new;               /* that ended since the start */
  gint64 start, first, last; /* when it began, and when the first and the last of those ended */
} Tally;

Tally tally_start (Listener listener, guint n_ended, guint n_all);
void tally_count (Tally *self, const Task *task, const Outcome *outcome);

/* Tells the progress, with the time left as of now. */
void tally_show (Tally *self);
void tally_say (const Tally *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* "12 of 40 runs, about 3 min left" */
char *progress_in_words (Progress progress);
