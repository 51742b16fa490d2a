/* The JSON that a page carries for its script. It never holds a `<`, so no text can end the element
 * that it stands in. scene.js reads the two compact notations. */
#pragma once

#include <smap.h>

typedef struct PageData PageData;

/* Opens the outermost object. */
PageData *page_data_new (void);
void page_data_free (PageData *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PageData, page_data_free)

/* Each takes the @key under which the value goes, or NULL within an array. */
void page_data_open_object (PageData *self, const char *key);
void page_data_close_object (PageData *self);
void page_data_open_array (PageData *self, const char *key);
void page_data_close_array (PageData *self);

/* NULL text and numbers that are not finite are null. */
void page_data_text (PageData *self, const char *key, const char *text);
void page_data_number (PageData *self, const char *key, double number);
void page_data_boolean (PageData *self, const char *key, gboolean truth);
void page_data_colour (PageData *self, const char *key, SmapColour colour);

/* The place of @text in the array "texts", where each is stored once; 0 for NULL. */
guint page_data_intern (PageData *self, const char *text);

/* Appends a whole number to a string of them, as source maps do: five bits a base-64 digit, the
 * lowest first, with the sign in the lowest bit. Small differences then take one character. */
void pack_number (GString *packed, gint64 number);

/* Adds "texts", closes the object and lends the JSON. */
const char *page_data_finish (PageData *self);
