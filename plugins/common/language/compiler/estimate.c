/* Estimates P(tag | word).
 *
 * A word's treebank counts are smoothed towards what WordNet expects of it, or failing that what
 * its suffix suggests. The suffix model is TnT's (Brants 2000): it is learnt from rare words,
 * which unknown words resemble, and each suffix is smoothed towards the next shorter one. */
#include "draft.h"

#include <string.h>

#define RARE_COUNT 10
#define SUFFIX_SMOOTHING 5.0F
#define WORD_SMOOTHING 2.0F
/* However often the Wall Street Journal uses a word, other writers use it otherwise. */
#define OTHER_DOMAIN_SHARE 0.1F

/* Adds @weight times the distribution that @counts are proportional to. */
static void
add_distribution (float *total, const float *counts, float weight)
{
  float sum = sum_over_tags (counts);

  for (Tag tag = 0; sum > 0 && tag < N_TAGS; tag++)
    total[tag] += weight * counts[tag] / sum;
}

static char *
suffix_key (const char *text, gsize length)
{
  return g_strdup_printf ("%c%s", LEXICON_CLASS_MARK, text + strlen (text) - length);
}

static void
count_suffixes (Draft *draft, const DraftWord *word)
{
  gsize length = strlen (word->text);
  float count = sum_over_tags (word->lower_counts);
  gboolean is_lemma = word->senses[CLASS_NOUN] + word->senses[CLASS_ADJECTIVE] > 0;

  if (count > RARE_COUNT || (count == 0 && !is_lemma) ||
      strspn (word->text, "abcdefghijklmnopqrstuvwxyz") != length)
    return;
  for (gsize n = 0; n <= LEXICON_MAX_SUFFIX && n + 2 < length; n++) {
    g_autofree char *key = suffix_key (word->text, n);
    DraftWord *suffix = draft_word (draft, key);

    /* WordNet's lemmas bring the endings of science: -ase, -oid, -omic. */
    add_distribution (suffix->lower_counts, count > 0 ? word->lower_counts : word->expected,
                      count > 0 ? 1.0F : 0.2F);
  }
}

/* Suffixes were added shortest first, so the shorter one is always ready. */
static void
estimate_suffix (Draft *draft, DraftWord *suffix)
{
  gsize length = strlen (suffix->text) - 1;
  float counts[N_TAGS] = { 0 };

  for (Tag tag = 0; tag_is_open (tag); tag++)
    counts[tag] = suffix->lower_counts[tag];
  if (length > 0) {
    g_autofree char *key = suffix_key (suffix->text, length - 1);
    add_distribution (counts, draft_word (draft, key)->probability, SUFFIX_SMOOTHING);
  }
  add_distribution (suffix->probability, counts, 1);
}

static const float *
guess_from_suffix (Draft *draft, const char *text)
{
  for (gsize n = MIN (LEXICON_MAX_SUFFIX, strlen (text));; n--) {
    g_autofree char *key = suffix_key (text, n);
    const DraftWord *suffix = draft_find (draft, key);

    if (suffix != NULL && sum_over_tags (suffix->probability) > 0)
      return suffix->probability;
  }
}

static void
set_case_flags (DraftWord *word)
{
  guint senses = word->name_senses;
  float capital = sum_over_tags (word->capital_counts);

  for (WordClass word_class = 0; word_class < N_CLASSES; word_class++)
    senses += word->senses[word_class];
  if (sum_over_tags (word->lower_counts) > 0.05F * capital || word->singular != NULL)
    return;
  if (senses > 0 ? word->acronym_senses == senses : word->acronym_count > capital / 2)
    word->flags |= WORD_ACRONYM;
  else if (senses > 0 ? word->capital_senses == senses || (word->name_senses > 0 && capital > 20)
                      : capital > 0 && sum_over_tags (word->expected) == 0)
    word->flags |= WORD_NAME;
}

static void
estimate_word (Draft *draft, DraftWord *word)
{
  float counts[N_TAGS];
  float closed = 0;

  set_case_flags (word);
  /* "Control" in a company's name says nothing of "control". */
  gboolean is_name = (word->flags & (WORD_NAME | WORD_ACRONYM)) != 0;
  for (Tag tag = 0; tag < N_TAGS; tag++) {
    counts[tag] = word->lower_counts[tag];
    counts[tag] += word->capital_counts[tag] * (tag_is_name (tag) && !is_name ? 0.002F : 1);
    closed += tag_is_open (tag) ? 0 : counts[tag];
  }

  float total = sum_over_tags (counts);
  if (closed > total / 2) {
    word->flags |= total > RARE_COUNT ? WORD_FUNCTION : 0;
  } else if (sum_over_tags (word->expected) > 0) {
    add_distribution (counts, word->expected, WORD_SMOOTHING + OTHER_DOMAIN_SHARE * total);
  }
  /* The suffix of "four-year" would make it a noun. */
  if (closed <= total / 2 && (strchr (word->text, '-') == NULL || sum_over_tags (counts) == 0))
    add_distribution (counts, guess_from_suffix (draft, word->text),
                      sum_over_tags (word->expected) > 0 ? 0.1F : 0.5F);
  add_distribution (word->probability, counts, 1);

  /* A capital inside a sentence mostly marks a name, unless the word is a function word. */
  float name_share = word->flags & WORD_FUNCTION ? 0.1F : 0.8F;
  memcpy (counts, word->capital_counts, sizeof counts);
  for (Tag tag = 0; tag < N_TAGS; tag++)
    if (!tag_is_name (tag) && !is_name) /* those were mostly at the start of a sentence */
      counts[tag] *= 0.2F;
  counts[word->singular ? TAG_NNPS : TAG_NNP] += WORD_SMOOTHING * name_share;
  add_distribution (counts, word->probability, WORD_SMOOTHING * (1 - name_share));
  add_distribution (word->capitalised_probability, counts, 1);
}

void
estimate_readings (Draft *draft)
{
  guint n_words = draft->words->len;

  for (guint i = 0; i < n_words; i++)
    count_suffixes (draft, draft->words->pdata[i]);
  for (guint i = n_words; i < draft->words->len; i++) {
    DraftWord *suffix = draft->words->pdata[i];

    /* A suffix of one or two words is left out; the shorter one serves. */
    if (sum_over_tags (suffix->lower_counts) >= 3)
      estimate_suffix (draft, suffix);
  }
  for (guint i = 0; i < n_words; i++) {
    DraftWord *word = draft->words->pdata[i];

    if (word->text[0] == LEXICON_CLASS_MARK)
      add_distribution (word->probability, word->lower_counts, 1);
    else
      estimate_word (draft, word);
  }
}
