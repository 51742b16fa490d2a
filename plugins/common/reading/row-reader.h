/* Splits delimited text into rows of cells (RFC 4180, and what people make of it). Most loaders
 * want table-reader.h, which adds the header. */
#pragma once

#include "line-reader.h"

/* A separator for text that has only one column. */
#define NO_SEPARATOR '\n'

typedef struct {
  char **cells; /* ended by NULL; without quotes, or the spaces around them */
  guint n_cells;
  guint n_filled;
  guint extent; /* the number of cells up to the last that is filled */
  guint line;
  gboolean has_stray_quote; /* a quote opens a cell and does not close it */
} Row;

typedef struct RowReader RowReader;

/* Borrows @lines. */
RowReader *row_reader_new (LineReader *lines, char separator);
void row_reader_free (RowReader *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (RowReader, row_reader_free)

/* Knowing how many cells to expect keeps a stray quote from swallowing the rows after it. */
void row_reader_expect (RowReader *self, guint n_cells);

/* For formats in which a quote is an ordinary character. */
void row_reader_ignore_quotes (RowReader *self);

/* The next row, blank ones too, until the next call. NULL where line_reader_next() would be. */
const Row *row_reader_next (RowReader *self);
