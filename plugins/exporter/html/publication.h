/* Which of the records' columns and rows go into the page. */
#pragma once

#include "common/web/page-data.h"

typedef struct {
  SmapTable *records;
  GPtrArray *columns;  /* the first heads each record */
  GPtrArray *withheld; /* a column's name, then the reason, and so on */
  SmapRecordSet *rows;
  guint n_rows; /* none after so many is published */
  char **link;  /* the template, with a column's name in every second part; or NULL */
  char *notice; /* what had to be left out for size; or NULL */
} Publication;

/* Without @chosen columns, all that there is no reason to withhold. Records that the view hides, by
 * not being among the @shown, are not published either. */
Publication *publication_new (SmapDataset *data, SmapRecordSet *shown, char **chosen,
                              const char *link, double megabytes, GError **error);
void publication_free (Publication *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Publication, publication_free)

/* Writes "records". */
void publication_write (const Publication *self, PageData *page);
