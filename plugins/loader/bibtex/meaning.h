#pragma once

#include "common/exports/entry.h"
#include "smap.h"

/* Decodes the entry's LaTeX, and adds it to the sink with the common field names. */
void store_bibtex_entry (Entry *entry, SmapSink *sink);
