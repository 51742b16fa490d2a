"""Networks in two files, and real ones against igraph and against their known sizes."""

import collections
import json
import warnings

import igraph

import harness

WORKFLOW = '<workflow version="1"><step id="load" plugin="auto"/>' \
           '<step id="items" plugin="nodes"/><step id="similarity" plugin="links"/></workflow>'


def ties(links):
    """The total weight between each two different nodes."""
    totals = collections.Counter()
    for source, target, weight in links:
        if source != target:
            totals[frozenset((str(source), str(target)))] += float(weight)
    return {pair: round(total, 9) for pair, total in totals.items()}


class NetworkFiles(harness.TestCase):
    def load(self, *paths):
        self.smap("run", self.write("load.xml", WORKFLOW), *paths, "-o", "out")
        links = harness.read_csv(self.folder / "out" / "links.csv")
        return (harness.read_csv(self.folder / "out" / "items.csv"),
                ties((link["source"], link["target"], link["weight"]) for link in links))

    def test_node_table_and_edge_table_in_either_order(self):
        edges = self.write("edges.csv", "from,to,weight\n20,10,2\n20,30,3\n30,40,4\n")
        for header, ids in (("rank,id,name", "10 20 30 40"), ("rank,case,name", "10 20 30 40"),
                            ("id,case,name", "1 2 3 40")):
            nodes = self.write("nodes.csv", f"{header}\n1,10,A\n2,20,B\n3,30,C\n")
            for paths in (nodes, edges), (edges, nodes):
                items, links = self.load(*paths)
                a, b, c, d = ids.split()
                self.assertEqual([(item["id"], item["label"]) for item in items],
                                 [(a, "A"), (b, "B"), (c, "C"), (d, d)])
                self.assertEqual(links, ties([(b, a, 2), (b, c, 3), (c, d, 4)]))

    def test_weights_with_a_decimal_comma_or_a_dollar(self):
        path = self.write("in.net", "*Vertices 3\n*Edges\n1 2 0,5\n2 3 $7\n")
        self.assertEqual(self.load(path)[1], ties([(1, 2, 0.5), (2, 3, 7)]))

    def test_links_after_a_damaged_item(self):
        path = self.write("in.json", '{"network": {"items": [{"id": 1}, {"id": 2}, {"id": oops}], '
                          '"links": [{"source_id": 1, "target_id": 2, "strength": 3}]}}')
        items, links = self.load(path)
        self.assertEqual((len(items), links), (2, ties([(1, 2, 3)])))

    def test_ids_that_pandas_wrote_with_a_point(self):
        nodes = self.write("nodes.csv", "id,name\n1.0,A\n2.0,B\n")
        for edges in "source,target\n1,2\n", "source,target\n1.0,2.0\n":
            items, links = self.load(nodes, self.write("edges.csv", edges))
            self.assertEqual((len(items), links), (2, ties([("1.0", "2.0", 1)])))

    def test_a_nodes_columns_keep_clear_of_those_of_items_csv(self):
        self.load(self.write("nodes.csv", "id,subcluster,x,input_x\na,1,2,3\nb,4,5,6\n"),
                  self.write("links.csv", "source,target\na,b\n"))
        item = harness.read_csv(self.folder / "out" / "items.csv")[0]
        self.assertEqual({name: item[name] for name in item if name.endswith(("_x", "subcluster"))},
                         {"input_subcluster": "1", "input_input_x": "2", "input_x": "3"})

    def test_pajek_labels_with_inner_quotes(self):
        labels = ['The "Big" Apple', '12" ruler', '"a" and "b" too', 'an "open', 'ends "so"',
                  'dit " oui " ici', '3" x 4" card', "plain"]
        for rest, font in ("", None), (" 0.5 0.25", None), (' 0.5 0.25 font "A B"', "A B"):
            lines = [f'{number} "{label}"{rest}\n' for number, label in enumerate(labels, 1)]
            self.write("in.net", f"*Vertices {len(labels)}\n{''.join(lines)}*Edges\n1 2\n")
            self.smap("convert", "in.net", "-o", "nodes.csv")
            self.assertEqual([(node["label"], node.get("y"), node.get("font"))
                              for node in harness.read_csv(self.folder / "nodes.csv")],
                             [(label, "0.25" if rest else None, font) for label in labels])
        self.write("in.net", '*Vertices 2\n1 "a"\n2 "no end 0.5 0.25\n')
        self.assertIn("in.net:3: a quote is not closed",
                      self.smap("convert", "in.net", status=1).stderr)

    def test_pajek_label_that_ends_early_is_reported(self):
        self.write("in.net", '*Vertices 3\n1 "6" x 4 "board"\n2 New York\n'
                             '3 "6&quot; x 4 &quot;board" 0.5 0.5 box 0\n')
        errors = self.smap("convert", "in.net", "-o", "nodes.csv").stderr
        self.assertIn("in.net:2: 'board' has no value", errors)
        self.assertIn("in.net:3: 'York' has no value", errors)
        self.assertNotIn("in.net:4", errors)
        self.assertEqual(harness.read_csv(self.folder / "nodes.csv")[2]["label"], '6" x 4 "board')

    def test_against_igraph(self):
        warnings.simplefilter("ignore")
        for name, read, label in [
            ("networks/karate.graphml", igraph.Graph.Read_GraphML, "name"),
            ("networks/football.graphml", igraph.Graph.Read_GraphML, "label"),
            ("networks/football.gml", igraph.Graph.Read_GML, "label"),
            ("networks/us-air.net", igraph.Graph.Read_Pajek, "name"),
        ]:
            with self.subTest(name):
                graph = read(str(self.real_data(name)))
                items, links = self.load(self.real_data(name))
                self.assertEqual([item["label"] for item in items], graph.vs[label])
                self.assertEqual(links, ties(
                    (items[edge.source]["id"], items[edge.target]["id"],
                     edge.attributes().get("weight", 1)) for edge in graph.es))

    def test_known_sizes(self):
        for names, n_nodes, n_ties in [
            (["networks/les-miserables.gexf"], 77, 254),
            (["networks/yed-tree.graphml"], 41, 40),
            (["networks/yed-nested.graphml"], 7, 4),
            (["networks/qh882.csv"], 882, 1533),
            (["basemaps/ucsd/map.net"], 554, 2276),
            (["basemaps/ucsd/edges.csv", "basemaps/ucsd/subdisciplines.csv"], 554, 2276),
        ]:
            with self.subTest(names):
                items, links = self.load(*map(self.real_data, names))
                self.assertEqual((len(items), len(links)), (n_nodes, n_ties))

    def test_food_web(self):
        links_file = self.real_data("networks/tuesday-lake-links.csv")
        items, links = self.load(links_file, self.real_data("networks/tuesday-lake-species.csv"))
        self.assertEqual(len(items), 56)
        self.assertEqual(links, ties((row["resource"], row["consumer"], 1)
                                     for row in harness.read_csv(links_file)))

    def test_supreme_court(self):
        citations = self.real_data("networks/supreme-court-citations.txt", heavy=True)
        items, links = self.load(self.real_data("networks/supreme-court-cases.csv"), citations)
        self.assertEqual(len(items), 30288)
        self.assertEqual(links, ties((*line.split(), 1)
                                     for line in citations.read_text().splitlines()))

    def test_vosviewer(self):
        journals = self.real_data("basemaps/vosviewer/journals.json")
        network = json.loads(journals.read_text())["network"]
        items, links = self.load(journals)
        self.assertEqual([(item["label"], float(item["weight"])) for item in items],
                         [(item["label"], item["weights"]["Total co-citations"])
                          for item in network["items"]])
        self.assertEqual(links, ties((link["source_id"], link["target_id"], link["strength"])
                                     for link in network["links"]))
        terms = self.real_data("basemaps/vosviewer/terms-network.txt")
        items, links = self.load(terms, self.real_data("basemaps/vosviewer/terms-map.txt"))
        self.assertEqual(len(items), 1165)
        self.assertEqual(links, ties(line.split() for line in terms.read_text().splitlines()))


harness.main()
