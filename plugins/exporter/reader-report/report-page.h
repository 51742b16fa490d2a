#pragma once

#include "scores.h"

/* Writes reader-report.html, which has no script. @filter may be NULL. */
gboolean report_page_write (const Scores *scores, const char *filter, SmapJob *job, GError **error);
