/* The names that a user gave to topics, in a table with the columns `id` and `label`. A result's
 * own items.csv, edited, is such a table. */
#pragma once

#include <smap.h>

/* A name, or NULL, for each of @n_topics. */
GPtrArray *read_topic_names (const char *path, guint n_topics, SmapJob *job, GError **error);

/* Puts @names in place of the labels of @table. */
void apply_topic_names (SmapTable *table, const GPtrArray *names, SmapJob *job);
