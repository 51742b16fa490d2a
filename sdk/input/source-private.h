#pragma once

#include "smap.h"

/* Whether the text is in a code page that neither the file nor the user named. */
gboolean source_encoding_is_guessed (SmapSource *self);
