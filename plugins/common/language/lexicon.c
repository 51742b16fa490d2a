#include "lexicon.h"

#include "text-hash.h"

#include <string.h>

const Word *
lexicon_find_hashed (const char *lower, gsize length, guint64 hash)
{
  for (guint64 slot = hash;; slot++) {
    guint32 entry = *lexicon_slot (slot);
    if (entry == 0)
      return NULL;

    const Word *word = &lexicon_table.words[entry - 1];
    if (word->length == length && memcmp (lexicon_table.strings + word->text, lower, length) == 0)
      return word;
  }
}

const Word *
lexicon_find (const char *text, gsize length)
{
  char lower[LEXICON_MAX_LENGTH];
  guint64 hash = TEXT_HASH_START;

  if (length > sizeof lower)
    return NULL;
  for (gsize i = 0; i < length; i++) {
    lower[i] = text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i];
    hash = text_hash_add (hash, (guchar) lower[i]);
  }
  return lexicon_find_hashed (lower, length, text_hash_finish (hash));
}
