/* The two files of a result that the host writes itself: metrics.csv and run.xml. */
#pragma once

#include "runner.h"

/* Call it last: run.xml lists the files that are in the folder. @place is where that folder will
 * lie in the end. */
gboolean run_record_write (const Plan *plan, const Run *run, const RunOptions *options,
                           const char *place, GError **error);

/* The files that the run.xml in @folder lists; NULL if Smap did not write that folder. @error is
 * set only if a newer Smap did. */
char **run_record_outputs (const char *folder, GError **error);
