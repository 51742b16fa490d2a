/* Scores the tagger on treebanks that it was not made from. It is given their tokens, and a run of
 * adjectives and nouns is right only if both its ends are. */
#include "common/language/tagger.h"
#include "support/trial.h"

typedef struct {
  const char *file;
  double least_f1;
} Treebank;

typedef struct {
  guint n_true, n_found, n_right;
} Score;

static gboolean
is_in_run (const GArray *marks, gint64 i)
{
  return i >= 0 && i < marks->len && g_array_index (marks, gboolean, i);
}

/* 0 unless a run starts at @i. */
static guint
run_length (const GArray *marks, gint64 i)
{
  guint length = 0;

  while (!is_in_run (marks, i - 1) && is_in_run (marks, i + length))
    length++;
  return length;
}

static void
score_sentence (GArray *tokens, const GArray *truth, Score *score)
{
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (gboolean));
  Sentence sentence = sentence_new (tokens, FALSE);

  tag_sentence (&sentence);
  for (guint i = 0; i < tokens->len; i++) {
    gboolean mark =
        tag_is_noun (sentence.tokens[i].tag) || tag_is_adjective (sentence.tokens[i].tag);
    g_array_append_val (found, mark);
  }
  for (guint i = 0; i < tokens->len; i++) {
    score->n_true += run_length (truth, i) > 0;
    score->n_found += run_length (found, i) > 0;
    score->n_right += run_length (truth, i) > 0 && run_length (truth, i) == run_length (found, i);
  }
}

/* CoNLL-U: number, word, lemma, universal tag, Penn tag... "3-4" and "8.1" number no real word. */
static void
read_word (const char *line, GArray *tokens, GArray *truth)
{
  g_auto (GStrv) fields = g_strsplit (line, "\t", 6);

  if (line[0] == '#' || strpbrk (fields[0], "-.") != NULL)
    return;

  Token token = token_new (line + strlen (fields[0]) + 1, strlen (fields[1]));
  gboolean mark = g_str_has_prefix (fields[4], "NN") || g_str_has_prefix (fields[4], "JJ");
  g_array_append_val (tokens, token);
  g_array_append_val (truth, mark);
}

static void
test_treebank (gconstpointer data)
{
  const Treebank *treebank = data;
  g_autofree char *path = real_data_path (treebank->file);
  g_autofree char *text = NULL;
  g_autoptr (GArray) tokens = g_array_new (FALSE, FALSE, sizeof (Token));
  g_autoptr (GArray) truth = g_array_new (FALSE, FALSE, sizeof (gboolean));
  Score score = { 0 };

  if (path == NULL)
    return;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  for (char *line = text, *end; (end = strchr (line, '\n')) != NULL; line = end + 1) {
    *end = '\0';
    if (*line != '\0') {
      read_word (line, tokens, truth);
    } else {
      score_sentence (tokens, truth, &score);
      g_array_set_size (tokens, 0);
      g_array_set_size (truth, 0);
    }
  }

  double f1 = 2.0 * score.n_right / (score.n_true + score.n_found);
  g_test_message ("F1 %.3f on %u runs", f1, score.n_true);
  g_assert_cmpfloat (f1, >=, treebank->least_f1);
}

/* The same word gets the tag that its place calls for, in a sentence of any length. */
static void
test_context (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GArray) tokens = g_array_new (FALSE, FALSE, sizeof (Token));

  for (guint i = 0; i < 100; i++)
    g_string_append (text, "we will control the control of light , ");
  tokenise ((Span){ text->str, text->len }, tokens);

  Sentence sentence = sentence_new (tokens, FALSE);
  tag_sentence (&sentence);
  g_assert_cmpuint (sentence.n_tokens, ==, 800);
  for (guint i = 0; i < sentence.n_tokens; i += 8) {
    g_assert_cmpint (sentence.tokens[i + 2].tag, ==, TAG_VB);
    g_assert_cmpint (sentence.tokens[i + 4].tag, ==, TAG_NN);
  }
}

int
main (int argc, char **argv)
{
  static const Treebank academic = { "tagged/gum-academic.conllu", 0.90 };
  static const Treebank web = { "tagged/ewt-test.conllu", 0.87 };

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tagger/context", test_context);
  g_test_add_data_func ("/tagger/academic", &academic, test_treebank);
  g_test_add_data_func ("/tagger/web", &web, test_treebank);
  return g_test_run ();
}
