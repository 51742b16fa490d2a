#pragma once

#include "../base/shared.h"

/**
 * SmapColumnType:
 * @SMAP_COLUMN_TEXT: UTF-8. A list (authors, keywords, references) is its members joined by "; ".
 * @SMAP_COLUMN_INTEGER: whole numbers
 * @SMAP_COLUMN_NUMBER: any numbers
 * @SMAP_COLUMN_DATE: days since 1970-01-01, written as YYYY-MM-DD
 *
 * All but text are held as doubles. A missing value is NULL text, or NaN.
 */
typedef enum {
  SMAP_COLUMN_TEXT,
  SMAP_COLUMN_INTEGER,
  SMAP_COLUMN_NUMBER,
  SMAP_COLUMN_DATE,
} SmapColumnType;

SMAP_DECLARE_SHARED (SmapColumn, smap_column)

SmapColumn *smap_column_new (const char *name, SmapColumnType type);

/**
 * smap_column_new_numbers:
 * @values: (array length=n_values):
 */
SmapColumn *smap_column_new_numbers (const char *name, SmapColumnType type, const double *values,
                                     guint n_values);

/**
 * smap_column_append_text:
 * @text: (nullable): NULL and "" are missing
 */
void smap_column_append_text (SmapColumn *self, const char *text);
void smap_column_append_number (SmapColumn *self, double value);

const char *smap_column_name (SmapColumn *self);
SmapColumnType smap_column_type (SmapColumn *self);
guint smap_column_length (SmapColumn *self);
gboolean smap_column_is_missing (SmapColumn *self, guint row);

/**
 * smap_column_text:
 *
 * Returns: (nullable): NULL where the value is missing, and in a column that is not text
 */
const char *smap_column_text (SmapColumn *self, guint row);

/* NaN where the value is missing, and in a text column. */
double smap_column_number (SmapColumn *self, guint row);

/* The value of any type as new text; "" where it is missing. */
char *smap_column_format (SmapColumn *self, guint row);

/**
 * smap_column_take:
 * @name: (nullable): a new name
 * @rows: (array length=n_rows) (nullable): rows in any order, G_MAXUINT for a missing value; NULL
 *   for the first @n_rows
 *
 * Returns: (transfer full): those rows. The text is shared, not copied.
 */
SmapColumn *smap_column_take (SmapColumn *self, const char *name, const guint *rows, guint n_rows);
