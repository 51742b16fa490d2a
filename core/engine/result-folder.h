/* A result folder that appears whole or not at all. It is written beside its final place, under a
 * hidden name, and then swapped in. */
#pragma once

#include "runner.h"

typedef struct ResultFolder ResultFolder;

/* Fails unless @path is free, an empty folder, or an earlier result. */
ResultFolder *result_folder_begin (const char *path, GError **error);

/* Where to write. */
const char *result_folder_draft (ResultFolder *self);

/* Files that the user added to an earlier result move into the new one. */
gboolean result_folder_commit (ResultFolder *self, GError **error);

/* Removes the draft, if it was not committed. */
void result_folder_free (ResultFolder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ResultFolder, result_folder_free)

/* result-writing.c. All of the above: runs @plan, and leaves its files and its record at @path. */
Run *result_folder_write (const Plan *plan, const RunOptions *options, const char *path,
                          GError **error);
