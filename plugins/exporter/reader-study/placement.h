/* One way of placing the study's items, drawn with all that any rendering of it needs. */
#pragma once

#include "common/web/map-parts.h"
#include "common/web/page-data.h"

/* Questions are about the largest clusters, which have the first numbers. */
#define MOST_ASKED_CLUSTERS 24

typedef struct {
  SmapDataset *data; /* the study's, with these positions */
  MapParts *parts;   /* these three are there once it is drawn */
  GArray *links;     /* of SmapLink: those that are drawn */
  double *areas;     /* of each country */
} Placement;

/* With the positions in the items.csv of the folder @result; with "", those of @data. */
Placement *placement_new (SmapDataset *data, const char *result, SmapJob *job, GError **error);
void placement_free (Placement *self);

/* Whether another item's label box reaches into this one's. */
gboolean placement_covers (const Placement *self, guint item);

gboolean placement_draw (Placement *self, const gboolean *withheld, guint most_links, SmapJob *job,
                         GError **error);
void placement_write (const Placement *self, PageData *page);
