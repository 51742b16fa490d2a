"""The workflows `stacked` and `funding-navigator`, from the shell."""

import collections
import csv
import gzip
import re

import harness

AWARDS = """kind,Recipient Name,StartDate,EndDate,amount
a,North,2010-01-01,2011-12-31,100
a,South,2015-01-01,2019-12-31,200
b,North,2018-06-01,2020-12-31,400
b,South,2014-06-01,2013-06-01,800
c,South,,,1600
c,North,2011-01-01,2012-01-01,3200
"""


class Navigator(harness.TestCase):
    def draw(self, workflow, *arguments):
        self.smap("run", workflow, *arguments, "--page", "1200x900", "-o", "out")
        views = collections.defaultdict(dict)
        for row in harness.read_csv(self.folder / "out" / "marks.csv"):
            views[row["view"]][row["id"]] = row
        return views

    def totals(self, views, column="value"):
        """Of the treemap's top level, of all stripes, and of all slices."""
        top = [row for row in views["layout"].values() if row["parent"] == "/"]
        return [sum(float(row[column]) for row in rows)
                for rows in (top, views["trends"].values(), views["popularity"].values())]

    def test_folded_tiles_are_darker_the_more_selected_records_they_have(self):
        kinds = {"many": (1, 9), "one": (100, 1), "none": (10, 0)}
        table = self.write("t.csv", "kind,amount,chosen\n" + "".join(
            f"{kind},{amount},{int(row < chosen)}\n"
            for kind, (amount, chosen) in kinds.items() for row in range(10)))
        self.draw("funding-navigator", table, "--select", "chosen", "--set", "layout.depth=1",
                  "--set", "layout.hierarchy=kind")
        picture = (self.folder / "out" / "map.svg").read_text()
        blue = {kind: int(re.search(rf'fill="#\w{{4}}(\w\w)"[^>]*><title>{kind}<', picture)[1], 16)
                for kind in kinds}
        self.assertLess(blue["many"], blue["one"])
        self.assertLess(blue["one"], blue["none"])

    def test_an_unknown_branch_is_named(self):
        said = self.smap("run", "fan", "--expand", "layout=no/such", "--page", "300x300").stderr
        self.assertIn("no mark 'no/such' to expand", said)

    def test_any_table_of_awards(self):
        table = self.write("awards.csv", AWARDS)
        views = self.draw("funding-navigator", table)
        self.assertEqual(self.totals(views), [6300] * 3)
        self.assertEqual({name: row["value"] for name, row in views["popularity"].items()},
                         {"North": "3700", "South": "2600"})
        self.assertNotIn("expired", views["layout"])
        self.assertEqual((self.metrics()["undated-records"], self.metrics()["reversed-periods"]),
                         (1, 1))
        for shown, total in (("status = 'active'", 600), ("year = 2010", 100)):
            self.assertEqual(self.totals(self.draw("funding-navigator", table, "--show", shown)),
                             [total] * 3)
        views = self.draw("funding-navigator", table, "--set", "status.date=2011-06-30",
                          "--show", "status = 'not begun'")
        self.assertEqual(self.totals(views), [1400] * 3)

    def test_a_text_column_is_no_time(self):
        done = self.smap("run", "stacked", self.write("awards.csv", AWARDS),
                         "--set", "layout.start=kind", status=2)
        self.assertIn("name a column of dates or years", done.stderr)

    def test_fifty_years_of_mathematics(self):
        path = self.real_data("grants/nsf-mathematics-1976-2026.csv.gz")
        expected = collections.Counter()
        with gzip.open(path, "rt", encoding="utf-8") as file:
            for row in csv.DictReader(file):
                expected[row["program"] or "(no program)"] += max(float(row["amount"] or 0), 0)
        stripes = self.draw("stacked", path)["layout"].values()
        self.assertEqual({row["label"]: float(row["value"]) for row in stripes}, +expected)
        self.assertAlmostEqual(self.metrics()["stacked-amount"], 5091272924, delta=0.01)
        scale = sum(float(row["area"]) for row in stripes) / 5091272924
        for row in stripes:
            self.assertAlmostEqual(float(row["area"]), scale * float(row["value"]), delta=1e-3)
        figure = (self.folder / "out" / "map.svg").read_text()
        self.assertIn("two dates: 3.", figure)
        self.assertIn("23 zero", figure)

    def test_california_within_one_directorate(self):
        views = self.draw("funding-navigator", self.real_data("grants/nsf-2020.csv.gz", heavy=True),
                          "--select", "state = 'CA'", "--focus", "trends=MPS")
        self.assertEqual(self.totals(views), [1496545088, 1496545088, 238351060])
        self.assertEqual(self.totals(views, "selected"), [238351060] * 3)


if __name__ == "__main__":
    harness.main()
