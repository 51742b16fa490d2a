#pragma once

#include <gio/gio.h>

/* The bytes of @base, which another thread reads a little ahead of their use. An error comes after
 * the bytes that were read before it. @base must never wait for long, as a pipe may. Once the
 * result is closed, @base is read no more. */
GInputStream *read_ahead (GInputStream *base);
