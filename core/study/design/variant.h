/* One combination of a study's factors, as the workflow that `smap run` would make of it. */
#pragma once

#include "engine/plan.h"
#include "study.h"

typedef struct {
  guint combination; /* its place among all combinations, the last factor changing fastest */
  char *name;        /* "pca count=500" */
  char *folder;      /* the same, fit to be a file's name */
  GPtrArray *levels; /* for each factor, borrowed; NULL where the factor does not apply to it */
  Workflow *workflow;
  Plan *plan;
} Variant;

Variant *variant_new (const Study *study, Registry *registry, guint combination, GError **error);

/* The same with only the study's fixed changes: no step or parameter is varied. */
Variant *variant_new_unvaried (const Study *study, Registry *registry, guint combination,
                               GError **error);
void variant_free (Variant *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Variant, variant_free)

/* Every variant. A change applies to those that have its step and parameter; one that applies to
 * none is an error, unless it is of the sample and there is an input: that adds to @warnings. */
GPtrArray *variants_of (const Study *study, Registry *registry, GPtrArray *warnings,
                        GError **error);

/* How far the combination moves on for each level of that factor. */
guint variant_stride (const Study *study, guint factor);
