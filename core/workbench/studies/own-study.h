/* A study of the window's own workflow: one step, with several plugins in its place. */
#pragma once

#include "session/session.h"

/* The Manifests with which the workflow is still wired rightly if that step uses them. */
GPtrArray *own_study_alternatives (Session *session, const char *step);

/* Whether the records have every column that the plugin reads by default. */
gboolean own_study_has_columns (Session *session, const Manifest *manifest);

/* Writes the study and a copy of the workflow into the study's folder. Returns the study's path. */
char *own_study_write (Session *session, const char *step, const GPtrArray *manifests,
                       const char *folder, GError **error);
