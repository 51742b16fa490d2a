/* How a dataset's terms were made. The steps leave notes of it, so that a base map can make the
 * terms of new records in the same way. */
#pragma once

#include <smap.h>

#define NOTE_TERM_KIND "terms"             /* WORDS, NOUN_PHRASES or another */
#define NOTE_TERM_COLUMNS "term-columns"   /* a list, if they are not the usual ones */
#define NOTE_BOILERPLATE "boilerplate"     /* if it was kept */
#define NOTE_STOP_WORDS "stop-words"       /* for WORDS, one of STOP_WORD_CHOICES */
#define NOTE_DROPPED_TERMS "dropped-terms" /* a list of the keys that `stopwords` dropped */
#define NOTE_STEMMER "stemmer"             /* its language, if the keys are stems */
#define NOTE_NESTED_TERMS "nested-terms"   /* if uses within longer terms were counted */
#define RECIPE_NOTES                                                                               \
  NOTE_TERM_KIND, NOTE_TERM_COLUMNS, NOTE_BOILERPLATE, NOTE_STOP_WORDS, NOTE_DROPPED_TERMS,        \
      NOTE_STEMMER, NOTE_NESTED_TERMS
#define NOTE_SEPARATOR "\t"

#define WORDS "words"
#define NOUN_PHRASES "noun-phrases"

/* The work of the plugins `words`, `noun-phrases` and `stem`. @stop_words is as in stop-words.h. */
SmapDataset *dataset_with_words (SmapDataset *data, char *const *columns, gboolean drop_boilerplate,
                                 guint stop_words, SmapJob *job, GError **error);
SmapDataset *dataset_with_noun_phrases (SmapDataset *data, char *const *columns,
                                        gboolean drop_boilerplate, SmapJob *job, GError **error);
SmapDataset *dataset_with_stems (SmapDataset *data, const char *language, SmapJob *job,
                                 GError **error);
