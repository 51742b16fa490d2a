#pragma once

#include "smap.h"

#include <sqlite3.h>

/* Offers @table, read-only, as `records`, with each row's number from 1 as `_rowid_`. */
gboolean sql_attach_records (sqlite3 *database, SmapTable *table, const char *expression);

/* Adds REGEXP, and lower() and upper() for every alphabet. */
void sql_add_functions (sqlite3 *database);

/* A user's expression as SQLite must be given it, or NULL if its brackets or quotes do not pair. */
char *sql_from_expression (const char *expression, GError **error);
