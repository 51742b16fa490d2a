#pragma once

#include <smap.h>

/* If the network, which has one link fewer than nodes, is a tree: each node's parent, the root
 * being its own. Else NULL. The root is the node from which or to which all links lead, else the
 * first. */
guint *find_tree_parents (SmapNetwork *network);
