/* A base map, from whichever kind of file it came. */
#pragma once

#include "listing.h"

typedef enum {
  BASE_RESULT,
  BASE_UCSD,
  BASE_FILE,
} BaseFormat;

typedef struct {
  BaseFormat format;
  char *path, *name;
  SmapItemKind kind;
  guint n_items;
  SmapTable *items;
  SmapColumn *ids, *names; /* of the items; borrowed from them */
  SmapPositions *positions;
  SmapNetwork *network;
  SmapClusters *clusters;
  SmapLabels *labels; /* or NULL */

  /* What a result has saved. The models may be NULL. */
  GHashTable *settings;
  SmapModel *item_model, *position_model;
  SmapModel *extras; /* the table `items` and the matrix `features`, where there are any */
} Base;

/* @network is a file of links for a map that is one file, or NULL. */
Base *base_read (const char *path, const char *network, SmapJob *job, GError **error);
void base_free (Base *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Base, base_free)

/* One of model.csv, or NULL. */
const char *base_setting (const Base *self, const char *name);

/* The readers of folders. */
gboolean read_result (Base *self, SmapJob *job, GError **error);
gboolean read_saved_model (Base *self, SmapJob *job, GError **error);
gboolean read_ucsd (Base *self, SmapJob *job, GError **error);

/* Their parts. The items come first: ids, labels, weights, positions and further columns. */
gboolean base_take_items (Base *self, const Listing *items, GError **error);
gboolean base_take_links (Base *self, const Listing *links, GError **error);

/* One cluster for each value of @column, which may be NULL. With @names, a table of `cluster` and
 * `name`, they are named. */
SmapClusters *base_clusters (const Listing *items, const char *column, const Listing *names,
                             GError **error);
