/* For the steps that drop, rename and merge terms. */
#pragma once

#include <smap.h>

/* Changes @key and @label, which start as the term's own, or returns FALSE to drop the term. */
typedef gboolean (*TermRewriter) (guint term, GString *key, GString *label, gpointer user_data);

/* Terms that end with the same key become one, with the label of the most frequent. Fails if no
 * term is left. */
SmapTerms *rewrite_terms (SmapTerms *terms, TermRewriter rewrite, gpointer user_data, SmapJob *job,
                          GError **error);
