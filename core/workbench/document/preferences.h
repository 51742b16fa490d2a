/* What is remembered from one start to the next: the window's state, the style and recent work. */
#pragma once

#include "state-file.h"

/* Empty if there are none yet, or if they are a newer Smap's, which are then left alone. */
GKeyFile *preferences_read (void);
void preferences_write (GKeyFile *keys);

int preferences_number (GKeyFile *keys, const char *name, int usual);
gboolean preferences_flag (GKeyFile *keys, const char *name, gboolean usual);

/* The workflows, results and data that were opened or saved and still exist, the latest first. */
char **recent_paths (void);
void recent_add (const char *path);
