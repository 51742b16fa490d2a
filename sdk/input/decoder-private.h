/* Turns bytes in any encoding into UTF-8 with "\n" line ends, a block at a time. */
#pragma once

#include "smap.h"

typedef struct Decoder Decoder;

/* @encoding is NULL to guess it. Returns NULL if iconv does not know it. */
Decoder *decoder_new (const char *encoding);
void decoder_free (Decoder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Decoder, decoder_free)

/* Appends the text of the next block to @text. A character may span two blocks. */
void decoder_feed (Decoder *self, const char *bytes, gsize length, gboolean is_last, GString *text);

const char *decoder_encoding (const Decoder *self);

/* Whether that is what the file itself says. */
gboolean decoder_is_declared (const Decoder *self);

/* How many bytes at the start are ASCII, found eight at a time. */
gsize ascii_length (const char *bytes, gsize length);
