/* For the steps that read terms from a file of the user's. */
#pragma once

#include <smap.h>

SmapSource *open_term_file (const char *path, GError **error);

/* Finds a dataset's terms by the way a user writes them: in any case, with or without hyphens and
 * spaces, by key or by label, and a noun phrase in the plural too. */
typedef struct TermFinder TermFinder;

TermFinder *term_finder_new (SmapDataset *data);
void term_finder_free (TermFinder *finder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TermFinder, term_finder_free)

/* G_MAXUINT if the dataset has no such term. */
guint term_finder_find (TermFinder *finder, const char *text);
