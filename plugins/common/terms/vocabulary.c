#include "vocabulary.h"

#include "../language/text-hash.h"

#include <string.h>

typedef struct {
  guint32 hash;
  guint32 entry; /* a string's number + 1, or 0 */
} Slot;

struct Vocabulary {
  GString *texts;
  GArray *starts; /* of each text, and of the next to come */
  Slot *slots;    /* open addressing, at most half full */
  gsize mask;
};

Vocabulary *
vocabulary_new (void)
{
  Vocabulary *vocabulary = g_new0 (Vocabulary, 1);

  vocabulary->texts = g_string_new (NULL);
  vocabulary->starts = g_array_new (FALSE, FALSE, sizeof (gsize));
  g_array_append_val (vocabulary->starts, vocabulary->texts->len);
  vocabulary->mask = 255;
  vocabulary->slots = g_new0 (Slot, vocabulary->mask + 1);
  return vocabulary;
}

void
vocabulary_free (Vocabulary *vocabulary)
{
  g_string_free (vocabulary->texts, TRUE);
  g_array_unref (vocabulary->starts);
  g_free (vocabulary->slots);
  g_free (vocabulary);
}

guint
vocabulary_length (const Vocabulary *vocabulary)
{
  return vocabulary->starts->len - 1;
}

const char *
vocabulary_text (const Vocabulary *vocabulary, guint number)
{
  return vocabulary->texts->str + g_array_index (vocabulary->starts, gsize, number);
}

/* The slot that holds the text, or the empty one where it belongs. */
static Slot *
find_slot (const Vocabulary *vocabulary, const char *text, gsize length, guint32 hash)
{
  for (gsize i = hash;; i++) {
    Slot *slot = &vocabulary->slots[i & vocabulary->mask];

    if (slot->entry == 0)
      return slot;
    if (slot->hash == hash) {
      const gsize *start = &g_array_index (vocabulary->starts, gsize, slot->entry - 1);
      if (start[1] - start[0] == length + 1 &&
          memcmp (vocabulary->texts->str + start[0], text, length) == 0)
        return slot;
    }
  }
}

static void
grow (Vocabulary *vocabulary)
{
  g_autofree Slot *old = vocabulary->slots;
  gsize n_old = vocabulary->mask + 1;

  vocabulary->mask = 2 * n_old - 1;
  vocabulary->slots = g_new0 (Slot, 2 * n_old);
  for (gsize i = 0; i < n_old; i++) {
    gsize place = old[i].hash;

    if (old[i].entry == 0)
      continue;
    while (vocabulary->slots[place & vocabulary->mask].entry != 0)
      place++;
    vocabulary->slots[place & vocabulary->mask] = old[i];
  }
}

guint
vocabulary_add (Vocabulary *vocabulary, const char *text, gsize length)
{
  guint32 hash = text_hash (text, length);
  Slot *slot = find_slot (vocabulary, text, length, hash);
  guint number = vocabulary_length (vocabulary);

  if (slot->entry != 0)
    return slot->entry - 1;
  *slot = (Slot){ hash, number + 1 };
  g_string_append_c (g_string_append_len (vocabulary->texts, text, length), '\0');
  g_array_append_val (vocabulary->starts, vocabulary->texts->len);
  if (number > vocabulary->mask / 2)
    grow (vocabulary);
  return number;
}

void
vocabulary_expect (const Vocabulary *vocabulary, const char *text)
{
  __builtin_prefetch (&vocabulary->slots[text_hash (text, strlen (text)) & vocabulary->mask]);
}

guint
vocabulary_find (const Vocabulary *vocabulary, const char *text, gsize length)
{
  const Slot *slot = find_slot (vocabulary, text, length, text_hash (text, length));

  return slot->entry != 0 ? slot->entry - 1 : NOT_A_TERM;
}
