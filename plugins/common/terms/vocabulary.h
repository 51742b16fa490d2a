#pragma once

#include <glib.h>

#define NOT_A_TERM G_MAXUINT

/* Numbers strings from 0, in the order in which they first come. Unlike a GHashTable it takes
 * parts of strings, and allocates nothing for each. */
typedef struct Vocabulary Vocabulary;

Vocabulary *vocabulary_new (void);
void vocabulary_free (Vocabulary *vocabulary);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Vocabulary, vocabulary_free)

guint vocabulary_add (Vocabulary *vocabulary, const char *text, gsize length);

/* NOT_A_TERM if it was never added. */
guint vocabulary_find (const Vocabulary *vocabulary, const char *text, gsize length);

guint vocabulary_length (const Vocabulary *vocabulary);

/* Valid until the next addition. */
const char *vocabulary_text (const Vocabulary *vocabulary, guint number);

/* A large vocabulary is not in the cache. This fetches the place of a text that is soon to come. */
void vocabulary_expect (const Vocabulary *vocabulary, const char *text);
