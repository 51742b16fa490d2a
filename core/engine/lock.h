/* A lock between processes, which ends with the process that holds it. */
#pragma once

#include <glib.h>

typedef struct {
  int descriptor; /* plus one, so that a lock that is all zero is not held */
} Lock;

/* @path is a folder, or a file that is made if need be. Without @wait, FALSE if another process
 * holds it. A file system that has no locks grants them all: work may then be done twice, but no
 * file is harmed. */
gboolean lock_take (Lock *self, const char *path, gboolean wait);
void lock_release (Lock *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Lock, lock_release)
