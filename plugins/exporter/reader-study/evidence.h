/* The sizes of the largest clusters and the links between them, from which true answers come.
 * Withheld items count for nothing. */
#pragma once

#include "questions.h"

/* An answer must hold for the whole network, and for the part of it that a reader can see. */
typedef enum {
  ALL_LINKS,
  DRAWN_LINKS,
  N_SCOPES
} Scope;

typedef struct {
  double weight, count;
} Bond;

typedef struct {
  guint n_clusters, n_items;
  const guint *membership;
  double sizes[MOST_ASKED_CLUSTERS];
  Bond bonds[N_SCOPES][MOST_ASKED_CLUSTERS][MOST_ASKED_CLUSTERS];
  Bond (*reach)[N_SCOPES][MOST_ASKED_CLUSTERS]; /* of each item into each cluster */
} Evidence;

Evidence *evidence_new (const Quiz *quiz);
void evidence_free (Evidence *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Evidence, evidence_free)

/* Every question of this task that is no near tie, as Question with the true answer first. */
GArray *evidence_questions (const Evidence *self, Quiz *quiz, Task task);
