/* Compiles the lexicon from Debian's liblingua-en-tagger-perl and wordnet-base. */
#include "draft.h"

int
main (int argc, char **argv)
{
  g_autoptr (Draft) draft = draft_new ();
  g_autoptr (GError) error = NULL;

  if (argc != 5) {
    g_printerr ("Usage: %s TAGGER-FOLDER WORDNET-FOLDER WORD-LISTS OUTPUT.c\n", argv[0]);
    return 2;
  }
  if (!read_treebank (draft, argv[1], &error) || !read_wordnet (draft, argv[2], &error)) {
    g_printerr ("%s\nInstall liblingua-en-tagger-perl and wordnet-base.\n", error->message);
    return 1;
  }
  add_inflections (draft);
  if (read_word_lists (draft, argv[3], &error)) {
    estimate_readings (draft);
    if (write_table (draft, argv[4], &error))
      return 0;
  }
  g_printerr ("%s\n", error->message);
  return 1;
}
