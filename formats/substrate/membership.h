/* Applies a substrate's rules to the nodes. */
#pragma once

#include "substrate.h"

#define NO_REGION G_MAXUINT

typedef struct {
  guint *regions; /* for each node, the first region whose rule it meets, or NO_REGION */
  SmapRecordSet *in_none, *in_several;
} Membership;

/* Fails if the substrate does not fit the data, and names each attribute that is missing. */
Membership *membership_new (const Substrate *substrate, SmapTable *attributes, GError **error);
void membership_free (Membership *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Membership, membership_free)

/* Puts the file, line and label of @region, which may be NULL, before the message. */
void substrate_blame (const Substrate *substrate, const Region *region, GError **error);
