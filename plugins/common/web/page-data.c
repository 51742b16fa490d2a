#include "page-data.h"

#include "json/writer.h"

struct PageData {
  yajl_gen generator;
  GString *json;
  GPtrArray *texts;
  GHashTable *places; /* of the texts */
};

PageData *
page_data_new (void)
{
  PageData *self = g_new (PageData, 1);
  GString *json = g_string_new (NULL);
  *self = (PageData){ json_begin (json, TRUE), json, g_ptr_array_new_with_free_func (g_free),
                      g_hash_table_new (g_str_hash, g_str_equal) };
  g_ptr_array_add (self->texts, g_strdup (""));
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

void
page_data_open_object (PageData *self, const char *key)
{
  json_open (self->generator, key, '{');
}

void
page_data_close_object (PageData *self)
{
  json_close (self->generator, '}');
}

void
page_data_open_array (PageData *self, const char *key)
{
  json_open (self->generator, key, '[');
}

void
page_data_close_array (PageData *self)
{
  json_close (self->generator, ']');
}

void
page_data_text (PageData *self, const char *key, const char *text)
{
  json_text (self->generator, key, text);
}

void
page_data_number (PageData *self, const char *key, double number)
{
  json_number (self->generator, key, number);
}

void
page_data_boolean (PageData *self, const char *key, gboolean truth)
{
  json_truth (self->generator, key, truth);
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
