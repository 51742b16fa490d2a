#pragma once

#include <smap.h>

/* The records of the file at @path, in any format that a loader knows, packed or not. */
SmapTable *read_second_table (const char *path, SmapJob *job, GError **error);
