/* One step of the collapsed Gibbs sampler: a new topic for each of a list of words. */
#pragma once

#include "common/embedding/lanes.h"
#include "common/topics/topic-model.h"

#define TOKENS_AHEAD 12

/* One use of a term in a record. */
typedef struct {
  guint record, term, topic;
} Token;

/* How many tokens each topic has. A row is @width long, a multiple of LANES, of which the first
 * @n_topics are used. Counts are floats so that a row can be weighed as it lies. */
typedef struct {
  guint n_topics, width, n_terms;
  TopicPriors priors;
  float *in_record, *of_term; /* a row for each record, and for each term */
} TopicCounts;

/* Draws each token's topic anew, and keeps @counts and each topic's size up to date. At least
 * TOKENS_AHEAD more must follow @tokens, to be fetched ahead. */
void draw_topics (Token *tokens, gsize n_tokens, const TopicCounts *counts, gint64 *topic_sizes,
                  SmapRandom random);
