#include "stop-words.h"

#include "ranking.h"

/* Function words are a third of any prose, and a fifth of titles. By chance, another language's
 * list matches well under this share. */
#define MIN_SHARE_OF_USES 0.02

/* In the order of STOP_WORD_CHOICES. */
static const char *const lists[] = {
  /* English */
  "a about above across after again against all almost along already also although always am "
  "among amongst an and another any are around as at be because been before being below between "
  "beyond both but by can cannot could did do does doing done down during each e.g. either else "
  "etc even ever every few for from further furthermore had has have having he hence her here "
  "hers herself him himself his how however i i.e. if in indeed into is it its itself just many "
  "may me might more moreover most much must my myself namely neither never nevertheless no nor "
  "not now of off often on once one only onto or other others otherwise our ours ourselves out "
  "over own per perhaps rather same several shall she should since so some such than that the "
  "their theirs them themselves then there thereby therefore these they this those though three "
  "through throughout thus to too toward towards two under unless until up upon us very via was "
  "we well were what when where whereas whereby whether which while who whom whose why will "
  "with within without would yet you your yours ",
  /* Dutch */
  "aan al alle als bij daar dan dat de deze die dit door dus een en er geen had hebben heeft "
  "het hier hij hoe hun ik in is je kan kunnen maar meer men met moet na naar niet nog nu of om "
  "omdat onder ons onze ook op over te tegen tot tussen uit van veel voor waar waren was wat we "
  "wel welke werd werden wij worden wordt zal ze zich zij zijn zo zoals zonder zou ",
  /* French */
  "afin ainsi alors après au aussi autre autres aux avait avant avec avoir avons bien car ce "
  "cela celle celles celui cependant ces cet cette ceux chaque chez comme comment dans de "
  "depuis des deux donc dont du elle elles en encore entre est et eux fait il ils je la le les "
  "leur leurs lors lui mais même ne ni non nos notre nous on ont ou où par parmi pas peu peut "
  "peuvent plus plusieurs pour quand que quel quelle qui sa sans se selon ses si soit son sont "
  "sous sur tous tout toute toutes très un une vers vous à étaient était été être ",
  /* German */
  "aber alle allem allen als also am an andere anderen auch auf aus bei beim bereits bis bzw da "
  "dabei dadurch daher damit dann das dass daß dazu dem den denen der deren des dessen die dies "
  "diese diesem diesen dieser dieses doch durch ein eine einem einen einer eines er es etwa für "
  "gegen haben hat hatte hier ich ihr ihre ihrem ihren ihrer im in ins ist jedoch kann kein "
  "keine können man mehr mit muss nach nicht noch nur ob oder ohne sehr sein seine seiner seit "
  "sich sie sind so soll sollen sondern sowie sowohl um und uns unter vom von vor war waren was "
  "weil welche wenn werden wie wir wird wo wurde wurden während zu zum zur zwei zwischen über ",
  /* Italian */
  "ad agli ai al alla alle allo altri anche attraverso che chi ci come con cui da dai dal dalla "
  "dalle degli dei del della delle dello di dopo dove due ed era essere fra gli ha hanno il in "
  "la le lo loro ma molto ne negli nei nel nella nelle noi non ogni per perché più possono può "
  "quale quali quando quella quello questa queste questi questo se senza si sia sono stata "
  "stati stato su sua sue sui sul sulla suo tra tutti tutto un una uno ",
  /* Portuguese */
  "ainda além ao aos após as assim até cada com como da das de desde deste desta do dos ela "
  "elas ele eles em entre era essa esse esta estas este estes está estão foi foram há isso já "
  "mais mas mesmo muito na nas no nos nosso num numa não onde os ou outros para pela pelas pelo "
  "pelos pode podem por qual quando que se sem sendo ser seu seus sobre sua suas são também tem "
  "ter todos têm um uma às ",
  /* Russian */
  "без более бы был была были было быть во все всех для до его ее если есть её же за из или им "
  "их как когда которая которые который которых ли между мы может на над не него нет ни но об "
  "однако он она они оно от по под после при со так также те тем то того только уже чем через "
  "что эта эти этих это этого этой этом этот ",
  /* Spanish */
  "además al algunos ante así aunque cada como con cual cuales cuando cómo de del desde donde "
  "dos durante el ella ellos en entre era es esa ese esta estas este esto estos está están fue "
  "fueron ha hacia han hasta hay la las le les lo los mediante mismo muy más ni no nos nuestro "
  "otra otras otro otros para pero por porque puede pueden que qué se según ser si sido sin "
  "sino sobre son su sus también tanto tiene tienen todo todos través un una uno ya ",
  /* Swedish */
  "alla andra att av blir både de dem den denna deras dess dessa det detta där efter eller en "
  "ett från för genom han har hon hos hur här inom inte jag kan man med mellan men mer mot "
  "mycket när och också om på samt sig sin sina ska skulle som så till under utan vad var vara "
  "vi vid vilka vilket än är även över ",
};

static void
add_list (GHashTable *words, guint language)
{
  g_auto (GStrv) list = g_strsplit (lists[language], " ", -1);

  for (char **word = list; *word != NULL; word++)
    if (**word != '\0')
      g_hash_table_add (words, g_strdup (*word));
}

static GHashTable *
word_set_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

/* The share of all uses that @language would stop and @words does not. */
static double
further_share (GHashTable *words, guint language, SmapTerms *terms, const double *uses)
{
  g_autoptr (GHashTable) list = word_set_new ();
  double stopped = 0;
  double total = 0;

  add_list (list, language);
  for (guint term = 0; term < smap_terms_length (terms); term++) {
    const char *key = smap_terms_key (terms, term);

    total += uses[term];
    if (g_hash_table_contains (list, key) && !g_hash_table_contains (words, key))
      stopped += uses[term];
  }
  return total > 0 ? stopped / total : 0;
}

/* Likeliest first, so that Spanish text does not bring in French for the words that they share. */
static void
add_languages_of (GHashTable *words, SmapTerms *terms)
{
  g_autofree double *uses = count_uses (smap_terms_counts (terms));

  for (;;) {
    guint best = G_MAXUINT;
    double best_share = MIN_SHARE_OF_USES;

    for (guint language = 0; language < G_N_ELEMENTS (lists); language++) {
      double share = further_share (words, language, terms, uses);
      if (share > best_share) {
        best = language;
        best_share = share;
      }
    }
    if (best == G_MAXUINT)
      return;
    add_list (words, best);
  }
}

GHashTable *
stop_words_new (guint choice, SmapTerms *terms)
{
  GHashTable *words = word_set_new ();

  if (choice == STOP_WORDS_AUTO)
    add_languages_of (words, terms);
  else if (choice != STOP_WORDS_NONE)
    add_list (words, choice - STOP_WORDS_ENGLISH);
  return words;
}
