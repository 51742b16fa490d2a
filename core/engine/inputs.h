/* Opens what the user named (files, folders, archives, compressed files) for a loader. */
#pragma once

#include <smap.h>

/* Offers each file within @inputs to @loader, in an order that does not depend on the file system,
 * and returns all the records. With no inputs the loader is called once, with no source. */
SmapDataset *inputs_load (const char *const *inputs, SmapLoader *loader, SmapJob *job,
                          GError **error);
