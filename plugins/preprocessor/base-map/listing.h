/* A table that belongs to a base map, and that can say where a fault in it is. */
#pragma once

#include <smap.h>

#define NO_ROW G_MAXUINT

typedef struct {
  char *path;
  SmapTable *table;
  GArray *lines; /* of each row; NULL if a loader read it */
} Listing;

/* Reads CSV as text, with none of the loaders' guesses: these files are written by programs. */
Listing *listing_read (const char *folder, const char *name, SmapJob *job, GError **error);
Listing *listing_new (const char *path, SmapTable *table);
void listing_free (Listing *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Listing, listing_free)

gboolean folder_has (const char *folder, const char *name);

guint listing_length (const Listing *self);

/* The first column that has one of @names, which are joined by "|". With no @error it is optional.
 */
SmapColumn *listing_column (const Listing *self, const char *names, GError **error);

/* That column as a new array. An empty cell is @otherwise, or a fault if that is NaN. */
double *listing_numbers (const Listing *self, const char *names, double otherwise, GError **error);

/* The row of @ids that each cell of that column names, as a new array. */
guint *listing_references (const Listing *self, const char *names, SmapColumn *ids, GError **error);

/* Sets @error, and returns NULL. */
gpointer listing_fail (const Listing *self, guint row, GError **error, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Finds the first row that holds a text. */
GHashTable *index_new (SmapColumn *column);
guint index_find (GHashTable *index, const char *text);

/* A column of any type as text. */
SmapColumn *column_as_text (SmapColumn *column, const char *name);
