/* Writes the lexicon as C. Its arrays go out as string literals, which compile in a fraction of
 * the time that initialisers would take. */
#include "draft.h"

#include "../text-hash.h"

#include <math.h>
#include <string.h>

/* A reading this much rarer than a word's likeliest never wins, and only slows the tagger. */
#define NEGLIGIBLE_SHARE 0.004F
/* Pairs of tags that the treebank lacks are unlikely, not impossible. */
#define UNSEEN_TRANSITION_SHARE 0.002

typedef struct {
  GString *strings;
  GArray *words;
  GArray *readings;
  GHashTable *known_readings; /* most words share their readings with many others */
} Table;

static guint32
add_string (Table *table, const char *text)
{
  guint32 offset = table->strings->len;

  g_string_append_len (table->strings, text, strlen (text) + 1);
  return offset;
}

static guint32
add_readings (Table *table, const float *probabilities)
{
  Reading readings[LEXICON_MAX_READINGS] = { 0 };
  float left[N_TAGS];
  float least = 0;
  guint n = 0;

  memcpy (left, probabilities, sizeof left);
  for (; n < LEXICON_MAX_READINGS; n++) {
    Tag best = 0;
    for (Tag tag = 1; tag < N_TAGS; tag++)
      if (left[tag] > left[best])
        best = tag;
    if (left[best] <= least)
      break;
    if (n == 0)
      least = NEGLIGIBLE_SHARE * left[best];
    readings[n] = (Reading){ roundf (16 * logf (left[best])) / 16, best, FALSE };
    left[best] = 0;
  }
  if (n == 0)
    return 0;
  readings[n - 1].is_last = TRUE;

  g_autoptr (GBytes) key = g_bytes_new (readings, n * sizeof (Reading));
  const guint32 *known = g_hash_table_lookup (table->known_readings, key);
  if (known != NULL)
    return *known;

  guint32 offset = table->readings->len;
  g_array_append_vals (table->readings, readings, n);
  g_hash_table_insert (table->known_readings, g_steal_pointer (&key),
                       g_memdup2 (&offset, sizeof offset));
  return offset;
}

/* WordNet counts nouns, verbs, adjectives and adverbs only, so function words take the
 * treebank's count. */
static guint32
general_count (const DraftWord *word)
{
  guint32 count = 0;

  if (word->flags & WORD_FUNCTION)
    return sum_over_tags (word->lower_counts) + sum_over_tags (word->capital_counts);
  for (WordClass word_class = 0; word_class < N_CLASSES; word_class++)
    count += word->uses[word_class];
  return MAX (count, (guint32) sum_over_tags (word->lower_counts));
}

static void
add_word (Table *table, const DraftWord *draft_word)
{
  if (sum_over_tags (draft_word->probability) == 0)
    return;

  Word word = { .length = strlen (draft_word->text), .flags = draft_word->flags };
  word.text = add_string (table, draft_word->text);
  word.singular = draft_word->singular ? add_string (table, draft_word->singular->text) : word.text;
  word.readings = add_readings (table, draft_word->probability);
  word.capitalised_readings = add_readings (table, draft_word->capitalised_probability);
  word.general_count = general_count (draft_word);
  g_array_append_val (table->words, word);
}

static guint32 *
make_slots (const Table *table, guint32 mask)
{
  guint32 *slots = g_new0 (guint32, mask + 1);

  for (guint i = 0; i < table->words->len; i++) {
    const Word *word = &g_array_index (table->words, Word, i);
    guint64 slot = text_hash (table->strings->str + word->text, word->length);

    while (slots[slot & mask] != 0)
      slot++;
    slots[slot & mask] = i + 1;
  }
  return slots;
}

/* Dividing by P(next) turns the readings' P(tag | word) into the model's P(word | tag), up to a
 * factor that is the same for every tag of a word. */
static void
make_transitions (const Draft *draft, float *transitions)
{
  float counts[N_TAGS] = { 0 };

  for (guint i = 0; i < draft->words->len; i++) {
    const DraftWord *word = draft->words->pdata[i];
    for (Tag tag = 0; word->text[0] != LEXICON_CLASS_MARK && tag < N_TAGS; tag++)
      counts[tag] += word->lower_counts[tag] + word->capital_counts[tag];
  }

  double total = sum_over_tags (counts);
  for (Tag previous = 0; previous < N_TAGS; previous++)
    for (Tag next = 0; next < N_TAGS; next++)
      transitions[previous * N_TAGS + next] =
          log (draft->transitions[previous][next] * total / (counts[next] + 1) +
               UNSEEN_TRANSITION_SHARE);
}

static void
append_array (GString *source, const char *name, gconstpointer data, gsize size)
{
  const guchar *bytes = data;

  g_string_append_printf (source, "static _Alignas (8) const char %s[] = \"", name);
  for (gsize i = 0; i < size; i++) {
    char octal[] = { '\\', '0' + (bytes[i] >> 6), '0' + ((bytes[i] >> 3) & 7),
                     '0' + (bytes[i] & 7) };

    if (g_ascii_isalpha (bytes[i]))
      g_string_append_c (source, bytes[i]);
    else
      g_string_append_len (source, octal, sizeof octal);
    if (i % 1024 == 1023)
      g_string_append (source, "\"\n\"");
  }
  g_string_append (source, "\";\n");
}

/* Common words first: they then share cache lines and get the first choice of slots. */
static int
compare_commonness (gconstpointer a, gconstpointer b)
{
  guint32 count_a = general_count (*(DraftWord *const *) a);
  guint32 count_b = general_count (*(DraftWord *const *) b);

  return (count_a < count_b) - (count_a > count_b);
}

gboolean
write_table (Draft *draft, const char *path, GError **error)
{
  g_autoptr (GString) strings = g_string_new (NULL);
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (Word));
  g_autoptr (GArray) readings = g_array_new (FALSE, FALSE, sizeof (Reading));
  g_autoptr (GHashTable) known =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, g_free);
  Table table = { strings, words, readings, known };
  float transitions[N_TAGS * N_TAGS];

  g_ptr_array_sort (draft->words, compare_commonness);
  for (guint i = 0; i < draft->words->len; i++)
    add_word (&table, draft->words->pdata[i]);
  make_transitions (draft, transitions);

  guint32 mask = (1U << g_bit_storage (2 * words->len)) - 1;
  g_autofree guint32 *slots = make_slots (&table, mask);
  g_autoptr (GString) source = g_string_new ("/* Generated. */\n#include \"lexicon.h\"\n");
  append_array (source, "strings", strings->str, strings->len);
  append_array (source, "words", words->data, words->len * sizeof (Word));
  append_array (source, "readings", readings->data, readings->len * sizeof (Reading));
  append_array (source, "slots", slots, (mask + 1) * sizeof (guint32));
  append_array (source, "transitions", transitions, sizeof transitions);
  g_string_append_printf (source,
                          "const LexiconTable lexicon_table = { strings, (const void *) words,\n"
                          "  (const void *) readings, (const void *) slots, %u,\n"
                          "  (const void *) transitions };\n",
                          mask);
  return g_file_set_contents (path, source->str, source->len, error);
}
