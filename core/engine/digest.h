#pragma once

#include <glib.h>

/* The SHA-256 of a file, or of the names and digests within a folder. NULL for what cannot be read
 * twice, such as a pipe, or cannot be read at all. run.xml stores it, so the recipe is fixed:
 * docs/command-line.md gives it. */
char *digest_of_path (const char *path);

/* Whether both can be read, and hold the same. */
gboolean digests_agree (const char *path, const char *other_path);
