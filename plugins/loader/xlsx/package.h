/* A workbook's zip, whose parts can be read in any order. */
#pragma once

#include "common/xml/reader.h"

typedef struct Package Package;

Package *package_open (SmapSource *source, SmapJob *job, GError **error);
void package_free (Package *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Package, package_free)

/* The part's size unpacked, as the zip states it; -1 if there is no such part. */
gint64 package_part_size (const Package *self, const char *part);

/* Whether that many bytes could come from a real workbook of this size. */
gboolean package_allows (const Package *self, guint64 n_bytes, GError **error);

typedef gboolean (*ElementFunc) (Element *element, gpointer data, GError **error);

/* Calls @function for each element of these @names in an XML part. A missing part has none. */
gboolean package_read (Package *self, const char *part, const char *const *names,
                       ElementFunc function, gpointer data, GError **error);
