/* The parameters that settle what a table leaves open. Loaders that have no others use this struct
 * as their own: `static const SmapParam params[] = { TABLE_PARAMS };`. */
#pragma once

#include <smap.h>

typedef struct {
  char *encoding;
  guint separator;
  int header;
  guint decimal, dates;
  char *sheet;
} TableOptions;

#define ENCODING_PARAM                                                                             \
  SMAP_STRING (TableOptions, encoding,                                                             \
               "The text's encoding, such as Windows-1250; empty to detect it")
#define SEPARATOR_PARAM                                                                            \
  SMAP_CHOICE (TableOptions, separator, "What stands between a table's cells",                     \
               .choices = "auto|comma|semicolon|tab|bar|none")
#define HEADER_PARAM                                                                               \
  SMAP_INT (TableOptions, header,                                                                  \
            "The line that names a table's columns; 0 to find it, -1 for none", .min = -1)
#define DECIMAL_PARAM                                                                              \
  SMAP_CHOICE (TableOptions, decimal,                                                              \
               "The decimal mark, which settles whether 1,234 is a fraction",                      \
               .choices = "auto|point|comma")
#define DATES_PARAM                                                                                \
  SMAP_CHOICE (TableOptions, dates,                                                                \
               "The order of a date, which settles whether 03/04/2020 is in March",                \
               .choices = "auto|month-first|day-first")
#define SHEET_PARAM                                                                                \
  SMAP_STRING (TableOptions, sheet,                                                                \
               "The name or number of a workbook's sheet; empty for the first with a table")
#define TABLE_PARAMS ENCODING_PARAM, SEPARATOR_PARAM, HEADER_PARAM, DECIMAL_PARAM, DATES_PARAM

/* The separator that was chosen, or 0 to detect it. */
char table_options_separator (const TableOptions *self);

/* Tells the source its encoding and the sink its notation. Fails if there is no source. */
gboolean table_options_apply (const TableOptions *self, SmapSource *source, SmapSink *sink,
                              GError **error);
