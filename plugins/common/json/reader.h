/* Reads JSON one record at a time. A damaged record is reported through the job, and reading
 * resumes at the next one. */
#pragma once

#include "common/tree/element.h"
#include "smap.h"

typedef struct JsonReader JsonReader;

/* Records are the objects at any of these @paths, such as "results" or "network/items", alone or in
 * arrays; each has the path's last key as its name. An object at the top of the file, or in an
 * array there, is itself a record unless it holds one of the paths. So one reader takes an API's
 * page, several pages, an array, a single record and JSON Lines.
 *
 * @paths ends with NULL and must outlive the reader; it may be NULL. */
JsonReader *json_reader_open (SmapSource *source, const char *const *paths, SmapJob *job);
void json_reader_free (JsonReader *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (JsonReader, json_reader_free)

/* Sets @record, which lives until the next call, or to NULL after the last. Returns FALSE if the
 * file cannot be read or passes a limit, or the user cancelled. */
gboolean json_reader_next (JsonReader *self, Element **record, GError **error);

/* For a probe: whether the file begins as an object or an array of them, and its head has this
 * key. @source may be NULL, and @key too. */
gboolean json_has_key (SmapSource *source, const char *key);
