/* What the files that outlast a launch have in common. Each is XML whose root carries a version.
 * Several windows, in several processes, may use one at a time. */
#pragma once

#include "engine/lock.h"
#include "xml/xml-file.h"

/* Where the file or folder of that name is kept for this user, as new text. */
char *stored_path (const char *name);

/* Refuses another root and a newer version. A file that does not exist is an empty one if
 * @may_be_absent. */
xmlDoc *stored_read (const char *path, const char *root, guint newest, gboolean may_be_absent,
                     GError **error);

/* The file is replaced whole or not at all. Its folder is made if need be. */
gboolean stored_write (xmlDoc *document, const char *path, GError **error);
gboolean stored_write_bytes (const void *bytes, gsize length, const char *path, GError **error);

/* Keeps other writers of @path waiting, from before it is read until it has been written. */
Lock stored_lock (const char *path);

/* New text that changes when the file or folder does. */
char *stored_stamp (const char *path);

/* Gives a file that cannot be read a name that no other has, which it returns as new text. */
char *stored_set_aside (const char *path, GError **error);

/* Each fails with the file and the line. */

gboolean stored_expect (const xmlNode *node, const char *element, GError **error);

/* An attribute that must be there. It is borrowed. */
const char *stored_text (const xmlNode *node, const char *name, GError **error);

/* These leave @value alone where the attribute is absent. A number may not be negative, and a time
 * is in seconds since 1970. */
gboolean stored_number (const xmlNode *node, const char *name, double *value, GError **error);
gboolean stored_time (const xmlNode *node, const char *name, double *value, GError **error);

void stored_set_time (xmlNode *node, const char *name, double value);

/* In whole seconds since 1970. */
double time_now (void);
