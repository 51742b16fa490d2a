/* Unsaved work, kept on the disk so that it survives a crash. Its window holds a lock beside it,
 * which the system lets go however the program ends: work with no lock is an orphan. */
#pragma once

#include "opening.h"

typedef struct Recovery Recovery;

/* For one window. It touches no file until it keeps something. */
Recovery *recovery_new (void);

/* Takes the lock of the latest orphan, and gives its work. NULL if there is none. One that cannot
 * be read is named on the console and left alone. */
Recovery *recovery_adopt (Opening **work);

/* Lets the lock go. What was kept and not discarded becomes an orphan. */
void recovery_free (Recovery *self);

gboolean recovery_keep (Recovery *self, const Opening *work, GError **error);
void recovery_discard (Recovery *self);
