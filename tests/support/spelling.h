/* Data spelt out as text, to compare with what a test expects. */
#pragma once

#include <smap.h>

/* The column's values, parted by "|". */
char *spell_column (SmapColumn *column);

/* Checks a column of the records, spelt so. */
void assert_column (SmapDataset *data, const char *name, const char *expected);

/* Checks the records' links, spelt by their ids as "a>b b>c:2.5", or "a-b" if undirected. */
void assert_links (SmapDataset *data, const char *expected);

void assert_contains (const char *text, const char *part);
