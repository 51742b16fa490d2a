/* The private files of a study: a run of numbers, blocks and texts that are read back in the order
 * in which they were put. A file has a version and a checksum, and appears whole or not at all. */
#pragma once

#include <smap.h>

/* Raise it when anything that is stored changes its form. */
#define PACKED_VERSION 1

void packed_put_number (GString *bytes, double number);
void packed_put_block (GString *bytes, const void *block, gsize length);

/* Either may be NULL. */
void packed_put_text (GString *bytes, const char *text);
void packed_put_texts (GString *bytes, char *const *texts);

char *packed_digest (const GString *bytes);

/* Appends the checksum to @bytes as it writes them. */
gboolean packed_save (GString *bytes, const char *path, GError **error);

typedef struct Packed Packed;

/* NULL if the file is missing, damaged or of another version. */
Packed *packed_open (const char *path);
void packed_close (Packed *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Packed, packed_close)

/* Blocks and single texts are borrowed. A block is aligned for doubles. @length may be NULL. */
double packed_next_number (Packed *self);
const void *packed_next_block (Packed *self, gsize *length);
const char *packed_next_text (Packed *self);
char **packed_next_texts (Packed *self);
