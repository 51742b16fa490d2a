#include "json.h"

#include <math.h>

static yajl_gen
after_key (yajl_gen json, const char *key)
{
  if (key)
    yajl_gen_string (json, (const guchar *) key, strlen (key));
  return json;
}

void
json_open (yajl_gen json, const char *key, char bracket)
{
  (bracket == '{' ? yajl_gen_map_open : yajl_gen_array_open) (after_key (json, key));
}

void
json_close (yajl_gen json, char bracket)
{
  (bracket == '}' ? yajl_gen_map_close : yajl_gen_array_close) (json);
}

void
json_text (yajl_gen json, const char *key, const char *text)
{
  g_autofree char *valid = text ? g_utf8_make_valid (text, -1) : NULL;
  if (valid)
    yajl_gen_string (after_key (json, key), (const guchar *) valid, strlen (valid));
  else
    yajl_gen_null (after_key (json, key));
}

void
json_number (yajl_gen json, const char *key, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd (text, sizeof text, fabs (number) < 1e5 ? "%.6g" : "%.15g", number);
  if (isfinite (number))
    yajl_gen_number (after_key (json, key), text, strlen (text));
  else
    json_text (json, key, NULL);
}

void
json_truth (yajl_gen json, const char *key, gboolean truth)
{
  yajl_gen_bool (after_key (json, key), truth);
}

void
json_texts (yajl_gen json, const char *key, char *const *texts)
{
  json_open (json, key, '[');
  for (; texts && *texts; texts++)
    json_text (json, NULL, *texts);
  json_close (json, ']');
}
