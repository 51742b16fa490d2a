/* `keywords`, and `thesaurus` on its terms. */
#include "term-lists.h"

static void
test_separators (void)
{
  assert_terms ("keywords", "keywords\nLevel of detail; TCP/IP; Cells, Cultured\nlevel-of-detail;;",
                "level-of-detail=2|TCP/IP=1|Cells, Cultured=1");
  assert_terms ("keywords", "Author Keywords\nmaps, vectors (2D, 3D), maps.\nmaps, U.S.",
                "maps=2|vectors (2D, 3D)=1|U.S.=1");
  assert_terms ("keywords columns=tags separators=+", "tags\na; b+c", "a; b=1|c=1");
}

static void
test_export_habits (void)
{
  assert_terms ("keywords", "MeSH\n*Neoplasms/drug therapy; Neoplasms/*genetics; Mice, Nude",
                "Neoplasms=1|Mice, Nude=1");
  assert_terms ("keywords", "keywords\nNEURAL-NETWORKS; DNA; MARKOV CHAINS",
                "neural-networks=1|DNA=1|Markov chains=1");
}

static void
test_no_keywords (void)
{
  g_autoptr (SmapDataset) data = sample_records ("title\nOwls");
  g_autoptr (Trial) trial = trial_run ("keywords", data, NULL);

  assert_fails_with (trial, "'columns'");
}

static Trial *
apply_thesaurus (const char *contents)
{
  g_autoptr (SmapDataset) data =
      run_on ("keywords", "keywords\nh index; hirsch index; SOM\nhirsch index; result; maps");

  return trial_with_file ("thesaurus", contents, data);
}

static void
test_thesaurus (void)
{
  g_autoptr (Trial) tabs = apply_thesaurus ("label\treplace by\nH-Index\tHirsch index\nresult\t\n"
                                            "\nsom\tself-organizing map\nzebra\thorse\n");
  g_autoptr (Trial) chained =
      apply_thesaurus ("Label,Replace by\nsom,kohonen\nkohonen,\"maps, neural\"\nmaps,Maps\n");

  assert_trial_terms (tabs, "Hirsch index=3|self-organizing map=1|maps=1");
  assert_mentions (tabs->warnings->str, ":6: 'zebra'");
  assert_trial_terms (chained, "h index=1|hirsch index=2|maps, neural=1|result=1|Maps=1");
}

static void
test_thesaurus_parameters (void)
{
  g_autoptr (SmapDataset) data =
      run_on ("keywords separators=+", "keywords\na; b+P=NP+SOM\nmaps+result+som");
  g_autoptr (Trial) both =
      trial_run ("thesaurus 'drop=result; a\\; b;' 'merge=som = maps; P\\=NP = x = y'", data, NULL);
  g_autoptr (Trial) unpaired = trial_run ("thesaurus merge=som", data, NULL);
  g_autoptr (Trial) idle = trial_run ("thesaurus", data, NULL);

  assert_trial_terms (both, "x = y=1|maps=3");
  g_assert_cmpstr (both->warnings->str, ==, "");
  g_assert_error (unpaired->error, SMAP_ERROR, SMAP_ERROR_USAGE);
  assert_mentions (unpaired->error->message, "write 'som' as TERM = REPLACEMENT");
  assert_mentions (idle->warnings->str, "changes nothing");
}

static void
test_thesaurus_faults (void)
{
  g_autoptr (Trial) empty = apply_thesaurus ("");
  g_autoptr (Trial) headless = apply_thesaurus ("som\tmaps\n");
  g_autoptr (Trial) unlabelled = apply_thesaurus ("label\treplace by\nsom\tmaps\n\tmaps\n");
  g_autoptr (Trial) too_wide = apply_thesaurus ("label,replace by\nsom,maps, neural\n");
  g_autoptr (Trial) circle = apply_thesaurus ("label\treplace by\nsom\tmaps\nmaps\tsom\n");
  g_autoptr (Trial) twice = apply_thesaurus ("label\treplace by\nsom\tmaps\nsom\tresult\n");

  assert_fails_with (empty, ":1: the first line");
  assert_fails_with (headless, ":1: the first line");
  assert_fails_with (unlabelled, ":3: the label is empty");
  assert_fails_with (too_wide, ":2: the line has more cells");
  assert_fails_with (circle, "circle");
  assert_mentions (twice->warnings->str, ":3: 'som' is replaced by line 2");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/keywords/separators", test_separators);
  g_test_add_func ("/keywords/export-habits", test_export_habits);
  g_test_add_func ("/keywords/none", test_no_keywords);
  g_test_add_func ("/thesaurus/replaces", test_thesaurus);
  g_test_add_func ("/thesaurus/parameters", test_thesaurus_parameters);
  g_test_add_func ("/thesaurus/faults", test_thesaurus_faults);
  return g_test_run ();
}
