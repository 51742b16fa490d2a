/* GraphML, GEXF, GML, Pajek and VOSviewer files, each under a name that says nothing. */
#include "support/spelling.h"
#include "support/trial.h"

static Trial *
load (const char *contents)
{
  Trial *trial = trial_load ("auto", "input", contents, -1);
  g_assert_no_error (trial->error);
  return trial;
}

static void
test_graphml_keys (void)
{
  g_autoptr (Trial) trial =
      load ("<graphml><key id='d0' attr.name='Label'/><key id='d1' attr.name='id' for='node'/>"
            "<key id='d2' for='node' attr.name='kind'><default>plain</default></key>"
            "<key id='d2' for='edge' attr.name='weight'><default>4</default></key>"
            "<key id='note' for='all'/><graph edgedefault='undirected'>\n"
            "<edge source='a' target='b'><data key='note'>x</data></edge>\n"
            "<node id='a'><data key='d0'>A &amp; <![CDATA[<b>]]></data><data key='d1'>007</data>"
            "<data key='d2'>odd</data></node><node id='b'><data key='note'>hi</data></node>\n"
            "<edge source='b' target='a'><data key='d2'> 0.5 </data></edge>\n"
            "<edge source='b'/><hyperedge/></graph></graphml>");
  assert_column (trial->data, "id", "a|b");
  assert_column (trial->data, "label", "A & <b>|");
  assert_column (trial->data, "id_2", "007|");
  assert_column (trial->data, "kind", "odd|plain");
  assert_column (trial->data, "note", "|hi");
  assert_links (trial->data, "a-b:4 b-a:0.5");
  assert_contains (trial->warnings->str, "input:5: a link lacks");
  assert_contains (trial->warnings->str, "hyperedge");
  assert_contains (trial->warnings->str, "not: note");
}

static void
test_graphml_of_yed (void)
{
  g_autoptr (Trial) trial = load (
      "<graphml xmlns:y='http://www.yworks.com/xml/graphml'>"
      "<key id='g' for='node' yfiles.type='nodegraphics'/><graph edgedefault='directed'>"
      "<node id='group'><data key='g'><y:ProxyAutoBoundsNode><y:Realizers active='0'>"
      "<y:GroupNode><y:NodeLabel>Open</y:NodeLabel></y:GroupNode>"
      "<y:GroupNode><y:NodeLabel>Folder 1</y:NodeLabel></y:GroupNode>"
      "</y:Realizers></y:ProxyAutoBoundsNode></data><graph edgedefault='directed'>"
      "<node id='in'><data key='g'><y:ShapeNode><y:Geometry x='10' y='20' width='4' height='6'/>"
      "<y:Fill color='#FFCC00'/><y:NodeLabel hasText='false'/>"
      "<y:NodeLabel>Inner<y:LabelModel>\n</y:LabelModel></y:NodeLabel></y:ShapeNode></data>"
      "<graph><node id='deep'/></graph></node><edge source='in' target='out'/></graph></node>"
      "<node id='out'/></graph></graphml>");
  assert_column (trial->data, "label", "Open|Inner||");
  assert_column (trial->data, "parent", "|group|in|");
  assert_column (trial->data, "x", "|12||");
  assert_column (trial->data, "y", "|23||");
  assert_column (trial->data, "colour", "|#FFCC00||");
  assert_links (trial->data, "in>out");
}

static void
test_trees (void)
{
  static const char *const cases[][3] = {
    { "directed", "<edge source='c' target='a'/><edge source='c' target='b'/>", "c|c|" },
    { "directed", "<edge source='a' target='b'/><edge source='c' target='b'/>", "b||b" },
    { "undirected", "<edge source='c' target='b'/><edge source='a' target='b'/>", "|a|b" },
    { "directed", "<edge source='a' target='b'/><edge source='b' target='a'/>", NULL },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = g_strdup_printf ("<graphml><graph edgedefault='%s'><node id='a'/>"
                                             "<node id='b'/><node id='c'/>%s</graph></graphml>",
                                             cases[i][0], cases[i][1]);
    g_autoptr (Trial) trial = load (text);
    if (cases[i][2])
      assert_column (trial->data, "parent", cases[i][2]);
    else
      g_assert_null (smap_table_find (smap_dataset_records (trial->data), "parent"));
  }
}

static void
test_gexf (void)
{
  g_autoptr (Trial) trial = load (
      "<gexf xmlns:viz='v'><graph defaultedgetype='directed'><attributes class='node'>"
      "<attribute id='0' title='Modularity Class'><default>9</default></attribute></attributes>"
      "<attributes class='edge'><attribute id='0' title='weight'/></attributes><nodes>"
      "<node id='a' label='A'><attvalues><attvalue for='0' value='2'/></attvalues>"
      "<viz:position x='1.5' y='2.5'/><viz:color r='255' g='0' b='16'/><viz:size value='3'/>"
      "<nodes><node id='b'/></nodes></node><node id='c' pid='b'/></nodes><edges>"
      "<edge source='a' target='b' weight='2.0'/><edge source='b' target='c'/>"
      "<edge source='c' target='a'><attvalues><attvalue for='0' value='7'/></attvalues></edge>"
      "</edges></graph></gexf>");
  assert_column (trial->data, "cluster", "2|9|9");
  assert_column (trial->data, "y", "-2.5||");
  assert_column (trial->data, "colour", "#ff0010||");
  assert_column (trial->data, "weight", "3||");
  assert_column (trial->data, "parent", "|a|b");
  assert_links (trial->data, "a>b:2 b>c c>a:7");
  g_assert_cmpstr (trial->warnings->str, ==, "");
}

static void
test_gml (void)
{
  g_autoptr (Trial) trial = load (
      "# made by hand\nCreator \"x [1]\"\ngraph [ directed 1\n"
      "node [ id 5 label \"Z&#252;rich &amp;amp; [R&D]\" graphics [ x 1.5 y -2 w 9 ] ]\n"
      "node[id \"n\" label \"two\nlines, \\\"quoted\\\"\" place [ city \"C:\\\"\n] ]\n"
      "node [ id 7 label \"unclosed\"\n"
      "edge [ source 5 target \"n\" value 2e1 ] edge [ source 7 target 7 ] edge [ source 7\n");
  assert_column (trial->data, "id", "5|n|7");
  assert_column (trial->data, "label", "Z\xc3\xbcrich &amp; [R&D]|two\nlines, \"quoted\"|unclosed");
  assert_column (trial->data, "y", "-2||");
  assert_column (trial->data, "place.city", "|C:\\|");
  assert_links (trial->data, "5>n:20 7>7");
  assert_contains (trial->warnings->str, "input:8: a ']' is missing");
  assert_contains (trial->warnings->str, "input:9: a link lacks");
  assert_contains (trial->warnings->str, "cut short");
}

static void
test_pajek (void)
{
  g_autoptr (Trial) trial =
      load ("% a project\n*Network first\n*Vertices 4\n1 \"St \"Mary\"s\" 0.1 0.2 0.5 box ic Red\n"
            "2 plain\n*Arcs :1 \"likes\"\n1 2 3 c Blue\n2 9\n*Edgeslist\n3 1 4\n"
            "*Partition kinds\n*Vertices 4\n1\n1\n2\n2\n*Vector mass\n*Vertices 4\n.5\n1\n2\n3\n"
            "*Network second\n*Vertices 2\n*Edges\n1 2\n*Vector other\n*Vertices 2\n8\n9\n");
  assert_column (trial->data, "label", "St \"Mary\"s|plain||");
  assert_column (trial->data, "y", "0.2|||");
  assert_column (trial->data, "colour", "Red|||");
  assert_column (trial->data, "cluster", "1|1|2|2");
  assert_column (trial->data, "mass", "0.5|1|2|3");
  assert_links (trial->data, "1>2:3 3>1 3>4");
  assert_contains (trial->warnings->str, "input:8: '9' is not a vertex from 1 to 4");
  assert_contains (trial->warnings->str, "input:23: this *Network is left out");

  g_autoptr (Trial) matrix = load ("*Vertices 3 1\n*Matrix\n0 2\n");
  assert_column (matrix->data, "mode", "1|2|2");
  assert_links (matrix->data, "1>3:2");
  g_autoptr (Trial) edges = load ("*vertices 2\n*arcs\n*edges\n1 2\n");
  assert_links (edges->data, "1-2");
}

static void
test_vosviewer (void)
{
  g_autoptr (Trial) map =
      load ("id\tlabel\tx\ty\tweight<Links>\tweight<Uses>\tscore<Avg. year>\n"
            "1\t\"a, b\"\t0,5\t1,25\t2\t30\t2010,5\n2\tc\t1\t\u22122\t1\t40\t\n");
  assert_column (map->data, "label", "a, b|c");
  assert_column (map->data, "x", "0.5|1");
  assert_column (map->data, "y", "-1.25|2");
  assert_column (map->data, "weight", "30|40");
  assert_column (map->data, "Avg. year", "2010.5|");

  g_autoptr (Trial) json =
      load ("{\"network\": {\"clusters\": [{\"cluster\": 2, \"label\": \"Two\"}],"
            "\"links\": [{\"source_id\": 1, \"target_id\": \"b\", \"strength\": 3}],"
            "\"items\": [{\"id\": 1, \"label\": \"&lt;a\", \"y\": 1, \"cluster\": 2,"
            "\"weights\": {\"Uses\": 5}, \"scores\": {\"Age\": 6}}, {\"id\": \"b\"}]}}");
  assert_column (json->data, "label", "<a|");
  assert_column (json->data, "y", "-1|");
  assert_column (json->data, "weight", "5|");
  assert_column (json->data, "Age", "6|");
  assert_column (json->data, "cluster_name", "Two|");
  assert_links (json->data, "1-b:3");

  g_autoptr (Trial) table = load ("id\tx\ty\n1\t2\t3\n2\t4\t5\n");
  assert_column (table->data, "y", "3|5");
}

static void
test_limits (void)
{
  g_autoptr (Trial) crowd = trial_load ("auto", "a.net", "*Vertices 2000000000\n", -1);
  assert_contains (crowd->error->message, "correct the number");
  g_autoptr (GString) deep = g_string_new ("graph [ node [");
  for (guint i = 0; i < 1000; i++)
    g_string_append (deep, " a [");
  g_autoptr (Trial) nested = trial_load ("auto", "a.gml", deep->str, -1);
  assert_contains (nested->error->message, "nested more than 200");
  g_autoptr (Trial) other = trial_load ("graphml", "a.gexf", "<gexf/>", -1);
  assert_contains (other->error->message, "not GraphML");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/graphml/keys", test_graphml_keys);
  g_test_add_func ("/graphml/yed", test_graphml_of_yed);
  g_test_add_func ("/graphml/trees", test_trees);
  g_test_add_func ("/gexf", test_gexf);
  g_test_add_func ("/gml", test_gml);
  g_test_add_func ("/pajek", test_pajek);
  g_test_add_func ("/vosviewer", test_vosviewer);
  g_test_add_func ("/limits", test_limits);
  return g_test_run ();
}
