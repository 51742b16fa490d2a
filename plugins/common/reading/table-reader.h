/* Reads a delimited table as people save it: any separator, a title above the header, blank rows,
 * footnotes, repeated headings. Whatever it leaves out it reports to the sink.
 *
 * A loader built on it also reads workbooks, since `xlsx` offers a sheet to the others as CSV. */
#pragma once

#include "fields.h"
#include "table-options.h"

/* For a probe: the headings, or NULL if the file is no table. Hold them in a g_auto (GStrv). */
char **table_peek_headings (SmapSource *source);

/* The place of @name among @headings (which may be NULL), as by headings_match(); -1 if absent. */
int headings_find (char *const *headings, const char *name);

typedef struct TableReader TableReader;

/* Reads up to the header. @options may be NULL. */
TableReader *table_reader_open (SmapSource *source, SmapSink *sink, const TableOptions *options,
                                SmapJob *job, GError **error);
void table_reader_free (TableReader *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TableReader, table_reader_free)

/* For formats in which a quote is an ordinary character. */
void table_reader_ignore_quotes (TableReader *self);

char table_reader_separator (const TableReader *self);

/* Ended by NULL, and all different: the second "Name" is "Name 2", and an empty one "column 7". */
char *const *table_reader_headings (const TableReader *self);

/* Whether the file itself gives that column a name. */
gboolean table_reader_is_named (const TableReader *self, guint column);

/* Moves to the next record. FALSE at the end and after a failure: table_reader_finish() tells. */
gboolean table_reader_next (TableReader *self);

/* "" where the cell is empty, and for column -1. */
const char *table_reader_cell (const TableReader *self, int column);
guint table_reader_n_cells (const TableReader *self);
guint table_reader_line (const TableReader *self);

gboolean table_reader_finish (TableReader *self, GError **error);
