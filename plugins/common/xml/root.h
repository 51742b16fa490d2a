#pragma once

#include <glib.h>

/* Whether @text begins with a start tag of this name, with any namespace prefix. */
gboolean xml_starts_element (const char *text, const char *name);
