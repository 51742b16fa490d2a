#pragma once

#include <smap.h>

/* As sample_records(), with the terms that the column `terms` lists: "graph,graph,neural network"
 * uses one term twice and another once. */
SmapDataset *sample_term_lists (const char *text);
