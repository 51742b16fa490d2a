#pragma once

#include <glib-object.h>

/* Declares an opaque, reference-counted type that works with g_autoptr. */
// NOLINTBEGIN(bugprone-macro-parentheses): a type name cannot stand in parentheses
#define SMAP_DECLARE_SHARED(Type, prefix)                                                          \
  typedef struct _##Type Type;                                                                     \
  GType prefix##_get_type (void);                                                                  \
  Type *prefix##_ref (Type *self);                                                                 \
  void prefix##_unref (Type *self);                                                                \
  G_DEFINE_AUTOPTR_CLEANUP_FUNC (Type, prefix##_unref)
// NOLINTEND(bugprone-macro-parentheses)
