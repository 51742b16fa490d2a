#pragma once

#include <smap.h>

typedef struct {
  SmapBox box;
  guint item;
} PlaneEntry;

/* Node 1 is the root, and node i has the children 2i and 2i + 1. */
typedef struct {
  SmapBox box;
  guint begin, end;
} PlaneNode;

/* Boxes sorted into nested groups, for searches by place. */
typedef struct {
  PlaneEntry *entries;
  PlaneNode *nodes;
  gsize n_nodes; /* not all are used */
} PlaneBoxTree;

/* @sizes may be NULL, for points. */
PlaneBoxTree *plane_box_tree_new (const SmapPoint *centres, const SmapSize *sizes, guint length);
void plane_box_tree_free (PlaneBoxTree *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlaneBoxTree, plane_box_tree_free)

#define PLANE_LEAF_SIZE 8

static inline gboolean
plane_node_is_leaf (const PlaneNode *node)
{
  return node->end - node->begin <= PLANE_LEAF_SIZE;
}
