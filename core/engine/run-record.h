/* The two files of a result that the host writes itself: metrics.csv and run.xml. */
#pragma once

#include "runner.h"

/* Call it last: run.xml lists the files that are in the folder. */
gboolean run_record_write (const Plan *plan, const Run *run, const RunOptions *options,
                           GError **error);

/* The files that the run.xml in @folder lists; NULL if Smap did not write that folder. */
char **run_record_outputs (const char *folder);
