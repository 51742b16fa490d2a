/* What every plugin owes, whatever it does. */
#pragma once

#include "specimens.h"

typedef struct {
  Registry *registry;
  const Specimens *specimens;
  const Manifest *manifest;
  const char *const *settings; /* PARAM=VALUE. A required one that is left out gets a value. */
  const char *const *files;    /* for a loader: it must read at least one, or need none */
} Candidate;

typedef struct {
  const char *name, *summary;
  gboolean (*check) (const Candidate *candidate, GError **error);
} Duty;

/* Ended by an empty one. */
extern const Duty duties[];
