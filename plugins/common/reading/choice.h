/* For a loader that hands a file on to another. */
#pragma once

#include <smap.h>

/* The loader that is surest of @source (which may be NULL), or NULL if none knows it. Borrowed. */
SmapLoader *choose_loader (SmapSource *source, SmapJob *job);
