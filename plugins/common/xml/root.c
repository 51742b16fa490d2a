#include "root.h"

#include <string.h>

#include "reader.h"

#define MAX_NAME 200

gboolean
xml_starts_element (const char *text, const char *name)
{
  if (*text != '<')
    return FALSE;
  const char *start = text + 1, *end = start;
  for (; end - text < MAX_NAME && !strchr (" \t\n/><", *end); end++)
    if (*end == ':')
      start = end + 1;
  return text[1] != '!' && (gsize) (end - start) == strlen (name) &&
         strncmp (start, name, end - start) == 0;
}

gboolean
xml_has_root (SmapSource *source, const char *name)
{
  const char *text = source ? smap_source_head (source) : NULL;
  if (!text || text[strspn (text, " \t\n")] != '<')
    return FALSE;
  while (text && (text = strchr (text, '<'))) {
    if (g_str_has_prefix (text, "<!--"))
      text = strstr (text, "-->");
    else if (text[1] == '?' || text[1] == '!')
      text += 1 + strcspn (text + 1, "\"<");
    else
      return xml_starts_element (text, name);
    /* A declaration may hold tags within its quotes. */
    while (text && *text == '"' && (text = strchr (text + 1, '"')))
      text += 1 + strcspn (text + 1, "\"<");
  }
  return FALSE;
}
