/* Spreads each WordNet lemma's weight over its forms, so that a form the treebank lacks, or has
 * in one use only, still gets every tag that it can have. Also settles which forms are plurals. */
#include "draft.h"

#include <string.h>

/* A sense that the Brown corpus never uses still counts for something. */
static float
lemma_weight (const DraftWord *lemma, WordClass word_class)
{
  if (lemma->senses[word_class] == 0)
    return 0;
  return lemma->uses[word_class] + 0.5F * lemma->senses[word_class] + 0.5F;
}

static void
add_verb_form (DraftWord *form, float weight)
{
  if (g_str_has_suffix (form->text, "ing")) {
    form->expected[TAG_VBG] += 0.15F * weight;
    form->expected[TAG_NN] += 0.03F * weight;
  } else if (g_str_has_suffix (form->text, "s")) {
    form->expected[TAG_VBZ] += 0.1F * weight;
  } else {
    form->expected[TAG_VBN] += 0.25F * weight;
    form->expected[TAG_VBD] += 0.15F * weight;
  }
}

void
add_inflection (DraftWord *form, DraftWord *lemma, WordClass word_class)
{
  float weight = lemma_weight (lemma, word_class);

  if (word_class == CLASS_NOUN) {
    form->expected[TAG_NNS] += 0.3F * weight;
    /* "leaves" is more often of "leaf" than of "leave". A tie goes to the regular form, which comes
     * last: "synapses" is of "synapse", not "synapsis". */
    if (form->singular == NULL || weight >= lemma_weight (form->singular, CLASS_NOUN))
      form->singular = lemma;
  } else if (word_class == CLASS_VERB) {
    add_verb_form (form, weight);
  } else if (word_class == CLASS_ADJECTIVE) {
    form->expected[g_str_has_suffix (form->text, "st") ? TAG_JJS : TAG_JJR] += 0.1F * weight;
  }
}

/* English spelling: study + s = studies, box + s = boxes, make + ing = making. Doubled
 * consonants are among WordNet's irregular forms. */
static char *
with_ending (const char *lemma, const char *ending)
{
  int length = strlen (lemma);
  char last = lemma[length - 1];
  char before = lemma[length - 2];
  gboolean is_s = ending[0] == 's';

  if (last == 'y' && strchr ("aeiou", before) == NULL && ending[0] != 'i')
    return g_strdup_printf ("%.*s%s%s", length - 1, lemma, is_s ? "ie" : "i", ending);
  if (is_s && (strchr ("sxz", last) != NULL || (last == 'h' && strchr ("cs", before) != NULL)))
    return g_strconcat (lemma, "es", NULL);
  if (!is_s && last == 'e' && (ending[0] == 'e' || strchr ("eoy", before) == NULL))
    length--;
  return g_strdup_printf ("%.*s%s", length, lemma, ending);
}

static void
add_regular_form (Draft *draft, DraftWord *lemma, WordClass word_class, const char *ending)
{
  if (lemma->senses[word_class] == 0 || strlen (lemma->text) < (word_class == CLASS_VERB ? 2 : 3))
    return;

  g_autofree char *form = with_ending (lemma->text, ending);
  add_inflection (draft_word (draft, form), lemma, word_class);
}

static void
add_forms (Draft *draft, DraftWord *lemma)
{
  lemma->expected[TAG_NN] += 0.7F * lemma_weight (lemma, CLASS_NOUN);
  lemma->expected[TAG_NNP] += 0.1F * lemma->name_senses;
  lemma->expected[TAG_VB] += 0.23F * lemma_weight (lemma, CLASS_VERB);
  lemma->expected[TAG_VBP] += 0.12F * lemma_weight (lemma, CLASS_VERB);
  lemma->expected[TAG_JJ] += lemma_weight (lemma, CLASS_ADJECTIVE);
  lemma->expected[TAG_RB] += lemma_weight (lemma, CLASS_ADVERB);
  if (lemma->senses[CLASS_ADJECTIVE] > 0)
    lemma->flags |= WORD_ADJECTIVE;
  if (lemma->senses[CLASS_NOUN] > 0)
    lemma->flags |= WORD_NOUN;
  if (lemma->capital_senses > 0)
    lemma->flags |= WORD_CAN_BE_NAME;

  add_regular_form (draft, lemma, CLASS_NOUN, "s");
  add_regular_form (draft, lemma, CLASS_VERB, "s");
  add_regular_form (draft, lemma, CLASS_VERB, "ing");
  if (!lemma->irregular[CLASS_VERB])
    add_regular_form (draft, lemma, CLASS_VERB, "ed");
}

/* A form that WordNet also lists by itself may only look like a plural: a field (physics),
 * a Latin singular (genus, genu), the
 * commoner word of the two (species, specie), or a name (Wales, wale). */
static gboolean
is_word_in_its_own_right (const DraftWord *form)
{
  guint singular_uses = form->singular->uses[CLASS_NOUN];

  if (form->senses[CLASS_NOUN] > 0)
    return g_str_has_suffix (form->text, "ics") || g_str_has_suffix (form->text, "us") ||
           g_str_has_suffix (form->text, "ss") || form->uses[CLASS_NOUN] > 3 * singular_uses + 3;
  return form->name_senses > 0 && singular_uses == 0 && form->lower_counts[TAG_NNS] == 0;
}

/* The treebank knows plurals that WordNet cannot form: "start-ups", "epochs". */
static void
find_treebank_singular (Draft *draft, DraftWord *form)
{
  gsize length = strlen (form->text);

  if (form->lower_counts[TAG_NNS] == 0 || form->senses[CLASS_NOUN] > 0 || length < 4 ||
      form->text[length - 1] != 's')
    return;

  g_autofree char *text = g_strndup (form->text, length - 1);
  DraftWord *singular = draft_find (draft, text);
  if (singular != NULL && (singular->lower_counts[TAG_NN] > 0 || singular->senses[CLASS_NOUN] > 0))
    form->singular = singular;
}

void
add_inflections (Draft *draft)
{
  guint n_lemmas = draft->words->len;

  for (guint i = 0; i < n_lemmas; i++)
    add_forms (draft, draft->words->pdata[i]);
  for (guint i = 0; i < draft->words->len; i++) {
    DraftWord *form = draft->words->pdata[i];

    if (form->singular == NULL)
      find_treebank_singular (draft, form);
    else if (is_word_in_its_own_right (form))
      form->singular = NULL;
  }
}
