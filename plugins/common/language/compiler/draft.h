/* The lexicon while it is being compiled: the evidence on each word, then the estimates. */
#pragma once

#include "../lexicon.h"

typedef enum {
  CLASS_NOUN,
  CLASS_VERB,
  CLASS_ADJECTIVE,
  CLASS_ADVERB,
  N_CLASSES
} WordClass;

typedef struct DraftWord DraftWord;
struct DraftWord {
  char *text; /* in lower case */
  WordFlags flags;
  DraftWord *singular; /* NULL unless it is a plural */

  /* The Penn Treebank's counts, by how the word was written. */
  float lower_counts[N_TAGS];
  float capital_counts[N_TAGS];
  float acronym_count;

  /* WordNet's senses and their uses in the Brown corpus, for the word as a lemma. */
  guint senses[N_CLASSES];
  guint name_senses; /* of nouns; these are not in senses[] */
  guint capital_senses;
  guint acronym_senses;
  guint uses[N_CLASSES];
  gboolean irregular[N_CLASSES];
  /* How much WordNet expects each tag, for the word as a form of any lemma. */
  float expected[N_TAGS];

  float probability[N_TAGS];
  float capitalised_probability[N_TAGS];
};

typedef struct {
  GPtrArray *words; /* in the order met, so that the output never depends on a hash */
  GHashTable *by_text;
  double transitions[N_TAGS][N_TAGS];
} Draft;

Draft *draft_new (void);
void draft_free (Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Draft, draft_free)

/* Both ignore case; the second adds the word if it is new. */
DraftWord *draft_find (Draft *draft, const char *text);
DraftWord *draft_word (Draft *draft, const char *text);

/* Calls @read_line on each line of @folder/@name; a FALSE from it is reported as an error. */
typedef gboolean (*LineReader) (Draft *draft, char *line, gconstpointer context);
gboolean draft_read_file (Draft *draft, const char *folder, const char *name, LineReader read_line,
                          gconstpointer context, GError **error);

float sum_over_tags (const float *values);
gboolean is_in_capitals (const char *text);

/* The passes, in the order in which they run. */
gboolean read_treebank (Draft *draft, const char *folder, GError **error);
gboolean read_wordnet (Draft *draft, const char *folder, GError **error);
void add_inflections (Draft *draft);
gboolean read_word_lists (Draft *draft, const char *path, GError **error);
void estimate_readings (Draft *draft);
gboolean write_table (Draft *draft, const char *path, GError **error);

/* Notes that @form inflects @lemma; the form's ending tells how. */
void add_inflection (DraftWord *form, DraftWord *lemma, WordClass word_class);
