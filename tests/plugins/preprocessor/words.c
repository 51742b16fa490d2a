/* `words`, and the steps that follow it: `stopwords` and `stem`. */
#include "term-lists.h"

#include <libstemmer.h>

/* The corpus of scikit-learn's CountVectorizer example, and its column sums. */
static void
test_counts (void)
{
  const char *records = "abstract\nThis is the first document.\n"
                        "This document is the second document.\n"
                        "And this is the third one.\nIs this the first document?";

  assert_terms ("words stop-words=none", records,
                "this=4|is=4|the=4|first=2|document=4|second=1|and=1|third=1|one=1");
  assert_terms ("words", records, "first=2|document=4|second=1|third=1");
  assert_terms ("words", "title\nThe X-ray flux of 42 stars' DNA, $x_1$",
                "X-ray=1|flux=1|stars=1|DNA=1");
}

static void
test_languages (void)
{
  assert_terms ("words", "title\nLa qualité de l'eau et des forêts", "qualité=1|eau=1|forêts=1");
  assert_terms ("words", "title\nÜber die Wälder und das Klima\nThe climate of the woods",
                "Wälder=1|Klima=1|climate=1|woods=1");
  assert_terms ("words", "title\nЛеса на севере и леса на юге", "леса=2|севере=1|юге=1");
  assert_terms ("words stop-words=english", "title\nthe cells die", "cells=1|die=1");
}

static void
test_stopwords (void)
{
  const char *records = "title\nthe project on various owls";

  assert_terms ("words stop-words=none | stopwords", records, "owls=1");
  assert_terms ("words | stopwords 'drop=Barn; mice'", "title\nBarn owls hunt mice",
                "owls=1|hunt=1");
  assert_terms ("words stop-words=none | stopwords general=false", records,
                "project=1|various=1|owls=1");
}

static void
test_stopwords_file (void)
{
  g_autoptr (SmapDataset) data =
      run_on ("noun-phrases", "title\nstudents, graduate students, barn owls and mice");
  g_autoptr (Trial) whole = trial_with_file (
      "stopwords", "\xef\xbb\xbf# mine\r\nStudents # plural\r\nbarn-owl\r\n", data);
  g_autoptr (Trial) within = trial_with_file ("stopwords within-phrases=true", "student", data);
  g_autoptr (Trial) useless = trial_with_file ("stopwords", "zebra\n", data);
  g_autoptr (Trial) all =
      trial_with_file ("stopwords within-phrases=true", "student\nowl\nmouse\n", data);
  g_autoptr (Trial) missing = trial_run ("stopwords file=/no/such/list.txt", data, NULL);

  assert_trial_terms (whole, "graduate student=1|mouse=1");
  assert_trial_terms (within, "barn owl=1|mouse=1");
  assert_mentions (useless->warnings->str, "none of its lines");
  assert_fails_with (all, "is left");
  g_assert_nonnull (missing->error);
  assert_mentions (missing->error->message, "/no/such/list.txt");
}

static void
test_stem (void)
{
  const char *records = "title\ncomputed computing ponies\ncomputing computes pony ponies";
  g_autoptr (SmapDataset) data = run_on ("words | stem", records);

  assert_terms ("words | stem", records, "computing=4|ponies=3");
  g_assert_cmpstr (smap_terms_key (smap_dataset_terms (data), 0), ==, "comput");
  assert_terms ("words | stem language=french", "title\nchevaux cheval cheval", "cheval=3");
  assert_terms ("keywords | stem", "keywords\nneural networks\nneural networks; neural network",
                "neural networks=3");
}

static void
test_every_stemmer (void)
{
  for (const char **language = sb_stemmer_list (); *language != NULL; language++) {
    g_autofree char *steps = g_strconcat ("words | stem language=", *language, NULL);

    assert_terms (steps, "title\nxylophon", "xylophon=1");
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/words/counts", test_counts);
  g_test_add_func ("/words/languages", test_languages);
  g_test_add_func ("/stopwords/lists", test_stopwords);
  g_test_add_func ("/stopwords/file", test_stopwords_file);
  g_test_add_func ("/stem/merges", test_stem);
  g_test_add_func ("/stem/every-stemmer", test_every_stemmer);
  return g_test_run ();
}
