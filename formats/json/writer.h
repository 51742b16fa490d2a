/* Writes JSON. Each function takes the key under which its value goes, or NULL within a list. */
#pragma once

#include <smap.h>
#include <yajl/yajl_gen.h>

/* Opens the outermost object, which grows in @text. Free it with yajl_gen_free(). @in_page escapes
 * each `<`, so that no text can end the element that holds it. */
yajl_gen json_begin (GString *text, gboolean in_page);

/* @bracket is '{' or '[', and to close '}' or ']'. */
void json_open (yajl_gen json, const char *key, char bracket);
void json_close (yajl_gen json, char bracket);

/* NULL and numbers that are not finite are null. A rounded number keeps six digits. */
void json_text (yajl_gen json, const char *key, const char *text);
void json_number (yajl_gen json, const char *key, double number);
void json_rounded (yajl_gen json, const char *key, double number);
void json_digits (yajl_gen json, const char *key, const char *digits);
void json_truth (yajl_gen json, const char *key, gboolean truth);
void json_texts (yajl_gen json, const char *key, char *const *texts);
