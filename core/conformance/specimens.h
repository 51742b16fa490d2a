/* The datasets on which plugins are tried. */
#pragma once

#include "engine/registry.h"

typedef struct {
  GPtrArray *whole; /* what each workflow of the conformance folder makes */
  GPtrArray *tiny;  /* 0 to 3 records and items, with every part */
  char *table;      /* a file for a parameter that needs one */
} Specimens;

Specimens *specimens_new (Registry *registry, GError **error);
void specimens_free (Specimens *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Specimens, specimens_free)
