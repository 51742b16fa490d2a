#pragma once

#include "smap.h"

/* The encoding of the text that has been read so far, such as "UTF-8" or "Windows-1252". NULL if
 * the file is not text. */
const char *source_encoding (SmapSource *self);

/* Whether the text is in a code page that neither the file nor the user named. */
gboolean source_encoding_is_guessed (SmapSource *self);
