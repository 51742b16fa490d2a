/* The Penn Treebank's parts of speech, with Lingua::EN::Tagger's names for punctuation. */
#pragma once

#include <glib.h>

/* Adjectives, nouns and verbs are kept together so that each is a range. */
typedef enum {
  TAG_JJ,
  TAG_JJR,
  TAG_JJS,
  TAG_NN,
  TAG_NNS,
  TAG_NNP,
  TAG_NNPS,
  TAG_VB,
  TAG_VBP,
  TAG_VBZ,
  TAG_VBD,
  TAG_VBN,
  TAG_VBG,
  TAG_RB,
  TAG_RBR,
  TAG_RBS,
  TAG_CC,
  TAG_CD,
  TAG_DET,
  TAG_EX,
  TAG_FW,
  TAG_IN,
  TAG_LS,
  TAG_MD,
  TAG_PDT,
  TAG_POS,
  TAG_PRP,
  TAG_PRPS,
  TAG_RP,
  TAG_TO,
  TAG_UH,
  TAG_WDT,
  TAG_WP,
  TAG_WPS,
  TAG_WRB,
  TAG_SYM,
  TAG_FULL_STOP,
  TAG_COMMA,
  TAG_CURRENCY,
  TAG_OPEN_QUOTE,
  TAG_CLOSE_QUOTE,
  TAG_SEPARATOR,
  TAG_OPEN_BRACKET,
  TAG_CLOSE_BRACKET,
  N_TAGS
} Tag;

static inline gboolean
tag_is_adjective (Tag tag)
{
  return tag <= TAG_JJS;
}

static inline gboolean
tag_is_noun (Tag tag)
{
  return tag >= TAG_NN && tag <= TAG_NNPS;
}

static inline gboolean
tag_is_name (Tag tag)
{
  return tag == TAG_NNP || tag == TAG_NNPS;
}

static inline gboolean
tag_is_verb (Tag tag)
{
  return tag >= TAG_VB && tag <= TAG_VBG;
}

/* The classes that take in new words: adjectives, nouns, verbs and adverbs. */
static inline gboolean
tag_is_open (Tag tag)
{
  return tag <= TAG_RB;
}
