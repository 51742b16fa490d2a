/* A summary in each of its forms, as new text. */
#pragma once

#include "summary.h"

/* variant,seed,metric,value and the factors. It has no timings, so it is reproducible. */
char *report_results_csv (const Summary *summary);

/* A row a run: how it ended, what it cost, and its folder. */
char *report_runs_csv (const Summary *summary);

/* A row for each variant and figure, with its interval. */
char *report_summary_csv (const Summary *summary);

/* The headline figures. */
char *report_terminal (const Summary *summary);
char *report_markdown (const Summary *summary);
char *report_latex (const Summary *summary);

char *report_page (const Summary *summary);

/* Writes all but the terminal's in the study's folder. */
gboolean report_write_files (const Summary *summary, GError **error);
