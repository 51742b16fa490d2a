#pragma once

#include "common/network-reading/draft.h"
#include "common/reading/table-options.h"

/* An item needs an id or a label, and without the one takes the other. */
Node *add_item (Draft *draft, const char *id, const char *label, guint line);

/* Sets what a map file has under @heading: "label", "y", "weight<Links>", "score<Avg. year>". */
void set_item_field (Node *item, const char *heading, const char *text);

/* Once all its fields are set, lets one of the item's @weights (names, ended by NULL) be `weight`.
 */
void choose_item_weight (Node *item, const char *const *weights);

/* The NAME of "KIND<NAME>" as new text; NULL if @heading is not of that @kind. */
char *name_within (const char *heading, const char *kind);

gboolean is_map_file (SmapSource *source);
gboolean read_map_file (SmapSource *source, SmapSink *sink, const TableOptions *options,
                        SmapJob *job, GError **error);

gboolean is_json_file (SmapSource *source);
gboolean read_json_file (SmapSource *source, SmapSink *sink, SmapJob *job, GError **error);
