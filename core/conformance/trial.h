/* Runs one plugin as the host does, and keeps all that it said. */
#pragma once

#include "engine/registry.h"

typedef struct {
  SmapDataset *data; /* NULL if the step failed */
  GError *error;
  GString *warnings;   /* one a line */
  GHashTable *figures; /* name -> double */
  char *folder;        /* where an exporter wrote; removed with the trial */
} Trial;

typedef struct {
  guint64 seed;
  guint n_threads; /* 0 for two */
  gboolean cancelled;
  const char *const *inputs; /* for a loader */
  const char *selection;     /* an expression */
} TrialOptions;

/* Each of @settings is PARAM=VALUE. */
gboolean trial_set_parameters (GObject *plugin, const char *const *settings, GError **error);

Trial *trial_new (Registry *registry, const Manifest *manifest, const char *const *settings,
                  SmapDataset *data, const TrialOptions *options);
void trial_free (Trial *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Trial, trial_free)

/* A digest of all that the step gave, said and wrote. */
char *trial_fingerprint (const Trial *self);
