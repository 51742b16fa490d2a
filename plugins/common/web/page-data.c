#include "page-data.h"

#include <yajl/yajl_gen.h>

struct PageData {
  yajl_gen generator;
  GString *json;
  GPtrArray *texts;
  GHashTable *places; /* of the texts */
};

static void
append_guarded (void *json, const char *text, size_t length)
{
  for (const char *angle; (angle = memchr (text, '<', length));) {
    g_string_append (g_string_append_len (json, text, angle - text), "\\u003c");
    length -= angle + 1 - text;
    text = angle + 1;
  }
  g_string_append_len (json, text, (gssize) length);
}

PageData *
page_data_new (void)
{
  PageData *self = g_new (PageData, 1);
  *self = (PageData){ yajl_gen_alloc (NULL), g_string_new (NULL),
                      g_ptr_array_new_with_free_func (g_free),
                      g_hash_table_new (g_str_hash, g_str_equal) };
  yajl_gen_config (self->generator, yajl_gen_print_callback, append_guarded, self->json);
  g_ptr_array_add (self->texts, g_strdup (""));
  yajl_gen_map_open (self->generator);
  return self;
}

void
page_data_free (PageData *self)
{
  yajl_gen_free (self->generator);
  g_string_free (self->json, TRUE);
  g_hash_table_unref (self->places);
  g_ptr_array_unref (self->texts);
  g_free (self);
}

static yajl_gen
after_key (PageData *self, const char *key)
{
  if (key)
    yajl_gen_string (self->generator, (const guchar *) key, strlen (key));
  return self->generator;
}

void
page_data_open_object (PageData *self, const char *key)
{
  yajl_gen_map_open (after_key (self, key));
}

void
page_data_close_object (PageData *self)
{
  yajl_gen_map_close (self->generator);
}

void
page_data_open_array (PageData *self, const char *key)
{
  yajl_gen_array_open (after_key (self, key));
}

void
page_data_close_array (PageData *self)
{
  yajl_gen_array_close (self->generator);
}

void
page_data_text (PageData *self, const char *key, const char *text)
{
  if (text)
    yajl_gen_string (after_key (self, key), (const guchar *) text, strlen (text));
  else
    yajl_gen_null (after_key (self, key));
}

void
page_data_number (PageData *self, const char *key, double number)
{
  char buffer[SMAP_NUMBER_SIZE];
  yajl_gen generator = after_key (self, key);
  if (!isfinite (number))
    yajl_gen_null (generator);
  else if (fabs (number) < 1e15 && number == floor (number))
    yajl_gen_integer (generator, (long long) number);
  else
    yajl_gen_number (generator, buffer, strlen (smap_format_number (buffer, number)));
}

void
page_data_boolean (PageData *self, const char *key, gboolean truth)
{
  yajl_gen_bool (after_key (self, key), truth);
}

void
page_data_colour (PageData *self, const char *key, SmapColour colour)
{
  char text[10] = "";
  if (colour & 0xff)
    g_snprintf (text, sizeof text, "#%08x", colour);
  page_data_text (self, key, text);
}

guint
page_data_intern (PageData *self, const char *text)
{
  if (!text || !*text)
    return 0;
  guint place = GPOINTER_TO_UINT (g_hash_table_lookup (self->places, text));
  if (place == 0) {
    place = self->texts->len;
    g_ptr_array_add (self->texts, g_strdup (text));
    g_hash_table_insert (self->places, self->texts->pdata[place], GUINT_TO_POINTER (place));
  }
  return place;
}

void
pack_number (GString *packed, gint64 number)
{
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  guint64 rest = (guint64) ABS (number) << 1 | (number < 0);
  for (; rest >= 32; rest >>= 5)
    g_string_append_c (packed, digits[32 | (rest & 31)]);
  g_string_append_c (packed, digits[rest]);
}

const char *
page_data_finish (PageData *self)
{
  page_data_open_array (self, "texts");
  for (guint i = 0; i < self->texts->len; i++)
    page_data_text (self, NULL, self->texts->pdata[i]);
  page_data_close_array (self);
  page_data_close_object (self);
  return self->json->str;
}
