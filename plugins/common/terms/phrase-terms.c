#include "../language/phrases.h"
#include "../language/singular.h"
#include "extraction.h"

#include <string.h>

/* Every large corpus has a few records in other languages. */
#define FOREIGN_SHARE_TO_MENTION 0.1

/* A name's label keeps its plural, but "Gamma-Ray Bursts" is still "gamma-ray burst". */
static void
phrase_key (const char *label, GString *key)
{
  const char *space = strrchr (label, ' ');
  const char *head = space != NULL ? space + 1 : label;

  if (!g_ascii_isupper (*head) || !g_ascii_islower (head[strlen (head) - 1])) {
    term_key (label, key);
    return;
  }

  g_autoptr (GString) singular = g_string_new (label);
  make_singular (singular);
  term_key (singular->str, key);
}

static void
add_phrase (const GString *label, gboolean case_is_known, gpointer tally)
{
  tally_add (tally, label->str, label_votes (case_is_known));
}

static void
read_sentence (const Sentence *sentence, GString *label, Tally *tally)
{
  tag_sentence (sentence);
  find_noun_phrases (sentence, label, add_phrase, tally);
}

SmapDataset *
dataset_with_noun_phrases (SmapDataset *data, char *const *columns, gboolean drop_boilerplate,
                           SmapJob *job, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  Extraction extraction = { columns, drop_boilerplate, phrase_key, read_sentence };
  guint n_foreign = 0;
  g_autoptr (SmapTerms) terms = extract_terms (records, &extraction, &n_foreign, job, error);

  if (terms == NULL)
    return NULL;
  if (n_foreign > FOREIGN_SHARE_TO_MENTION * smap_table_n_rows (records))
    smap_job_warn (job,
                   "%u of %u records do not seem to be in English, the one language that "
                   "noun-phrases knows; the plugin 'words' reads any",
                   n_foreign, smap_table_n_rows (records));
  if (smap_terms_length (terms) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the text has no noun phrase that names a subject; read other 'columns', or "
                      "use the plugin 'words'");
  return dataset_with_extracted_terms (data, terms, NOUN_PHRASES, &extraction);
}
