/* The private files of a study: a run of numbers, blocks and texts that are read back in the order
 * in which they were put. A file has a version and a checksum, and appears whole or not at all. */
#pragma once

#include <smap.h>

/* Raise it when anything that is stored changes its form. */
#define STORED_VERSION 1

void stored_put_number (GString *bytes, double number);
void stored_put_block (GString *bytes, const void *block, gsize length);

/* Either may be NULL. */
void stored_put_text (GString *bytes, const char *text);
void stored_put_texts (GString *bytes, char *const *texts);

char *stored_digest (const GString *bytes);

/* Appends the checksum to @bytes as it writes them. */
gboolean stored_save (GString *bytes, const char *path, GError **error);

typedef struct Stored Stored;

/* NULL if the file is missing, damaged or of another version. */
Stored *stored_open (const char *path);
void stored_close (Stored *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Stored, stored_close)

/* Blocks and single texts are borrowed. A block is aligned for doubles. @length may be NULL. */
double stored_next_number (Stored *self);
const void *stored_next_block (Stored *self, gsize *length);
const char *stored_next_text (Stored *self);
char **stored_next_texts (Stored *self);
