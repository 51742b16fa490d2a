#pragma once

#include "common/topics/topic-model.h"

/* How many tokens the last sample gave to each topic. Topics come by falling size, and those that
 * were left empty are gone. */
typedef struct {
  SmapMatrix *by_record; /* topics by records */
  SmapMatrix *by_term;   /* topics by terms */
} Topics;

void topics_clear (Topics *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Topics, topics_clear)

/* @counts is records by terms, with the commonest terms first. */
gboolean sample_topics (SmapMatrix *counts, guint n_topics, TopicPriors priors, guint iterations,
                        Topics *topics, SmapJob *job, GError **error);
