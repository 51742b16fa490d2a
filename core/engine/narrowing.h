/* Works out which records a view state shows, selects and finds. What has not changed since the
 * last state is not worked out again. */
#pragma once

#include "view-state.h"

typedef struct Narrowing Narrowing;

/* Each is NULL where the state says nothing. */
typedef struct {
  SmapRecordSet *shown, *selection;
  SmapColumn *scores;
} Narrowed;

void narrowed_clear (Narrowed *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Narrowed, narrowed_clear)

Narrowing *narrowing_new (SmapTable *records);
void narrowing_free (Narrowing *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Narrowing, narrowing_free)

/* Replaces what @result holds. */
gboolean narrowing_apply (Narrowing *self, const ViewState *state, Narrowed *result,
                          GCancellable *cancellable, GError **error);

/* Fails if the state names a column that @records lack, at no cost in their number. */
gboolean narrowing_check (SmapTable *records, const ViewState *state, GError **error);

/* In words for a caption, as new text; NULL where the state says nothing. */
char *narrowing_describe_shown (const ViewState *state);
char *narrowing_describe_selection (const ViewState *state);
