/* Records by their value in a column. Any thread may call these. */
#pragma once

#include <smap.h>

typedef struct {
  char *value;  /* as smap_column_format() gives it, so "" where it is missing */
  GArray *rows; /* of guint, in the order given; never empty */
} Group;

/* Of Group, by value. @rows (of guint) is NULL for all. */
GArray *groups_new (SmapColumn *column, GArray *rows);

/* The largest first. Those of one size keep their order. */
void groups_sort_by_size (GArray *groups);

/* For a reader, as new text. */
char *group_name (const Group *self, SmapColumn *column);

/* An expression that is true of the group's value and no other, as new text; NULL where SQL would
 * not tell it from its neighbours, as "00501" from "501". */
char *group_expression (const Group *self, SmapColumn *column);

/* A column's name as an expression must write it, as new text. */
char *column_in_expression (const char *name);
