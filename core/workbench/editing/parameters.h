/* Finds a plugin's parameters by what they hold, so that the window need name no plugin. */
#pragma once

#include "engine/registry.h"

/* The interned name of the parameter that has this smap_param_format(), or NULL. @manifest may be
 * NULL in both. */
const char *parameter_of_format (Registry *registry, const Manifest *manifest, const char *format);

gboolean parameter_is_file (Registry *registry, const Manifest *manifest, const char *name);
