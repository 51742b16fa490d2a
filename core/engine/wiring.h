/* Which plugin a step means, and whether it fits where it stands. */
#pragma once

#include "registry.h"
#include "workflow.h"

/* Plugins of different stages may share a name, such as `given`. The step's place tells which is
 * meant; @parts are those that reach it. */
const Manifest *wiring_resolve (Registry *registry, const Step *step, SmapParts parts,
                                GError **error);

/* The automatic preprocessor that supplies a part that @manifest lacks, or NULL. */
const Manifest *wiring_find_supplier (Registry *registry, const Manifest *manifest,
                                      SmapParts parts);

/* Fails, saying which step to add, if @parts are not enough. */
gboolean wiring_check (Registry *registry, const Manifest *manifest, SmapParts parts,
                       GError **error);
