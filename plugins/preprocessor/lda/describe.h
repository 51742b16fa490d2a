#pragma once

#include "gibbs.h"

/* Topics by records: the share of each record's tokens that each topic has. */
SmapMatrix *topic_shares (const Topics *topics);

/* A row a topic: id, label, weight (the sum of its shares), top_words, top_documents (their ids)
 * and, if the records have titles, top_titles. */
SmapTable *describe_topics (const Topics *topics, SmapMatrix *shares, SmapTerms *terms,
                            SmapTable *records);
