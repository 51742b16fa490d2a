#pragma once

#include <glib.h>
#include <string.h>

/* Whether CSV holds this text with one more apostrophe in front. Text that is already guarded is
 * guarded again, so that taking one apostrophe off always gives the text back. A line feed counts
 * because the reader makes one of every carriage return. */
static inline gboolean
needs_formula_guard (const char *text)
{
  while (*text == '\'')
    text++;
  return *text != '\0' && strchr ("=+-@\t\r\n", *text);
}
