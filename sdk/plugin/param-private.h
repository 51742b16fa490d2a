#pragma once

#include "smap.h"

/* The property for one row of a parameter table. Numbers and booleans have their own value types;
 * every other kind is a string. */
GParamSpec *smap_param_new_property (const SmapParam *param);
