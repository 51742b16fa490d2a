/* A string hash that is the same at build time and at run time, and can grow byte by byte:
 * 64-bit FNV-1a, with a last mix so that the low bits can index a table. */
#pragma once

#include <glib.h>

#define TEXT_HASH_START G_GUINT64_CONSTANT (0xcbf29ce484222325)
#define TEXT_HASH_FACTOR G_GUINT64_CONSTANT (0x100000001b3)

static inline guint64
text_hash_add (guint64 hash, guint64 value)
{
  return (hash ^ value) * TEXT_HASH_FACTOR;
}

static inline guint64
text_hash_finish (guint64 hash)
{
  hash = (hash ^ (hash >> 32)) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  return hash ^ (hash >> 32);
}

static inline guint64
text_hash (const char *text, gsize length)
{
  guint64 hash = TEXT_HASH_START;

  for (gsize i = 0; i < length; i++)
    hash = text_hash_add (hash, (guchar) text[i]);
  return text_hash_finish (hash);
}
