/* Lists and removes folders. */
#pragma once

#include <glib.h>

/* The names of a folder's XML files, without their ending, sorted. */
char **xml_files_in (const char *folder);

/* The names in a folder, in the order of their bytes; NULL if it cannot be read. */
char **folder_entries (const char *folder, GError **error);

/* Removes a folder and all in it, as far as it can. Links are not followed. */
void folder_remove (const char *folder);
