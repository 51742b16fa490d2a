/* What a cell says, given the workbook's shared strings and number formats. */
#pragma once

#include "package.h"

typedef struct Cells Cells;

/* The parts may be NULL. Old workbooks from the Mac count their days @from_1904. */
Cells *cells_new (Package *package, const char *strings_part, const char *styles_part,
                  gboolean from_1904, GError **error);
void cells_free (Cells *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Cells, cells_free)

/* The text of a <c> element, until the next call. Dates are YYYY-MM-DD, and errors empty. */
const char *cells_text (Cells *self, Element *cell);
