#pragma once

#include <smap.h>

/* The records of the file at @path, in any format that a loader knows, packed or not. */
SmapDataset *read_second_file (const char *path, SmapJob *job, GError **error);

/* The same for a file that is no list of links. After it, @job reads no such list any more. */
SmapTable *read_second_table (const char *path, SmapJob *job, GError **error);
