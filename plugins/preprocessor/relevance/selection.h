#pragma once

#include <smap.h>

typedef struct {
  guint count;
  double discount;
  double reserve;
} Selection;

/* Keeps @selection->count of @candidates, a longer array of Candidate with their scores.
 * @presence is records by candidates. */
gboolean select_terms (GArray *candidates, SmapMatrix *presence, const Selection *selection,
                       SmapJob *job, GError **error);
