#include "version.h"

/* 0 for what is no version. */
static guint64
parse (const char *stated)
{
  return stated && !stated[strspn (stated, G_CSET_DIGITS)] ? g_ascii_strtoull (stated, NULL, 10)
                                                           : 0;
}

gboolean
version_is_newer (const char *stated, guint newest)
{
  return parse (stated) > newest;
}

gboolean
version_check (const char *stated, guint newest, SmapError code, GError **error)
{
  if (!stated)
    smap_fail (error, code, "the file states no version; add version 1");
  else if (parse (stated) == 0)
    smap_fail (error, code, "'%s' is not a version; write a whole number, such as 1", stated);
  else if (version_is_newer (stated, newest))
    smap_fail (error, code,
               "the file is of version %s, and this Smap reads up to %u; use a newer Smap", stated,
               newest);
  else
    return TRUE;
  return FALSE;
}
