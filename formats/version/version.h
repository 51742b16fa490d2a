/* The version that each stored format states. */
#pragma once

#include <smap.h>

/* Passes a version from 1 to @newest. @stated may be NULL. The caller prefixes the file's name. */
gboolean version_check (const char *stated, guint newest, SmapError code, GError **error);

/* Whether a later Smap wrote it, so that the file is not damaged and must be left alone. */
gboolean version_is_newer (const char *stated, guint newest);
