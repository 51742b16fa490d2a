/* The network that a substrate is applied to. Its nodes are a dataset's records. */
#pragma once

#include <smap.h>

typedef struct {
  /* The records' columns; then `links_in`, `links_out` and `degree`, where there are links and the
   * records have no such columns; and `cluster`, where the dataset has clusters. */
  SmapTable *attributes;

  /* The input's own links; else the network between the items, if they are the records; else an
   * empty one. */
  SmapNetwork *links;

  guint n_own_columns;
  gboolean has_clusters;
} NodeData;

NodeData *node_data_new (SmapDataset *data);
void node_data_free (NodeData *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NodeData, node_data_free)

typedef struct {
  char *text;
  double number; /* NaN in a text column */
  guint count;
} Category;

/* Of Category: the column's values in ascending order, or NULL if it has more than @most. */
GArray *attribute_categories (SmapColumn *column, guint most);

int category_commonest_first (gconstpointer a, gconstpointer b);

/* Of double: the finite values, ascending. @rows may be NULL for all. */
GArray *attribute_numbers (SmapColumn *column, SmapRecordSet *rows);

/* Alphabetical in any locale, with "2nd" before "10th". */
int attribute_compare_text (const char *a, const char *b);
