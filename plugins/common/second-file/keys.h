/* Finds rows by a key, which is an array of columns. Loosely, keys match without regard to case,
 * outer spaces and leading zeros, which a spreadsheet takes from "01001", and to what stands before
 * a DOI. An empty key matches nothing. */
#pragma once

#include <smap.h>

#define NO_ROW G_MAXUINT

GPtrArray *find_key (SmapTable *table, char **names, GError **error);

/* The same in the second table, from @file, whose key must be as long as the records' @key. */
GPtrArray *find_file_key (SmapTable *table, char **names, const GPtrArray *key, const char *file,
                          GError **error);

/* As new text, with U+001F between the parts; NULL if any is missing. */
char *key_of (GPtrArray *columns, guint row, gboolean loosely);

GHashTable *key_index_new (GPtrArray *columns, gboolean loosely);

/* The first indexed row that has the key of @row, or NO_ROW. */
guint key_look_up (GHashTable *index, GPtrArray *columns, guint row, gboolean loosely);
