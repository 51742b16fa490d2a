#pragma once

#include <glib.h>

/* Union-find: the member that stands for @member's group. It shortens the path as it goes. */
static inline guint
root_of (guint *parents, guint member)
{
  while (parents[member] != member)
    member = parents[member] = parents[parents[member]];
  return member;
}
