"""Substrate files that are wrong or do not fit, the shipped ones, and proposals."""

import csv
import re
from collections import Counter

import harness

SHIPPED = harness.SOURCE / "workflows" / "substrates"
BOX = 'x="0" y="0" width="600" height="400"'


def counts_of(metrics, prefix):
    return {name[len(prefix):]: value for name, value in metrics.items() if name.startswith(prefix)}


class Refusals(harness.TestCase):
    def refuse(self, body, status, *expected, version=1):
        self.write("nodes.csv", "id,kind,year,day\na,x,1990,2020-01-01\nb,y,1991,2020-02-01\n")
        self.write("s.xml", f'<substrate version="{version}">\n{body}\n</substrate>')
        message = self.smap("run", "substrate", "nodes.csv", "-o", "out", "--set",
                            "layout.file=s.xml", status=status).stderr
        for part in expected:
            self.assertIn(part, message)
        self.assertFalse((self.folder / "out").exists())

    def test_data_that_does_not_fit(self):
        self.refuse(f'<region attribute="venue" value="x" {BOX}><x attribute="yaer"/></region>', 1,
                    "s.xml:2", "'venue', 'yaer'")
        self.refuse(f'<region filter="court = 1" {BOX}/>', 2, "s.xml:2", "court")
        self.refuse('<attribute name="kind" type="date"/>', 1, "'kind' as date")
        self.refuse(f'<region {BOX}><x attribute="kind" scale="log"/></region>', 1, "nominal")
        self.refuse(f'<region {BOX}><x attribute="day" min="3"/></region>', 1, "holds dates")
        self.refuse('<size attribute="kind"/>', 1, "'kind' holds text")

    def test_wrong_files(self):
        self.refuse("", 2, "s.xml:1", "newer Smap", version=2)
        self.refuse(f"<regoin {BOX}/>", 2, "s.xml:2", "'region'")
        for body, expected in {
            f'<region {BOX}><x attribute="year" min="0" scale="log"/></region>': "log axis",
            f'<region {BOX}><x attribute="year" min="5" max="1"/></region>': "swap",
            f'<region {BOX} placement="GridPlotXY"><x attribute="year"/></region>': "both",
            f'<region id="a" {BOX}/><region id="a" {BOX}/>': "two regions",
            f'<region id="one" {BOX}/><links from="one" to="onr"/>': "did you mean 'one'",
            '<region x="900" y="0" width="600" height="10"/>': "beyond",
        }.items():
            self.refuse(body, 2, "s.xml:2", expected)


class Samples(harness.TestCase):
    def test_format_1(self):
        sample = harness.SOURCE / "tests" / "formats" / "substrate-1.xml"
        self.smap("run", "substrate", "-o", "out", "--set", f"layout.file={sample}")
        self.smap("convert", "--use", "synthetic", "-o", "records.csv")
        expected = Counter(
            "earth" if row["directorate"] == "Geosciences" else
            "late" if row["directorate"] == "Engineering" and int(row["year"]) >= 2015 else "rest"
            for row in harness.read_csv(self.folder / "records.csv"))
        metrics = self.metrics()
        self.assertEqual(counts_of(metrics, "nodes:"), expected)
        self.assertEqual(metrics["links-shown:earth-rest"], metrics["links:earth-rest"])
        self.assertEqual(metrics["links-shown:rest-earth"], 0)
        self.assertIn("Earth &amp; sea", (self.folder / "out" / "map.svg").read_text())

    def test_a_topic_maps_clusters_are_regions(self):
        self.smap("run", "topic-map", "-o", "out", "--set", "load.count=200", "--use",
                  "load=synthetic", "--set", "rank.count=60", "--add", "net=substrate")
        names = [row["name"] for row in harness.read_csv(self.folder / "out" / "clusters.csv")]
        regions = [row for row in harness.read_csv(self.folder / "out" / "marks.csv")
                   if row["id"].startswith("region:")]
        self.assertGreater(len(regions), 2)
        self.assertLessEqual({row["label"] for row in regions}, set(names))
        self.assertGreater(sum(int(row["value"]) for row in regions), 190)


class Proposals(harness.TestCase):
    def propose(self, *settings):
        self.write("nodes.csv", "id,many,rare,kind,lump,mass,age\n" + "".join(
            f"n{i},m{i % 30},{'yes' if i == 0 else 'no'},k{i % 3},{1000 if i < 3 else 0},"
            f"{10 ** (i * 37 % 120 / 15):.4g},{i * 53 % 120 / 2}\n" for i in range(120)))
        self.smap("run", "substrate", "nodes.csv", "-o", "out",
                  *(part for each in settings for part in ("--set", "layout." + each)))
        self.words = re.findall(r">([^<>]+)</t", (self.folder / "out" / "map.svg").read_text())
        return [row for row in harness.read_csv(self.folder / "out" / "marks.csv")
                if row["id"].startswith("region:")]

    def test_follows_the_guidelines(self):
        regions = self.propose()
        self.assertEqual(sorted(row["label"] for row in regions), ["k0", "k1", "k2"])
        self.assertEqual(len({(row["x"], row["width"]) for row in regions}), 1)
        self.assertLessEqual({"mass (log)", "age"}, set(self.words))

    def test_is_steered(self):
        regions = self.propose("group=rare", "x=kind")
        self.assertEqual([row["value"] for row in regions], ["119", "1"])
        self.assertNotIn("age", self.words)
        self.assertIn("k1", self.words)
        self.assertEqual([row["value"] for row in self.propose("group=age")], ["30"] * 4)
        self.assertEqual(sum(int(row["value"]) for row in self.propose("group=many")), 120)
        self.assertIn("did you mean 'mass'", self.smap(
            "run", "substrate", "nodes.csv", "--set", "layout.y=mas", status=1).stderr)


class RealCases(harness.TestCase):
    """Each counts the links from the raw files, with none of Smap's loaders."""

    def check(self, name, inputs, regions, links, total):
        self.smap("run", "substrate", *inputs, "-o", "out",
                  "--set", f"layout.file={SHIPPED / name}")
        expected = Counter(f"{regions[a]}-{regions[b]}" for a, b in links
                           if regions[a] and regions[b])
        metrics = self.metrics()
        self.assertEqual(counts_of(metrics, "links:"), expected)
        self.assertEqual(counts_of(metrics, "nodes:"), Counter(filter(None, regions.values())))
        self.assertEqual((metrics["links"], len(links)), (total, total))
        self.assertEqual(metrics["links-in-no-region"], total - expected.total())

    def test_ieee_vis(self):
        path = self.real_data("papers/ieee-vis-1990-2015.csv")
        with open(path, newline="", encoding="utf-8-sig") as file:
            papers = {row["Paper DOI"].lower(): row for row in csv.DictReader(file)}
        regions = {doi: row["Conference"].lower() for doi, row in papers.items()}
        regions = {doi: "scivis" if name == "vis" else name for doi, name in regions.items()}
        links = {(doi, cited) for doi, row in papers.items()
                 for cited in row["References"].lower().split(";")
                 if cited in papers and cited != doi}
        self.check("ieee-vis.xml", [path], regions, links, 9993)

    def test_tuesday_lake(self):
        paths = [self.real_data(f"networks/tuesday-lake-{part}.csv")
                 for part in ("species", "links")]
        ids = {"producer": "producers", "invertebrate": "invertebrates", "vert.ecto": "fish"}
        self.check("tuesday-lake.xml", paths,
                   {row["node"]: ids[row["category"]] for row in harness.read_csv(paths[0])},
                   [(row["resource"], row["consumer"]) for row in harness.read_csv(paths[1])], 269)

    def test_supreme_court(self):
        cases = self.real_data("networks/supreme-court-cases.csv", heavy=True)
        citations = self.real_data("networks/supreme-court-citations.txt")
        self.check("supreme-court.xml", [cases, citations],
                   {row["caseid"]: "landmarks" if row["oxford"] == "1" else "others"
                    for row in harness.read_csv(cases)},
                   [line.split() for line in citations.read_text().splitlines()], 216738)


harness.main()
