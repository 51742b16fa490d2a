/* Tells a table's records from the rows that people add to them: units, totals and footnotes. */
#pragma once

#include "row-reader.h"

/* What the records so far have been like. Start with all zero but @n_columns. */
typedef struct {
  guint n_columns, n_records;
  guint64 digit_columns; /* of the first 64, those that start with a digit in every record */
  gboolean first_column_has_spaces;
  gboolean is_after_blank;        /* since the last record */
  gboolean has_words_for_numbers; /* some doubtful row since then */
} TableNotes;

/* Give it each row in turn. Returns whether that row is doubtful, so that only the rows after it
 * can show whether it is a record. */
gboolean table_notes_doubt (TableNotes *self, const Row *row);

/* For a doubtful row, once a record or the end of the file has followed. */
gboolean table_notes_is_note (const TableNotes *self, const Row *row, gboolean is_after_blank,
                              gboolean is_at_end);

/* Whether a row such as "-,(years),$,%" gives the units of the header above it. */
gboolean row_gives_units (const Row *row);

const char *row_first_text (const Row *row);
