#include "term-lists.h"

static const char *const subjects[] = { "glacier", "enzyme",  "volcano", "robot",
                                        "pulsar",  "polymer", "beetle",  "lattice" };

static void
test_variants_are_one_term (void)
{
  assert_terms ("noun-phrases",
                "title|abstract\n"
                "Gamma-Ray Bursts in the Arctic|We observe gamma-ray bursts in the Arctic.\n"
                "A gamma ray burst|The CO<sub>2</sub> is cold.&lt;br/&gt;We see a gamma-ray burst.",
                "gamma-ray burst=4|Arctic=2|CO2=1");
}

static void
test_columns (void)
{
  const char *records = "code|Summary|size\n"
                        "A1|We look at the melting of large glaciers in Peru|1\n"
                        "B2|We look for some enzymes that are in soil|2";
  g_autoptr (SmapDataset) data = sample_records (records);
  g_autoptr (SmapDataset) textless = sample_records ("code|size\nA1|1\nB2|2");
  g_autoptr (Trial) guessed = trial_run ("noun-phrases", data, NULL);
  g_autoptr (Trial) named = trial_run ("noun-phrases columns=summary", data, NULL);
  g_autoptr (Trial) misspelt = trial_run ("noun-phrases columns=Sumary", data, NULL);
  g_autoptr (Trial) numbers = trial_run ("noun-phrases columns=size", data, NULL);
  g_autoptr (Trial) none = trial_run ("noun-phrases", textless, NULL);

  assert_trial_terms (guessed, "melting=1|large glacier=1|Peru=1|enzyme=1|soil=1");
  assert_mentions (guessed->warnings->str, "'Summary'");
  assert_trial_terms (named, "melting=1|large glacier=1|Peru=1|enzyme=1|soil=1");
  g_assert_cmpstr (named->warnings->str, ==, "");
  assert_mentions (misspelt->error->message, "'Summary'");
  assert_fails_with (numbers, "'columns'");
  assert_fails_with (none, "'columns'");
}

static void
test_other_languages (void)
{
  static const char *const titles[] = {
    "Untersuchungen zur Wirkung von Stickstoff auf das Wachstum junger Buchen",
    "Étude des effets de la sécheresse sur les forêts méditerranéennes",
    "Efectos del cambio climático sobre los bosques de montaña",
    "气候变化对山地森林的影响",
  };

  for (guint i = 0; i < G_N_ELEMENTS (titles); i++) {
    g_autofree char *records = g_strconcat ("title\n", titles[i], NULL);
    g_autoptr (SmapDataset) data = sample_records (records);
    g_autoptr (Trial) trial = trial_run ("noun-phrases", data, NULL);

    assert_mentions (trial->warnings->str, "'words'");
  }
}

/* Each record has a heading, an opening and a sentence of the funder's, and text of its own. */
static char *
funded_records (void)
{
  GString *records = g_string_new ("title|abstract");

  for (guint i = 0; i < G_N_ELEMENTS (subjects); i++) {
    g_string_append_printf (records,
                            "\nPilot Voucher: %ss|With money from the Orchard Trust, %ss "
                            "are observed.",
                            subjects[i], subjects[i]);
    for (guint k = 0; k < 6; k++)
      g_string_append_printf (records, " The %s is not at all what it was.", subjects[i]);
    g_string_append_printf (records, " Grant %u is subject to the royal charter.", 100 + i);
  }
  return g_string_free (records, FALSE);
}

static void
test_boilerplate (void)
{
  g_autofree char *records = funded_records ();
  g_autoptr (SmapDataset) kept = run_on ("noun-phrases drop-boilerplate=false", records);
  g_autofree char *all = list_terms (kept);

  assert_terms ("noun-phrases", records,
                "glacier=8|enzyme=8|volcano=8|robot=8|pulsar=8|polymer=8|beetle=8|lattice=8");
  assert_mentions (all, "pilot voucher=8");
  assert_mentions (all, "Orchard Trust=8");
  assert_mentions (all, "royal charter=8");
}

static void
test_what_journals_add (void)
{
  static const char *const abstracts[] = {
    "We like owls. © 2020 Meadow Press.",
    "We like owls. (C) 2020 The Authors. Published by Meadow Press. All rights reserved.",
    "We like owls. (c)2020 The Authors. Barn Letters published by Meadow Press.",
    "© 2020 Meadow Press. We like owls.",
    "We like owls © 2020 Meadow Press",
    "PATIENTS AND SETTING: We like owls. SUMMARY: We do.",
    "Design/methodology/approach: We like owls. Originality/value: It is new.",
  };
  for (guint i = 0; i < G_N_ELEMENTS (abstracts); i++) {
    g_autofree char *records = g_strconcat ("abstract\n", abstracts[i], NULL);
    assert_terms ("noun-phrases", records, "owl=1");
    if (!strchr (abstracts[i], ':'))
      assert_terms ("noun-phrases drop-boilerplate=false", records, "owl=1");
  }
  assert_terms ("noun-phrases", "title\nPublished by monks", "monk=1");
  assert_terms (
      "noun-phrases",
      "abstract\nExposure: We like owls. Owl patients: They like books published by monks.",
      "exposure=1|owl=1|owl patient=1|book=1|monk=1");
}

static void
test_repeated_text_is_kept (void)
{
  g_autoptr (GString) copies = g_string_new ("title|abstract");
  g_autoptr (GString) retitled = g_string_new ("title|abstract");

  for (guint i = 0; i < G_N_ELEMENTS (subjects); i++) {
    const char *abstract = "We will look at the owls that are to be found in and around the barn.";
    g_string_append_printf (copies, "\nBirds|%s", abstract);
    g_string_append_printf (retitled, "\n%s|%s", subjects[i], abstract);
  }
  assert_terms ("noun-phrases", copies->str, "bird=8|owl=8|barn=8");

  g_autoptr (SmapDataset) data = run_on ("noun-phrases", retitled->str);
  g_autofree char *list = list_terms (data);
  assert_mentions (list, "owl=8");
}

/* Enough text for several blocks. */
static void
test_any_threads (void)
{
  g_autoptr (GString) records = g_string_new ("abstract");
  SmapRandom random = smap_random_stream (1, 0);

  for (guint i = 0; i < 3000; i++) {
    g_string_append (records, "\nWe see");
    for (guint k = 0; k < 4; k++)
      g_string_append_printf (
          records, " the %s %c%c%cite and%200s", subjects[smap_random_below (&random, 8)],
          "Bb"[smap_random_below (&random, 2)], 'a' + smap_random_below (&random, 26),
          'a' + smap_random_below (&random, 26), "more");
  }

  g_autoptr (SmapDataset) data = sample_records (records->str);
  g_autoptr (Trial) one = trial_run ("noun-phrases", data, &(TrialOptions){ .n_threads = 1 });
  g_autoptr (Trial) four = trial_run ("noun-phrases", data, &(TrialOptions){ .n_threads = 4 });
  g_autofree char *expected = list_terms (one->data);

  g_assert_cmpuint (smap_terms_length (smap_dataset_terms (one->data)), >, 3000);
  assert_trial_terms (four, expected);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/noun-phrases/variants-are-one-term", test_variants_are_one_term);
  g_test_add_func ("/noun-phrases/columns", test_columns);
  g_test_add_func ("/noun-phrases/other-languages", test_other_languages);
  g_test_add_func ("/noun-phrases/boilerplate", test_boilerplate);
  g_test_add_func ("/noun-phrases/journals-additions", test_what_journals_add);
  g_test_add_func ("/noun-phrases/repeated-text-is-kept", test_repeated_text_is_kept);
  g_test_add_func ("/noun-phrases/any-threads", test_any_threads);
  return g_test_run ();
}
