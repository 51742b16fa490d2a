"""The workflow `fan`, and the two cases of its paper."""

import collections
import csv

import harness

CLASSES = "PTS[poor <= 5 < low <= 10 < regular <= 18 < strong <= 25 < super]"


def graphml(links):
    nodes = sorted({node for link in links for node in link})
    return ('<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="directed">'
            + "".join(f'<node id="{node}"/>' for node in nodes)
            + "".join(f'<edge source="{a}" target="{b}"/>' for a, b in links)
            + "</graph></graphml>")


class Fan(harness.TestCase):
    def draw(self, *arguments, workflow="fan", out="out"):
        self.smap("run", workflow, *arguments, "--page", "700x600", "-o", out)
        return {row["id"]: row for row in harness.read_csv(self.folder / out / "marks.csv")}

    def test_a_saved_view_is_drawn_again(self):
        first = self.draw("--expand", "layout=Geosciences/Earth Science/Seismology",
                          "--focus", "layout=Geosciences/Earth Science")
        self.assertIn("Geosciences/Earth Science/Seismology",
                      {row["parent"] for row in first.values()})
        self.assertEqual(self.draw(workflow="out/run.xml", out="again"), first)

    def test_papers_are_grouped_by_year_and_source(self):
        table = self.write("t.csv", "title,language,year,source\n" + "".join(
            f"T{n},{'fr' if n == 0 else 'en'},{2000 + n % 2},J{n % 3}\n" for n in range(12)))
        self.assertEqual(self.draw(table)["2001/J2"]["value"], "2")
        stripes = self.draw(table, workflow="stacked")
        self.assertEqual({name: row["value"] for name, row in stripes.items() if name != "/"},
                         {"J0": "4", "J1": "4", "J2": "4"})

    def test_missing_values_are_a_group(self):
        table = self.write("t.csv", "kind,score,amount\na,1,5\n,2,7\na,,11\n,9,13\n")
        marks = self.draw(table, "--set", "layout.hierarchy=kind,score[5]")
        groups = {(marks[row["parent"]]["label"], row["label"]): row["value"]
                  for row in marks.values() if row["parent"]}
        self.assertEqual(groups["All", "(no kind)"], "20")
        self.assertEqual(groups["a", "(no score)"], "11")

    def test_a_network_must_be_a_tree(self):
        links = ["ab", "ac", "cd", "ce"]
        marks = self.draw(self.write("tree.graphml", graphml(links)))
        self.assertEqual({row["label"]: row["value"] for row in marks.values()},
                         {"a": "3", "b": "1", "c": "2", "d": "1", "e": "1"})
        self.assertIn("Angle: leaves.", (self.folder / "out" / "map.svg").read_text())
        ring = self.write("ring.graphml", graphml(links + ["de"]))
        done = self.smap("run", "fan", ring, status=1)
        self.assertIn("not a tree", done.stderr)

    def test_the_colleges(self):
        def colleges(file, state, professors, salary):
            marks = self.draw(self.real_data(f"tables/{file}.csv"),
                              "--set", f"layout.hierarchy=Type,{state},Name",
                              "--set", f"layout.size={professors}",
                              "--set", f"layout.colour={salary}",
                              "--expand", "layout=I/CA", "--select", f"{state} = 'CA'", out=file)
            # The arcs leave out the legend, whose heading differs.
            lines = (self.folder / file / "map.svg").read_text().splitlines()
            return marks, [line for line in lines if line.startswith("<path") and "A" in line]

        marks, paths = colleges("aaup", "Postal", "Number of Full Professors",
                                "Full Professor Salary")
        self.assertEqual([marks[kind]["value"] for kind in ("I", "IIA", "IIB")],
                         ["60175", "34317", "15888"])
        self.assertEqual(marks["/"]["selected"], "11532")
        self.assertGreater(len(paths), len(marks))
        self.assertEqual(colleges("aaup-untidy", "State", "Number of full professors",
                                  "Average salary - full professors"), (marks, paths))

    def test_the_basketball_players(self):
        players, teams = (self.real_data(f"tables/nba-{name}.csv") for name in ("players", "teams"))
        marks = self.draw(
            players, "--add", "teams=join@load", "--set", f"teams.file={teams}",
            "--set", "teams.columns=Tm", "--set", "teams.file-columns=TEAM_ABBREVIATION",
            "--set", f"layout.hierarchy={CLASSES},DIVISION", "--set", "layout.size=count",
            "--set", "layout.colour=TOV")
        divisions = {row["TEAM_ABBREVIATION"]: row["DIVISION"] for row in harness.read_csv(teams)}
        expected = collections.Counter()
        with open(players, encoding="latin-1") as file:
            for row in csv.DictReader(file, delimiter=";"):
                rank = sum(float(row["PTS"]) > edge for edge in (5, 10, 18, 25))
                name = ("poor", "low", "regular", "strong", "super")[rank]
                expected["All", name] += 1
                expected[name, divisions.get(row["Tm"], "(no division)")] += 1
        self.assertEqual({(marks[row["parent"]]["label"], row["label"]): int(row["value"])
                          for row in marks.values() if row["parent"]}, expected)


if __name__ == "__main__":
    harness.main()
