/* Writes the data of report.html. Each function takes the key under which its value goes, or NULL
 * within a list. */
#pragma once

#include <glib.h>
#include <yajl/yajl_gen.h>

/* @bracket is '{' or '[', and to close '}' or ']'. */
void json_open (yajl_gen json, const char *key, char bracket);
void json_close (yajl_gen json, char bracket);

/* NULL and NaN are null. Numbers keep six digits. */
void json_text (yajl_gen json, const char *key, const char *text);
void json_number (yajl_gen json, const char *key, double number);
void json_truth (yajl_gen json, const char *key, gboolean truth);
void json_texts (yajl_gen json, const char *key, char *const *texts);
