/* Runs one plugin as the host does, and keeps all that it said. */
#pragma once

#include "engine/registry.h"

typedef struct {
  SmapDataset *data; /* NULL if the step failed */
  GError *error;
  GString *warnings; /* one a line */
  GHashTable *figures;
  char *folder; /* where an exporter wrote; removed with the trial */
} Trial;

typedef struct {
  guint64 seed;
  guint n_threads;
  gboolean cancelled;
  const char *const *inputs; /* for a loader */
  const char *selection;     /* an expression */
} TrialOptions;

/* @command is the plugin ("name" or "stage/name") and its parameters, split as a shell would:
 * "leiden resolution=2". @options may be NULL, for seed 1 and two threads. */
Trial *trial_run (const char *command, SmapDataset *data, const TrialOptions *options);
void trial_free (Trial *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Trial, trial_free)

/* Fails the test if the figure was not reported. */
double trial_figure (const Trial *self, const char *name);

/* The text of a file that the step wrote. */
char *trial_read_file (const Trial *self, const char *name);

/* Runs steps joined by " | ", such as "synthetic count=50 | words | tf", and fails the test if
 * any fails. @data may be NULL when the first is a loader. */
SmapDataset *run_steps (const char *commands, SmapDataset *data);

/* Saves @contents under @file_name in a scratch folder and runs a loader on it. */
Trial *trial_load (const char *command, const char *file_name, const char *contents, gssize length);

/* The path of a file of the real data. Where that is absent it skips the test and returns NULL. */
char *real_data_path (const char *relative);

/* The plugins of the build tree. */
Registry *trial_registry (void);
