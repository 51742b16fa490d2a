/* The values of a column with their counts, each to be ticked. With none ticked, all are allowed.
 *
 * Signal, with no arguments and only for the reader's doing: "changed". */
#pragma once

#include <gtk/gtk.h>
#include <smap.h>

G_DECLARE_FINAL_TYPE (ValueList, value_list, WORKBENCH, VALUE_LIST, GtkBox)

/* Its list is called "NAME values". */
GtkWidget *value_list_new (SmapColumn *column);

/* As Limit.values. */
void value_list_set_ticked (ValueList *self, const char *const *values);

/* Sorted, and new. NULL where none are. */
char **value_list_ticked (ValueList *self);
