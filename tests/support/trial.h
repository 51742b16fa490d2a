/* Runs plugins by name, as the host does. */
#pragma once

#include "conformance/trial.h"

/* @command is the plugin ("name" or "stage/name") and its parameters, split as a shell would:
 * "leiden resolution=2". @options may be NULL, for seed 1 and two threads. */
Trial *trial_run (const char *command, SmapDataset *data, const TrialOptions *options);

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
