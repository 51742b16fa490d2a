#include "lock.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

gboolean
lock_take (Lock *self, const char *path, gboolean wait)
{
  lock_release (self);
  int access = g_file_test (path, G_FILE_TEST_IS_DIR) ? O_RDONLY : O_RDWR | O_CREAT;
  self->descriptor = g_open (path, access | O_CLOEXEC, 0666) + 1;
  while (self->descriptor && flock (self->descriptor - 1, LOCK_EX | (wait ? 0 : LOCK_NB)) != 0)
    if (errno != EINTR)
      return errno != EWOULDBLOCK;
  return TRUE;
}

void
lock_release (Lock *self)
{
  if (self->descriptor)
    g_close (self->descriptor - 1, NULL);
  self->descriptor = 0;
}
