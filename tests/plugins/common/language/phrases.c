#include "common/language/phrases.h"
#include "common/language/singular.h"

#include <string.h>

static void
append_span (GString *joined, const char *text, gsize length)
{
  g_string_append_printf (joined, "%s%.*s", joined->len > 0 ? "|" : "", (int) length, text);
}

static void
test_sentences (void)
{
  const char *text = "RAPID: Dr. Jane Q. Public et al. study E. coli (e.g. Fig. 2) at 3.5 K. "
                     "Is it CO. Yes!\nHeading\nLost space.Next one";
  g_autoptr (GString) joined = g_string_new (NULL);

  for (Span rest = { text, strlen (text) }, sentence; next_sentence (&rest, &sentence);)
    append_span (joined, sentence.text, sentence.length);
  g_assert_cmpstr (joined->str, ==,
                   "RAPID:|Dr. Jane Q. Public et al. study E. coli (e.g. Fig. 2) at 3.5 K.|"
                   "Is it CO.|Yes!|Heading|Lost space.|Next one");
}

static void
test_tokens (void)
{
  const char *text = "Earth's X-ray R&D isn't C++, I/O and/or naïve (U.S. 1,000.5 L_X=2).";
  g_autoptr (GArray) tokens = g_array_new (FALSE, FALSE, sizeof (Token));
  g_autoptr (GString) joined = g_string_new (NULL);

  tokenise ((Span){ text, strlen (text) }, tokens);
  for (guint i = 0; i < tokens->len; i++)
    append_span (joined, g_array_index (tokens, Token, i).text,
                 g_array_index (tokens, Token, i).length);
  g_assert_cmpstr (joined->str, ==,
                   "Earth|'s|X-ray|R&D|is|n't|C++|,|I/O|and|/|or|naïve|(|U.S.|1,000.5|L_X=2|)|.");
}

static void
test_singulars (void)
{
  static const char *const pairs[][2] = {
    { "galaxies", "galaxy" },
    { "neural networks", "neural network" },
    { "supernovae", "supernova" },
    { "matrices", "matrix" },
    { "analyses", "analysis" },
    { "children", "child" },
    { "viruses", "virus" },
    { "leaves", "leaf" },
    { "GRBs", "GRB" },
    { "X-rays", "X-ray" },
    { "exoplanets", "exoplanet" },
    { "microlenses", "microlens" },
    { "qubits", "qubit" },
    { "streamlines", "streamline" },
    { "Bursts", "Burst" },
    { "metrics", "metric" },
  };
  static const char *const unchanged[] = { "Texas",
                                           "species",
                                           "physics",
                                           "data",
                                           "series",
                                           "subspecies",
                                           "genomics",
                                           "gas",
                                           "lens",
                                           "genus",
                                           "bias",
                                           "analysis",
                                           "SARS",
                                           "Kansas",
                                           "diabetes",
                                           "social media",
                                           "Internet-of-Things",
                                           "process" };
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++) {
    make_singular (g_string_assign (text, pairs[i][0]));
    g_assert_cmpstr (text->str, ==, pairs[i][1]);
  }
  for (guint i = 0; i < G_N_ELEMENTS (unchanged); i++) {
    make_singular (g_string_assign (text, unchanged[i]));
    g_assert_cmpstr (text->str, ==, unchanged[i]);
  }
}

static void
collect (const GString *label, gboolean case_is_known, gpointer joined)
{
  append_span (joined, label->str, label->len);
}

static void
assert_phrases (const char *text, gboolean is_title, const char *expected)
{
  g_autoptr (GArray) tokens = g_array_new (FALSE, FALSE, sizeof (Token));
  g_autoptr (GString) label = g_string_new (NULL);
  g_autoptr (GString) joined = g_string_new (NULL);

  tokenise ((Span){ text, strlen (text) }, tokens);

  Sentence sentence = sentence_new (tokens, is_title);
  tag_sentence (&sentence);
  find_noun_phrases (&sentence, label, collect, joined);
  g_assert_cmpstr (joined->str, ==, expected);
}

static void
test_prose (void)
{
  assert_phrases ("This project provides various new methods for DNA repair in Arctic mammals.",
                  FALSE, "DNA repair|Arctic mammal");
  assert_phrases ("We model the winds, and the climate model predicts strong storms.", FALSE,
                  "wind|climate model|strong storm");
  assert_phrases ("Distributed systems in the United States rely on machine learning.", FALSE,
                  "distributed system|United States|machine learning");
  assert_phrases ("The plaques of Alzheimer's disease are 5 nm wide.", FALSE,
                  "plaque|Alzheimer's disease");
  assert_phrases ("The glorptic frimbulations were snarfed in New York.", FALSE,
                  "glorptic frimbulation|New York");
}

static void
test_titles (void)
{
  assert_phrases ("Learning Bayesian Networks from Noisy Images", TRUE,
                  "Bayesian network|noisy image");
  assert_phrases ("Blind Image Deblurring with Markov Random Fields", TRUE,
                  "blind image deblurring|Markov random field");
  assert_phrases ("THE EVOLUTION OF DNA REPAIR IN MARINE MAMMALS", TRUE,
                  "evolution|DNA repair|marine mammal");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/phrases/sentences", test_sentences);
  g_test_add_func ("/phrases/tokens", test_tokens);
  g_test_add_func ("/phrases/singulars", test_singulars);
  g_test_add_func ("/phrases/prose", test_prose);
  g_test_add_func ("/phrases/titles", test_titles);
  return g_test_run ();
}
