/* A stored choice goes by its name, so that the order of the choices is free to change. @choices is
 * as in SmapParam: "ward|average|complete". */
#pragma once

#include <smap.h>

/* As new text. */
static inline char *
choice_name (const char *choices, guint choice)
{
  g_auto (GStrv) names = g_strsplit (choices, "|", -1);
  return g_strdup (names[choice]);
}

/* -1 if there is no such choice. @name may be NULL. */
static inline int
choice_named (const char *choices, const char *name)
{
  g_auto (GStrv) names = g_strsplit (choices, "|", -1);
  for (int i = 0; names[i]; i++)
    if (g_strcmp0 (names[i], name) == 0)
      return i;
  return -1;
}
