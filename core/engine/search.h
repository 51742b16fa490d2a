/* Ranked search of all the text of a table: SQLite's FTS5, with Porter's stemmer and BM25. */
#pragma once

#include <smap.h>

typedef struct SearchIndex SearchIndex;

SearchIndex *search_index_new (SmapTable *records, GCancellable *cancellable, GError **error);
void search_index_free (SearchIndex *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SearchIndex, search_index_free)

/* Each gives a score for each record, from 0 (no match) to 1 (the best). */

/* A record matches if it has all the @words. Quotes make a phrase, and a final * a prefix; nothing
 * else in them is syntax. */
SmapColumn *search_words (SearchIndex *self, const char *words, GError **error);

/* The records that share most of the rarer words of the one with that id. */
SmapColumn *search_related (SearchIndex *self, const char *id, GError **error);
