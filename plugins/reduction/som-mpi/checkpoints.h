/* The matches of each finished round, one file a round. They are all that batch training carries
 * from one epoch to the next, so the codebook is made again from them. */
#pragma once

#include "common/som/som.h"

/* NULL if the file is absent or damaged. */
GBytes *checkpoint_read (const char *folder, guint round);
gboolean checkpoint_write (const char *folder, guint round, const SomMatch *matches,
                           guint n_matches, GError **error);
void checkpoints_remove (const char *folder);
