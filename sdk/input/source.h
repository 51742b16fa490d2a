#pragma once

#include <gio/gio.h>

#include "../base/shared.h"

/* One file for a loader to read. The host has already opened the folders, archives and compression
 * around it. It can be read once, front to back; looking at its head does not count. */
SMAP_DECLARE_SHARED (SmapSource, smap_source)

/**
 * smap_source_new:
 * @name: for messages, such as "awards.zip/2001234.xml"
 * @member: (nullable): its path within the folder or archive that the user gave
 */
SmapSource *smap_source_new (const char *name, const char *member, GInputStream *stream,
                             GError **error);

const char *smap_source_name (SmapSource *self);
const char *smap_source_member (SmapSource *self);

/**
 * smap_source_head_bytes:
 *
 * Returns: (transfer none): the first 64 KiB, as they are
 */
GBytes *smap_source_head_bytes (SmapSource *self);

/**
 * smap_source_head:
 *
 * Returns: (nullable): the same as UTF-8 text, or NULL if the file is not text
 */
const char *smap_source_head (SmapSource *self);

/**
 * smap_source_bytes:
 *
 * Returns: (transfer none): the whole file, as it is
 */
GInputStream *smap_source_bytes (SmapSource *self);

/**
 * smap_source_text:
 *
 * Returns: (transfer none): the whole file as valid UTF-8, whatever its encoding, with no
 *   byte-order mark and with every line ended by "\n"
 */
GInputStream *smap_source_text (SmapSource *self);

/* Overrules the guess with any encoding that iconv knows. Call it before reading. */
gboolean smap_source_set_encoding (SmapSource *self, const char *encoding, GError **error);
