/* For a loader that hands a file on to another. */
#pragma once

#include <smap.h>

/* The loader that is surest of @source (which may be NULL), or NULL if none knows it. Borrowed. */
SmapLoader *choose_loader (SmapSource *source, SmapJob *job);

/* A workbook's sheet, which @csv holds in UTF-8 with commas. It is named "book.xlsx[Sheet 1]". */
SmapSource *sheet_source_new (const char *file, const char *sheet, GBytes *csv, GError **error);
gboolean source_is_sheet (SmapSource *source);
