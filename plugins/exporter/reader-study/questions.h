/* The questions of a study, with their true answers. A participant meets each condition with
 * another set of them, so that none is asked twice. */
#pragma once

#include "placement.h"
#include "protocol.h"

#define MOST_OPTIONS 4

/* An answer to choose: an item, a cluster or a pair of clusters. */
typedef struct {
  guint item, n_clusters, clusters[2];
  double measure; /* of which the true answer has most */
} Option;

typedef struct {
  Task task;
  guint set;
  guint item;       /* that `seen`, `where` and `find` ask about */
  guint between[2]; /* the clusters of `gateway` */
  guint n_options, truth;
  Option options[MOST_OPTIONS];
  double lead; /* the true answer's measure over its nearest rival's */
} Question;

typedef struct {
  SmapDataset *data;
  SmapJob *job;
  const Protocol *protocol;
  GPtrArray *placements;
  guint n_sets;
  double least_lead;
  SmapRandom random;
  gboolean *withheld; /* for each item: kept off the map, for `seen` to ask about */
  gboolean *asked;    /* for each item: a question has it as its subject or its answer */
  GArray *questions;
} Quiz;

/* Withholds items, so it comes before the placements are drawn. */
void quiz_ask_about_items (Quiz *self);
void quiz_ask_about_clusters (Quiz *self);

/* How many questions each set gets if so many are @available. Warns if that is too few. */
guint quiz_allot (const Quiz *self, Task task, guint available);

/* Writes "questions" into the page, and the key to them as a file. */
void quiz_write (const Quiz *self, PageData *page);
gboolean quiz_write_key (const Quiz *self, const char *study, GError **error);
