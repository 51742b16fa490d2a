/* What a tile stands for: a node of the hierarchy, or a bundle of a node's small children.
 *
 * A bundle's id says who is in it, whatever the page or the filter: "MPS/#12-90,15" is the 12th to
 * the 90th largest children of MPS, by their size over all records, except the 15th. */
#pragma once

#include "common/hierarchy/colouring.h"

typedef struct {
  guint node;
  guint begin, end;   /* a bundle's ranks, from 0; both 0 for the node itself */
  GArray *exceptions; /* of rising ranks; NULL for none */
} Subject;

void subject_clear (Subject *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Subject, subject_clear)

static inline gboolean
subject_is_bundle (const Subject *self)
{
  return self->end > 0;
}

/* Each node's children by their size over all records, sorted when they are first asked for. */
typedef struct Ranking Ranking;

/* The job owns it. */
Ranking *ranking_get (Hierarchy *hierarchy, SmapJob *job);

/* A child or a bundle's member. */
typedef struct {
  guint node, rank;
  double size; /* in the view */
} Member;

/* A new array of those members that have a size in @tally, by rank. */
GArray *subject_members (const Subject *self, Ranking *ranking, const Tally *tally);
double members_size (const GArray *members);

/* The selected part of that size. */
double members_selected (const GArray *members, const Tally *tally);

/* New text. @node_id is the id of its node. */
char *subject_bundle_id (const Subject *self, const char *node_id);

/* FALSE if there is no such node or bundle. */
gboolean subject_find (Subject *self, Ranking *ranking, const char *id);

/* Every record behind it, whatever is filtered. */
SmapRecordSet *subject_locate (const Subject *self, Ranking *ranking);
