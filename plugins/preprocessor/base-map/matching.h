/* The ways to find a record's place. Each returns records by items: how strongly each record
 * belongs to each, on any scale. A record that matches nowhere has an empty row. */
#pragma once

#include "base.h"

/* The dataset with terms of the kind that the base was made from. */
SmapDataset *with_terms_of_base (const Base *base, SmapDataset *data, SmapJob *job, GError **error);

/* How often a record uses each item's term. */
SmapMatrix *match_by_terms (const Base *base, SmapDataset *data);

/* Records by @phrases: how often the record's terms are that phrase, however it is spaced. With
 * @nested, so does a run of two words or more within a term. */
SmapMatrix *count_phrases (SmapTerms *terms, SmapColumn *phrases, gboolean nested);

/* How much a record's words are like those of each subdiscipline of the UCSD map. */
SmapMatrix *match_by_profile (const Base *base, SmapDataset *data, SmapJob *job, GError **error);

/* Through the saved topic model or self-organising map, else to the most similar documents. With
 * @one_item, a cell of the map gives only its most central item. */
gboolean base_has_model (const Base *base);
SmapMatrix *match_by_model (const Base *base, SmapDataset *data, gboolean one_item, SmapJob *job,
                            GError **error);

/* By the journals in @column. With no @table, they are looked for among the items' own names. */
SmapMatrix *match_by_journal (const Base *base, SmapColumn *column, const char *table, SmapJob *job,
                              GError **error);

/* With @same_title, the record's title must also be the item's label. */
SmapMatrix *match_by_id (const Base *base, SmapTable *records, gboolean same_title);

/* For each of @vectors, its product with the @most @examples that give the greatest, as far as
 * these reach the share @least of the best. */
SmapMatrix *most_similar (SmapMatrix *vectors, SmapMatrix *examples, guint most, double least,
                          SmapJob *job, GError **error);

/* Each row scaled to a sum of 1. With @one_item, the first of its greatest values takes all. */
SmapMatrix *as_shares (SmapMatrix *matches, gboolean one_item);
