/* Tells an edge list from any other table, and finds its columns. */
#pragma once

#include <smap.h>

typedef enum {
  NO_LIST,
  COULD_BE_A_LIST,    /* it has two columns or more */
  VALUES_LIKE_A_LIST, /* the first two hold the same kind of thing */
  NAMED_AS_A_LIST,
} Likeness;

typedef struct {
  Likeness likeness;
  char separator;
  guint header_line; /* 0 if there is none */
  gboolean is_header_doubtful;
  int source, target, weight, type; /* columns; -1 for none */
  guint n_columns;
  gboolean directed;
  gboolean is_vosviewers;
} EdgeShape;

/* @separator and @header are as the user stated them, else 0; a @header of -1 says there is none.
 */
EdgeShape edge_shape_detect (const char *head, char separator, int header);

/* If these @headings name the two ends of a link, sets the shape's columns and direction. */
gboolean find_named_ends (char *const *headings, guint n_headings, EdgeShape *shape);

/* Sets the shape's other columns. */
void find_weight_and_type (char *const *headings, guint n_headings, EdgeShape *shape);
