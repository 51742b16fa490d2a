/* Streams that take the wrapping off an input: gzip and the like, zip and tar. */
#pragma once

#include <smap.h>

/* Shared by everything that is unpacked from one file, which it guards against bombs. A gzip
 * file is unpacked on a thread of its own. */
typedef struct {
  const char *name;
  const char *path; /* NULL for standard input */
  SmapJob *job;
  _Atomic guint64 n_read;     /* of the file itself */
  _Atomic guint64 n_unpacked; /* at all levels */
  _Atomic gboolean failed;    /* a stream did, so nothing after it can be read */
} Intake;

typedef enum {
  WRAPPING_NONE,
  WRAPPING_GZIP,
  WRAPPING_OTHER_COMPRESSION,
  WRAPPING_ZIP,
  WRAPPING_TAR,
} Wrapping;

Wrapping wrapping_of (SmapSource *source);

/* Counts what is read from @file, which may be a pipe. */
GInputStream *intake_open (Intake *intake, GInputStream *file);

/* What a gzip file holds. */
GInputStream *intake_gunzip (Intake *intake, SmapSource *source);

typedef struct Bundle Bundle;

/* Other compression is an archive of one member. With @path, a zip is read by its directory, which
 * is surer than reading it front to back. */
Bundle *bundle_open (Intake *intake, SmapSource *source, const char *path, GError **error);
void bundle_close (Bundle *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bundle, bundle_close)

/* Moves to the next file. At the end it succeeds, and sets @member to NULL. */
gboolean bundle_next (Bundle *self, const char **member, GError **error);
GInputStream *bundle_member_stream (Bundle *self);
