/* Tells a finished run from one that must be done again. */
#pragma once

#include "engine/step-cache.h"
#include "study/design/reference.h"

/* A digest of all but the seed that a variant's result and scores depend on: the contents of its
 * files, its plugins' code, its settings and the reference. Fails if a file cannot be read twice.
 */
char *fingerprint_of (const Variant *variant, const Reference *reference, StepCache *cache,
                      GError **error);

/* step_key() for a plugin that is no step of the plan, on the data that @input stands for. */
char *instrument_key (const Instrument *self, const Plan *plan, StepCache *cache,
                      const char *input);
