/* The rows of an edge list, without its blank lines and comments. */
#pragma once

#include "common/reading/row-reader.h"

/* The separator for cells that are parted by any run of blanks. */
#define BLANK_SEPARATOR ' '

typedef struct {
  char **cells;
  guint n_cells; /* up to the last that is filled */
  guint line;

  LineReader *lines;
  RowReader *delimited;
  GPtrArray *words;
  gboolean has_numbered_nodes;
} EdgeRows;

/* Borrows @lines, which begin with @head. */
EdgeRows edge_rows_open (LineReader *lines, const char *head, char separator);
void edge_rows_clear (EdgeRows *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EdgeRows, edge_rows_clear)

gboolean edge_rows_next (EdgeRows *self);

/* "" where the row has no such cell, and for column -1. */
const char *edge_rows_cell (const EdgeRows *self, int column);

/* Where the comments at the top of @head end. */
const char *end_of_comments (const char *head);
