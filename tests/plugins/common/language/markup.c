#include "common/language/markup.h"
#include "common/language/phrases.h"

#include <string.h>

static void
assert_plain (const char *text, const char *expected)
{
  g_autoptr (GString) plain = g_string_new ("left over");

  strip_markup (text, plain);
  g_assert_cmpstr (plain->str, ==, expected);
}

static void
test_tags (void)
{
  assert_plain ("One.<br/>Two.", "One.\nTwo.");
  assert_plain ("One.&lt;br/&gt;&lt;br/&gt;Two.", "One.\nTwo.");
  assert_plain ("One.&amp;lt;br/&amp;gt;Two.", "One.\nTwo.");
  assert_plain ("a wrapped<br/>line", "a wrapped line");
  assert_plain ("CO<sub>2</sub> in <i>E. coli</i>", "CO2 in E. coli");
  assert_plain ("<jats:p>H<jats:sub>2</jats:sub>O</jats:p>", "H2O");
  assert_plain ("<a href=\"x>y\" class=z>link</a><!-- note -->", "link");
}

static void
test_comparisons_are_not_tags (void)
{
  static const char *const texts[] = {
    "a < b and c > d", "0<z<1 and m>2", "if a<b and c>d", "p<0.05; n>3", "R&D; AT&T",
    "from $5 to $10",  "x<y="
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    assert_plain (texts[i], texts[i]);
}

static void
test_characters (void)
{
  assert_plain ("R&amp;D &#233;t&eacute; &#x3b1;-helix &beta;", "R&D été α-helix β");
  assert_plain ("a&unheardof;b&#0;c&#xD800;d", "a b c d");
  assert_plain ("Earth’s ﬁeld, Navier–Stokes, CO₂", "Earth's field, Navier-Stokes, CO2");
  assert_plain ("one\r\nline\r\n\r\nNext", "one line\nNext");
}

static void
test_latex (void)
{
  assert_plain ("Alfv\\'en and Schr\\\"{o}dinger", "Alfvén and Schrödinger");
  assert_plain ("$\\gamma$-ray, Ly$\\alpha$, H$_{2}$O", "γ-ray, Lyα, H2O");
  assert_plain ("{\\it Fermi} and \\emph{Swift} at 5\\%", "Fermi and Swift at 5%");
  assert_plain ("mass $M_{\\rm vir} \\sim 10^{12}$ here", "mass  = here");
}

static void
check_phrase (const GString *label, gboolean case_is_known, gpointer n_phrases)
{
  g_assert_cmpuint (label->len, >, 0);
  g_assert_true (g_utf8_validate (label->str, label->len, NULL));
  ++*(guint *) n_phrases;
}

/* Whatever the bytes, every stage gives valid UTF-8 and stays within its text. */
static void
test_any_bytes (void)
{
  static const char *const pieces[] = {
    "<",    ">",    "&",    "amp;",   "#", ";",    "$",  "\\", "{",    "}",  "'",
    "'s",   "n't",  "\"",   " ",      " ", "-",    ".",  ":",  "/",    "\n", "é",
    "\xc3", "中",   "İ",    "star",   "A", "a=",   "br", "1",  "GRBs", "it", "++",
    "_",    "\xff", "Mars", "\u00ad", ",", "-of-", "s",  "(",  ")",
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GString) plain = g_string_new (NULL);
  g_autoptr (GString) label = g_string_new (NULL);
  g_autoptr (GArray) tokens = g_array_new (FALSE, FALSE, sizeof (Token));
  guint n_phrases = 0;

  for (guint trial = 0; trial < 30000; trial++) {
    g_string_truncate (text, 0);
    for (int n = g_rand_int_range (random, 0, 14); n > 0; n--)
      g_string_append (text, pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))]);

    g_autofree char *exact = g_strdup (text->str);
    strip_markup (exact, plain);
    g_assert_true (g_utf8_validate (plain->str, plain->len, NULL));

    g_autofree char *copy = g_strdup (plain->str);
    for (Span rest = { copy, plain->len }, span; next_sentence (&rest, &span);) {
      tokenise (span, tokens);
      Sentence sentence = sentence_new (tokens, trial % 2 == 0);
      tag_sentence (&sentence);
      find_noun_phrases (&sentence, label, check_phrase, &n_phrases);
    }
  }
  g_assert_cmpuint (n_phrases, >, 1000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/markup/tags", test_tags);
  g_test_add_func ("/markup/comparisons-are-not-tags", test_comparisons_are_not_tags);
  g_test_add_func ("/markup/characters", test_characters);
  g_test_add_func ("/markup/latex", test_latex);
  g_test_add_func ("/markup/any-bytes", test_any_bytes);
  return g_test_run ();
}
