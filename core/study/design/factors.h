/* Reads what a study varies: its data sets, its workflows, and its <vary> elements. */
#pragma once

#include "study.h"

/* Of Factor, the one that changes most slowly first. */
GPtrArray *factors_read (const Study *study, GError **error);
