#include "support/spelling.h"
#include "support/trial.h"

static void
test_lists (void)
{
  static const char *const cases[][2] = {
    { "1 2\n  3   4\n", "1>2 3>4" },
    { "1,2\n2,3\n", "1>2 2>3" },
    { "Citations\n\n1,2\n2,3\n", "1>2 2>3" },
    { "i j\n1 2\n2 3\n", "1>2 2>3" },
    { "1.0 2.0\n2.000e+00 1.0e+01\n", "1>2 2>10" },
    { "weight,id2,id1\n5,a,b\n", "a-b:5" },
    { "#Undirected graph\n# FromNodeId\tToNodeId\n2\t1\n\n2\t3\n", "2-1 2-3" },
    { "% asym\n1 2 5 1234567\n2 3 1 1234568\n", "1>2:5 2>3" },
    { "1\t2\t3\n1\t3\t0.5\n", "1-2:3 1-3:0.5" },
    { "2\t1\t3\n1\t3\t0.5\n", "2>1:3 1>3:0.5" },
    { "a b\nb \"c d\"\n", "a>b b>c d" },
    { "a b {'weight': 2, 'kind': 'x'}\nb c {}\nc a {'age': 3}\n", "a>b:2 b>c c>a" },
    { "Ann Lee,Bo Li,2\nBo Li,Cy Wu,3\n", "Ann Lee>Bo Li:2 Bo Li>Cy Wu:3" },
    { "#a,#b\n#b,#c\n", "#a>#b #b>#c" },
    { "Source,Target,Type,Id,Weight\na,b,Undirected,0,2\n", "a-b:2" },
    { "Links in 2020\n\nto;from;weight\na;b;0,5\nb;c;1.234,5\n", "b>a:0.5 c>b:1234.5" },
    { "\"\",\"from\",\"to\"\n\"1\",\"007\",\"7\"\n", "007>7" },
    { "source target\na b\nsource target\nc d\n", "a>b c>d" },
    { ":START_ID,:END_ID\n1,2\n", "1>2" },
    { "node1,node2,value\nx,y,4\n", "x-y:4" },
    { "home,away,goals\nA,B,2\nA,C,1\nB,C,3\nC,A,1\n", "A>B:2 A>C B>C:3 C>A" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Trial) trial = trial_load ("auto", "input.txt", cases[i][0], -1);
    g_test_message ("%s", cases[i][0]);
    assert_links (trial->data, cases[i][1]);
  }
}

static void
test_tables_stay_tables (void)
{
  static const char *const tables[] = {
    "name,parent\na,\nb,a\nc,a\nd,b\n",
    "employee,manager\nb,a\nc,a\nd,b\ne,b\n",
    "x1,x2\n1,2\n2,1\n1,1\n",
    "name,from,to\na,1990,1995\nb,1995,1999\n",
    "2019,15\n2020,17\n2021,11\n",
    "from,to,amount\n2020-01-01,2020-12-31,5\n2021-01-01,2021-12-31,6\n",
    "start,end\n1990,1995\n1995,1999\n",
    "source,target,title\nen,de,One\nde,en,Two\n",
    "state,city\nCA,Davis\nCA,Fresno\nNY,Albany\n",
    "term\nmachine learning\nlearning theory\ntheory building\n",
  };
  for (guint i = 0; i < G_N_ELEMENTS (tables); i++) {
    g_autoptr (Trial) trial = trial_load ("auto", "input.csv", tables[i], -1);
    assert_links (trial->data, "");
  }
}

static void
test_damage_and_doubt (void)
{
  g_autoptr (Trial) damaged = trial_load (
      "auto", "input.csv", "source,target,weight,year\na,b,1\nlone\nb,c,heavy\nc,d,2\n", -1);
  assert_links (damaged->data, "a>b b>c c>d:2");
  assert_contains (damaged->warnings->str, "input.csv:3: this line is not a link");
  assert_contains (damaged->warnings->str, "input.csv:4: the weight 'heavy'");
  assert_contains (damaged->warnings->str, "not: year");

  static const char doubtful[] = "p,q\na,b\na,c\nb,c\n";
  g_autoptr (Trial) guessed = trial_load ("auto", "input.csv", doubtful, -1);
  assert_contains (guessed->warnings->str, "header=-1");
  g_autoptr (Trial) told =
      trial_load ("edge-list header=-1 direction=undirected", "input.csv", doubtful, -1);
  assert_links (told->data, "p-q a-b a-c b-c");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edge-list/lists", test_lists);
  g_test_add_func ("/edge-list/tables-stay-tables", test_tables_stay_tables);
  g_test_add_func ("/edge-list/damage-and-doubt", test_damage_and_doubt);
  return g_test_run ();
}
