/* A GtkTreeView of records grouped by some columns in turn, down to the single records. A branch is
 * worked out when it is opened. */
#pragma once

#include <gtk/gtk.h>
#include <smap.h>

G_DECLARE_FINAL_TYPE (GroupTree, group_tree, WORKBENCH, GROUP_TREE, GtkTreeView)

GtkWidget *group_tree_new (void);

/* @levels (of SmapColumn) are columns of @records. With none, the tree is empty. */
void group_tree_set (GroupTree *self, SmapTable *records, GPtrArray *levels);

/* The records of the selected rows, or NULL if none is selected. @expression gets new text that is
 * true of just these records, or NULL where there is no short one. */
SmapRecordSet *group_tree_selected (GroupTree *self, char **expression);
