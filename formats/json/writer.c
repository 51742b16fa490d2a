#include "writer.h"

static void
collect (void *text, const char *bytes, size_t length)
{
  g_string_append_len (text, bytes, (gssize) length);
}

static void
collect_guarded (void *text, const char *bytes, size_t length)
{
  for (const char *angle; (angle = memchr (bytes, '<', length));) {
    g_string_append (g_string_append_len (text, bytes, angle - bytes), "\\u003c");
    length -= angle + 1 - bytes;
    bytes = angle + 1;
  }
  collect (text, bytes, length);
}

yajl_gen
json_begin (GString *text, gboolean in_page)
{
  yajl_gen json = yajl_gen_alloc (NULL);
  yajl_gen_config (json, yajl_gen_print_callback, in_page ? collect_guarded : collect, text);
  yajl_gen_map_open (json);
  return json;
}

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
json_digits (yajl_gen json, const char *key, const char *digits)
{
  yajl_gen_number (after_key (json, key), digits, strlen (digits));
}

void
json_number (yajl_gen json, const char *key, double number)
{
  char text[SMAP_NUMBER_SIZE];
  if (isfinite (number))
    json_digits (json, key, smap_format_number (text, number));
  else
    json_text (json, key, NULL);
}

void
json_rounded (yajl_gen json, const char *key, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  if (fabs (number) < 1e5)
    json_digits (json, key, g_ascii_formatd (text, sizeof text, "%.6g", number));
  else
    json_number (json, key, number);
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
