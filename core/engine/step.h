/* Runs one plugin of any stage. */
#pragma once

#include "registry.h"

/* Returns @data with the plugin's part attached, once that is found to be sound. A loader reads
 * @inputs and is given no @data. */
SmapDataset *step_run (Registry *registry, const Manifest *manifest, GObject *plugin,
                       SmapDataset *data, const char *const *inputs, SmapJob *job, GError **error);
