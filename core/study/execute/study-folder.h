/* The folder of a study. Unlike a run's, it fills bit by bit, so that a study can be taken up
 * again. */
#pragma once

#include "engine/lock.h"

/* Makes the folder, or takes up an earlier study's. Fails if it holds anything else, or if another
 * process is running a study in it. @name is the path as the user wrote it. */
gboolean study_folder_claim (const char *folder, const char *name, Lock *lock, GError **error);

/* Whether a study was run there. */
gboolean is_study_folder (const char *folder);

/* Removes what killed runs left behind. No run may be under way. */
void study_folder_sweep (const char *folder);
