#pragma once

#include "smap.h"

/* The other half of SMAP_DECLARE_SHARED. Allocate with g_atomic_rc_box_new0; @clear frees the
 * members. Both ref and unref accept NULL, because most parts of a dataset are optional. */
// NOLINTBEGIN(bugprone-macro-parentheses): a type name cannot stand in parentheses
#define SMAP_DEFINE_SHARED(Type, prefix, clear)                                                    \
  Type *prefix##_ref (Type *self)                                                                  \
  {                                                                                                \
    return self ? (Type *) (g_atomic_rc_box_acquire) (self) : NULL;                                \
  }                                                                                                \
  static void prefix##_finalize (gpointer self)                                                    \
  {                                                                                                \
    clear (self);                                                                                  \
  }                                                                                                \
  void prefix##_unref (Type *self)                                                                 \
  {                                                                                                \
    if (self)                                                                                      \
      g_atomic_rc_box_release_full (self, prefix##_finalize);                                      \
  }                                                                                                \
  G_DEFINE_BOXED_TYPE (Type, prefix, prefix##_ref, prefix##_unref)
// NOLINTEND(bugprone-macro-parentheses)
