/* What latent Dirichlet allocation learnt, as a SmapModel of the kind "lda":
 *
 *   vocabulary   table: the `key` of each term
 *   counts       matrix, topics by terms: how many uses of the term were given to the topic
 *   priors       table of one row: `alpha`, for each topic in a record, and `beta`, for each term
 *                in a topic
 */
#pragma once

#include <smap.h>

#define TOPIC_MODEL_KIND "lda"

typedef struct {
  double alpha, beta;
} TopicPriors;

SmapModel *topic_model_new (SmapColumn *keys, SmapMatrix *counts, TopicPriors priors);

/* Records by topics: the topic shares of records that the model may never have seen. Terms are
 * matched by key. A row adds up to 1, or is empty if the model knows none of the record's terms. */
SmapMatrix *topic_model_infer (SmapModel *model, SmapTerms *terms, SmapJob *job, GError **error);
