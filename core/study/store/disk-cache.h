/* The results of steps in a folder that several processes share. Each part of a dataset is one
 * file, named by its digest, so a step stores only what it adds.
 *
 * When `find` finds nothing it leaves a lock held, until `keep` or the next `find`. Another process
 * that wants the same step waits there, so each is computed once. Files are stamped by content. */
#pragma once

#include "engine/step-cache.h"
#include "meter.h"
#include "parts.h"

StepCache *disk_cache_new (const char *folder);
void disk_cache_free (StepCache *cache);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (StepCache, disk_cache_free)

/* What the result that was last found or kept cost when it was computed. */
Cost disk_cache_last_cost (StepCache *cache);

/* New text that is the same for equal parts; empty if the dataset has none. */
char *disk_cache_digest (StepCache *cache, SmapDataset *data, Part part);
