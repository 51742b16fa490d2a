#pragma once

#include <smap.h>

/* Why the column is not published unless the user names it, or NULL if it may be. */
const char *reason_to_withhold (SmapColumn *column);
