"""The treemaps' study, and their workflows on real files, against answers known apart from Smap."""

import csv
import gzip

import harness


class Study(harness.TestCase):
    def test_only_the_labelled_tiling_is_true(self):
        self.smap("compare", "treemap-tilings", "-o", "out")
        figures = {(row["layout.tiling"], row["metric"]): float(row["value"])
                   for row in harness.read_csv(self.folder / "out" / "results.csv") if row["value"]}
        self.assertEqual(figures["labelled", "leaves"], 2000)
        self.assertEqual(figures["labelled", "missing"], 0)
        self.assertLess(figures["labelled", "mean-density-difference"], 1e-6)
        self.assertGreater(figures["squarified", "mean-density-difference"], 0.01)


class RealFiles(harness.TestCase):
    def marks(self, view):
        return {row["id"]: row for row in harness.read_csv(self.folder / "out" / "marks.csv")
                if row["view"] == view}

    def leaves(self, view):
        marks = self.marks(view).values()
        parents = {row["parent"] for row in marks}
        return [row for row in marks if row["id"] not in parents]

    def figure(self, step, name):
        rows = harness.read_csv(self.folder / "out" / "metrics.csv")
        return next(float(row["value"]) for row in rows
                    if (row["step"], row["metric"]) == (step, name))

    def test_mathematics_awards_beat_the_papers_figures(self):
        awards = self.real_data("grants/nsf-mathematics-1976-2026.csv.gz", heavy=True)
        self.smap("run", "treemap", awards, "-o", "out", "--page", "1400x1050",
                  "--set", "layout.hierarchy=program,state", "--set", "layout.detail=all")
        leaves = self.leaves("layout")
        self.assertEqual(len(leaves), 31702 - 23)
        self.assertEqual(sum(int(row["value"]) for row in leaves), 5_091_272_924)
        sides = [sorted((float(row["width"]), float(row["height"]))) for row in leaves]
        densities = [int(row["value"]) / short / long for row, (short, long) in zip(leaves, sides)]
        # No pair differs by more than the extremes do.
        least, most = min(densities), max(densities)
        self.assertLess((most - least) / (most + least), 0.0179)
        ratio = sum(long / short for short, long in sides) / len(sides)
        self.assertLess(ratio, 1.64)
        self.assertAlmostEqual(self.metrics()["mean-aspect"], ratio)
        self.assertEqual((self.metrics()["missing"], self.metrics()["zero-amounts"]), (0, 23))

    def test_californias_part_of_a_directorate(self):
        self.smap("run", "treemap", self.real_data("grants/nsf-2020.csv.gz"), "-o", "out",
                  "--page", "800x600", "--select", "state = 'CA'")
        row = self.marks("layout")["MPS"]
        self.assertEqual((row["value"], row["selected"]), ("1496545088", "238351060"))

    def test_highways_highlight_california(self):
        self.smap("run", "dual-treemap", self.real_data("tables/recovery-act-highways.csv"),
                  "-o", "out", "--select", "state = 'CALIFORNIA'")
        self.assertIn("Pavement Improvement", self.marks("left"))
        kinds = self.leaves("left")
        self.assertEqual(sum(int(row["value"]) for row in kinds), 17_006_229_497)
        self.assertEqual(sum(int(row["selected"]) for row in kinds), 1_754_861_884)
        boxes = sum(float(row["area"]) * int(row["selected"]) / int(row["value"]) for row in kinds)
        counties = [row for row in self.leaves("right") if row["parent"] == "CALIFORNIA"]
        self.assertAlmostEqual(boxes / sum(float(row["area"]) for row in counties), 1)

    def test_new_york_joined_and_validated(self):
        grants = self.real_data("tables/federal-grants-new-york-2016.csv.gz")
        places = self.real_data("tables/zip-districts.csv")
        self.smap("run", self.write("new-york.xml", f"""<workflow version="1">
          <step id="load" plugin="auto"/>
          <step id="fips" plugin="derive"><param name="name" value="CensusId"/>
            <param name="expression" value="36000 + recipient_county_code"/></step>
          <step id="census" plugin="join"><param name="columns" value="CensusId"/>
            <param name="file" value="{self.real_data("tables/census-counties.csv")}"/></step>
          <step id="zip" plugin="derive"><param name="name" value="zcta"/>
            <param name="expression" value="substr(recipient_zip, 1, 5)"/></step>
          <step id="zips" plugin="validate"><param name="columns" value="zcta"/>
            <param name="file" value="{places}"/></step>
          <step id="districts" plugin="validate"><param name="file" value="{places}"/>
            <param name="columns" value="recipient_state_code,recipient_cd"/>
            <param name="file-columns" value="state_abbr,cd"/></step>
          <step id="left" plugin="treemap"><param name="suggestion" value="subjects"/></step>
          <step id="right" plugin="treemap">
            <param name="hierarchy" value="County,recipient_name"/></step>
          <view page="900x500"><pane step="right" focus="Tompkins"/></view></workflow>"""),
                  grants, "-o", "out")
        with gzip.open(grants, "rt", encoding="utf-8") as file:
            rows = list(csv.DictReader(file))
        reference = harness.read_csv(places)
        zips = {int(row["zcta"]) for row in reference}
        districts = {row["cd"] for row in reference if row["state_abbr"] == "NY"}
        self.assertEqual(self.figure("zips", "invalid-records"),
                         sum(int(row["recipient_zip"][:5]) not in zips
                             for row in rows if row["recipient_zip"]))
        self.assertEqual(self.figure("districts", "invalid-records"),
                         sum(row["recipient_cd"].strip().lstrip("0") not in districts
                             for row in rows if row["recipient_cd"]))
        amounts = [float(row["fed_funding_amount"]) for row in rows
                   if row["recipient_county_code"] == "109"]
        self.assertIn("4900: National Science Foundation/Geosciences", self.marks("left"))
        self.assertAlmostEqual(float(self.marks("left")["/"]["value"]),
                               sum(amount for amount in amounts if amount > 0), places=2)
        self.assertAlmostEqual(self.figure("left", "negative-total"),
                               sum(amount for amount in amounts if amount < 0), places=2)


if __name__ == "__main__":
    harness.main()
