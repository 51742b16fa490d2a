#pragma once

#include "common/second-file/keys.h"

/* For each record, the first row of @file that has its key, or NO_ROW. Each key is a list of
 * columns. Reports what is left over on either side, and fails if nothing matches at all. */
guint *match_rows (GPtrArray *key, GPtrArray *file_key, const char *file, SmapJob *job,
                   GError **error);
