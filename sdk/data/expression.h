#pragma once

#include "record-set.h"
#include "table.h"

/* An expression is SQLite's, over the columns of one row: `state = 'CA' AND amount > 1e6`. It can
 * read that table and nothing else. Dates are text of the form YYYY-MM-DD. Unlike in SQLite, 7 / 2
 * is 3.5, and codes such as "00501" compare by their value. */

/* Whether @expression is well formed, whatever the columns turn out to be. */
gboolean smap_expression_check (const char *expression, GError **error);

/**
 * smap_expression_evaluate:
 * @name: for the new column
 *
 * Returns: (transfer full): the value in each row
 */
SmapColumn *smap_expression_evaluate (const char *expression, SmapTable *table, const char *name,
                                      GError **error);

/**
 * smap_expression_select:
 *
 * Returns: (transfer full): the rows in which @expression is true
 */
SmapRecordSet *smap_expression_select (const char *expression, SmapTable *table, GError **error);
