#pragma once

#include <glib.h>

/* New text with HTML's character references ("&eacute;", "&#233;") decoded, once. Any other "&"
 * stands for itself. NULL gives NULL. */
char *decode_references (const char *text);
