/* The UCSD map lists only some twenty terms for a subdiscipline, and few records use one exactly.
 * So its name and terms, and a record's terms, are cut into words and pairs of neighbouring words.
 * One that n of the N subdisciplines have counts ln ((N + 1) / n) on both sides, and a record goes
 * to the subdisciplines with the greatest cosine (Salton and Buckley 1988). */
#include "matching.h"

#include "common/language/lexicon.h"
#include "common/neighbours/rows.h"
#include "common/terms/vocabulary.h"

#include <libstemmer.h>

#define MOST_SUBDISCIPLINES 5
#define LEAST_OF_BEST 0.5
/* The subdiscipline's name counts as much as this many terms that are wholly its own. */
#define NAME_WEIGHT 2

typedef struct sb_stemmer Stemmer;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Stemmer, sb_stemmer_delete)

typedef struct {
  Stemmer *stemmer;
  Vocabulary *features;
  gboolean adds_features;
} Cutter;

static void
note_feature (const Cutter *cutter, const char *text, GArray *found)
{
  guint feature = cutter->adds_features ? vocabulary_add (cutter->features, text, strlen (text))
                                        : vocabulary_find (cutter->features, text, strlen (text));
  if (feature != NOT_A_TERM)
    g_array_append_val (found, feature);
}

/* Appends the features of @phrase to @found. */
static void
cut_phrase (const Cutter *cutter, const char *phrase, GArray *found)
{
  g_auto (GStrv) words = g_str_tokenize_and_fold (phrase ? phrase : "", NULL, NULL);
  g_autofree char *previous = NULL;
  for (char **word = words; *word; word++) {
    const char *stem = (const char *) sb_stemmer_stem (cutter->stemmer, (const sb_symbol *) *word,
                                                       (int) strlen (*word));
    stem = stem ? stem : *word;
    gboolean says_little =
        strlen (*word) < 3 || g_str_equal (*word, "and") ||
        word_is (lexicon_find (*word, strlen (*word)), WORD_VAGUE | WORD_GENERIC);
    g_autofree char *pair = previous ? g_strconcat (previous, " ", stem, NULL) : NULL;
    if (!says_little)
      note_feature (cutter, stem, found);
    if (pair)
      note_feature (cutter, pair, found);
    g_free (previous);
    previous = g_strdup (stem);
  }
}

/* Phrases by features. The features are known only once the last phrase is cut. */
static SmapMatrix *
cut_phrases (const Cutter *cutter, const GPtrArray *phrases)
{
  g_autoptr (GArray) found = g_array_new (TRUE, FALSE, sizeof (guint));
  g_autofree guint *starts = g_new0 (guint, phrases->len + 1);
  for (guint i = 0; i < phrases->len; i++) {
    cut_phrase (cutter, phrases->pdata[i], found);
    starts[i + 1] = found->len;
  }
  SmapMatrix *features = smap_matrix_new (vocabulary_length (cutter->features));
  for (guint i = 0; i < phrases->len; i++)
    smap_matrix_append_row (features, &g_array_index (found, guint, starts[i]), NULL,
                            starts[i + 1] - starts[i]);
  return features;
}

/* Subdisciplines by features. A term counts by the fraction of its uses that are in this one. */
static SmapMatrix *
read_profiles (const Base *base, const Cutter *cutter, SmapJob *job, GError **error)
{
  g_autoptr (Listing) listing = listing_read (base->path, "terms.csv", job, error);
  SmapColumn *terms = listing ? listing_column (listing, "term", error) : NULL;
  g_autofree guint *items =
      terms ? listing_references (listing, "subd_id", base->ids, error) : NULL;
  g_autofree double *fractions = items ? listing_numbers (listing, "tfraction", 1, error) : NULL;
  if (!fractions)
    return NULL;
  g_autoptr (GPtrArray) phrases = g_ptr_array_new ();
  g_autoptr (SmapMatrix) owners = smap_matrix_new (base->n_items);
  for (guint row = 0; row < listing_length (listing); row++) {
    g_ptr_array_add (phrases, (gpointer) smap_column_text (terms, row));
    smap_matrix_append_row (owners, items + row, &(float){ (float) CLAMP (fractions[row], 0, 1) },
                            1);
  }
  for (guint item = 0; item < base->n_items; item++) {
    g_ptr_array_add (phrases, (gpointer) smap_column_text (base->names, item));
    smap_matrix_append_row (owners, &item, &(float){ NAME_WEIGHT }, 1);
  }
  g_autoptr (SmapMatrix) features = cut_phrases (cutter, phrases),
                         phrases_of_item = smap_matrix_transpose (owners);
  return rows_combined (phrases_of_item, features);
}

static double
weigh (double amount, guint row, guint feature, gconstpointer rarities)
{
  return sqrt (amount) * ((const double *) rarities)[feature];
}

SmapMatrix *
match_by_profile (const Base *base, SmapDataset *data, SmapJob *job, GError **error)
{
  g_autoptr (Stemmer) stemmer = sb_stemmer_new ("english", "UTF_8");
  g_autoptr (Vocabulary) features = vocabulary_new ();
  g_autoptr (SmapMatrix) profiles =
      read_profiles (base, &(Cutter){ stemmer, features, TRUE }, job, error);
  if (!profiles)
    return NULL;
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();
  for (guint term = 0; term < smap_terms_length (terms); term++)
    g_ptr_array_add (labels, (gpointer) smap_terms_label (terms, term));
  g_autoptr (SmapMatrix) features_of_term =
      cut_phrases (&(Cutter){ stemmer, features, FALSE }, labels);
  g_autoptr (SmapMatrix) counts = rows_combined (smap_terms_counts (terms), features_of_term);

  g_autofree double *rarities = rows_using_each_column (profiles);
  for (guint feature = 0; feature < vocabulary_length (features); feature++)
    rarities[feature] = log ((base->n_items + 1.0) / MAX (rarities[feature], 1));
  g_autoptr (SmapMatrix) weighted = rows_weighted (profiles, weigh, rarities);
  g_autoptr (SmapMatrix) examples = rows_at_unit_length (weighted);
  g_autoptr (SmapMatrix) vectors = rows_weighted (counts, weigh, rarities);
  return most_similar (vectors, examples, MOST_SUBDISCIPLINES, LEAST_OF_BEST, job, error);
}
