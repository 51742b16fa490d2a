"""Base maps from other programs: small ones shaped like the UCSD map's and VOSviewer's files."""

import json

import harness

UCSD = {
    "disciplines.csv": 'disc_id,disc_name\n4,"Stars, Planets"\n9,Life\n',
    "subdisciplines.csv": "subd_id,subd_name,disc_id,x,y,size\n1,Astronomy,4,10.25,5,3\n"
                          "2,Reef Ecology,9,80,30,2\n3,Genetics,9,90.5,60,4\n",
    "edges.csv": "subd_id1,subd_id2,weight\n2,3,0.5\n",
    "terms.csv": "subd_id,term,tfraction\n1,SPIRAL_GALAXIES,1\n1,GALAXY_SURVEY,0.5\n"
                 "2,CORAL_BLEACHING,1\n2,FISH_SURVEY,1\n3,GENE_EXPRESSION,1\n3,GENOME_SURVEY,0.5\n",
}
RECORDS = ("id,abstract,source\n"
           "a,We make a survey of one distant galaxy and a survey of dust.,The Sky & Space J.\n"
           "b,We measure gene expression and coral bleaching.,Living Things\n"
           "c,We bake a cheesecake.,Cookery\n")


class OtherMaps(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.write("new.csv", RECORDS)
        for name, text in UCSD.items():
            self.write(f"ucsd/{name}", text)

    def overlay(self, base, *options, status=0):
        return self.smap("run", "overlay", "new.csv", "-o", "out", "--page", "600x400",
                         f"--set=base.file={base}", *options, status=status).stderr

    def rows(self, name, *columns):
        return [tuple(row[column] for column in columns)
                for row in harness.read_csv(self.folder / "out" / name)]

    def shares(self):
        return {(record, item): float(share) for record, item, share
                in self.rows("occurrences.csv", "record", "item", "count")}

    def test_ucsd_by_terms_in_every_rendering(self):
        for layout in ("points", "node-link", "countries"):
            self.overlay("ucsd", f"--use=layout={layout}")
            self.assertEqual(self.rows("items.csv", "label", "x", "y", "disc_id"), [
                ("Astronomy", "10.25", "-5", "4"), ("Reef Ecology", "80", "-30", "9"),
                ("Genetics", "90.5", "-60", "9")])
        # All three have "survey", so it draws the first record nowhere else.
        shares = self.shares()
        self.assertEqual(set(shares), {("a", "1"), ("b", "2"), ("b", "3")})
        self.assertAlmostEqual(shares["b", "2"] + shares["b", "3"], 1, 5)
        self.assertEqual(self.rows("unmatched.csv", "id"), [("c",)])
        self.assertEqual(self.rows("links.csv", "source", "target", "weight"), [("2", "3", "0.5")])
        self.assertEqual([name.split() for name, in self.rows("clusters.csv", "name")],
                         [["Life"], ["Stars,", "Planets"]])

    def test_journal_table(self):
        self.write("journals.csv", "journal,item,fraction\nSKY AND SPACE J,1,1\n"
                                   "Living things,2,0.25\nLiving things,3,0.75\n")
        self.overlay("ucsd", "--set=base.journals=journals.csv")
        self.assertEqual(self.shares(), {("a", "1"): 1, ("b", "2"): 0.25, ("b", "3"): 0.75})
        self.overlay("ucsd", "--set=base.journals=journals.csv", "--set=base.assign=best")
        self.assertEqual(self.shares(), {("a", "1"): 1, ("b", "3"): 1})
        self.write("journals.csv", "journal,item\nCookery,1\nLiving things,77\n")
        self.assertIn("journals.csv, record 2: the map has no '77'",
                      self.overlay("ucsd", "--set=base.journals=journals.csv", status=1))
        self.assertIn("set 'journals'", self.overlay("ucsd", "--set=base.match=journal", status=2))

    def test_vosviewer_terms(self):
        self.write("map.txt", "id\tlabel\tx\ty\tcluster\tweight<Occurrences>\n"
                              "1\tDistant Galaxies\t-0.5\t0.25\t1\t9\n"
                              "2\tgene expression\t1\t0\t2\t4\n3\tcoral bleaching\t1\t1\t2\t2\n")
        self.write("network.txt", "2\t3\t4\n1\t3\t1\n")
        self.overlay("map.txt", "--set=base.network=network.txt", "--use=layout=node-link")
        self.assertEqual(self.shares(), {("a", "1"): 1, ("b", "2"): 0.5, ("b", "3"): 0.5})
        self.assertEqual(self.rows("items.csv", "x", "y", "weight")[0], ("-0.5", "-0.25", "9"))
        self.assertEqual(self.rows("links.csv", "source", "target", "weight"),
                         [("2", "3", "4"), ("1", "3", "1")])
        self.write("network.txt", "2\t3\t4\n1\t8\t1\n")
        self.assertIn("has no '8'", self.overlay("map.txt", "--set=base.network=network.txt",
                                                 status=1))

    def test_vosviewer_journals(self):
        items = [{"id": 1, "label": "sky sp", "description": "SKY AND SPACE J", "x": 0, "y": 0},
                 {"id": 2, "label": "living things", "x": 1, "y": 0},
                 {"id": 3, "label": "gene expression", "x": 0, "y": 1}]
        self.write("map.json", json.dumps({"network": {
            "items": items, "links": [{"source_id": 1, "target_id": 2, "strength": 3}]}}))
        self.overlay("map.json")
        self.assertEqual(self.shares(), {("a", "1"): 1, ("b", "2"): 1})
        self.assertEqual(self.rows("links.csv", "weight"), [("3",)])
        # Such records need no text.
        self.write("new.csv", "id,source\na,Living Things\n")
        self.overlay("map.json")
        self.assertEqual(self.shares(), {("a", "2"): 1})
        self.assertIn("no title", self.overlay("ucsd", status=1))

    def test_damage_is_named(self):
        for name, old, new, message in [
            ("subdisciplines.csv", "90.5", "east", "subdisciplines.csv:4: has 'east'"),
            ("subdisciplines.csv", "Genetics,9", "Genetics,8", "subdisciplines.csv:4: the map has"),
            ("edges.csv", "2,3", "2,7", "edges.csv:2: the map has no '7'"),
            ("terms.csv", ",term,", ",word,", "terms.csv: has no column 'term'"),
        ]:
            with self.subTest(message):
                self.write(f"ucsd/{name}", UCSD[name].replace(old, new))
                self.assertIn(message, self.overlay("ucsd", status=1))
            self.write(f"ucsd/{name}", UCSD[name])
        self.assertIn("needs a position", self.overlay("new.csv", status=1))


if __name__ == "__main__":
    harness.main()
