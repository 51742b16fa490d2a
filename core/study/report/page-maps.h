#pragma once

#include "summary.h"
#include "json/writer.h"

/* Adds "maps", each variant's first map turned to match an earlier one, and "texts", which those
 * refer to by number. */
void page_add_maps (yajl_gen json, const Summary *summary);
