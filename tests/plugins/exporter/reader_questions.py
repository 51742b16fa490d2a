"""A reader study's true answers follow from the result's tables, and a bad protocol is refused."""

import collections
import itertools
import json
import math

import harness
from browser import page_data
from participant import MapFacts
from shapely.geometry import shape

SMALL = ["--use", "load=synthetic", "--set", "load.count=400", "--set", "rank.count=120",
         "--page", "800x600"]
CONSENT = "<consent>Yes?</consent>"


def numbers_in(answer):
    return tuple(word for word in answer.split() if word.isdigit())


class Questions(harness.TestCase):
    def make(self, *arguments, protocol=None, out="out", status=0):
        if protocol is not None:
            self.write("plan/p.xml", f'<protocol version="1">\n{protocol}</protocol>')
            arguments += ("--set", "study.protocol=plan/p.xml")
        return self.smap("run", "reader-study", *arguments, "-o", out, status=status).stderr

    def check_answers(self, lead):
        """Returns how many questions each task has in each set."""
        facts, counts = MapFacts(self.folder / "out"), collections.Counter()
        for _, group in itertools.groupby(facts.questions, lambda row: row["question"]):
            rows = list(group)
            task, truth, pair = rows[0]["task"], rows[0]["truth"], numbers_in(rows[0]["subject"])
            counts[task, rows[0]["set"]] += 1
            options = [row["option"] for row in rows]
            if task in ("most-points", "bigger"):
                merits = {each: facts.sizes[numbers_in(each)[0]] for each in options}
            elif task == "tighter":
                merits = {each: facts.bonds[numbers_in(each)] for each in options}
            elif task == "gateway":
                merits = {each: facts.reach_across(each, pair) for each in facts.items}
            else:
                self.assertEqual(rows[0]["subject"] in facts.items, truth != "absent")
                continue
            self.assertEqual(len(set(options)), len(options))
            self.assertIn(truth, options)
            self.assertLessEqual(set(options), set(merits))
            best = merits.pop(truth)
            self.assertGreater(best, 0)
            self.assertGreaterEqual(best * (1 + 1e-9), lead * max(merits.values()), rows)
        return counts

    def test_true_answers_lead_by_the_margin(self):
        for seed, margin in ((1, 0.25), (2, 0.5)):
            self.make(*SMALL, "--seed", seed, "--set", f"study.margin={margin}")
            counts = self.check_answers(1 + margin)
            self.assertGreaterEqual(len({task for task, _ in counts}), 6)
            for task, _ in counts:
                self.assertEqual({counts[task, number] for number in "123"}, {counts[task, "1"]})

    def test_real_map_has_every_task(self):
        grants = self.real_data("grants/nsf-2020.csv.gz", heavy=True)
        self.assertNotIn("step 'study'", self.make(grants, "--page", "800x600"))
        self.assertEqual(sum(self.check_answers(1.25).values()), 3 * 16)
        areas = {str(feature["properties"]["cluster"]): shape(feature["geometry"]).area for feature
                 in json.loads((self.folder / "out/regions.geojson").read_text())["features"]}
        for row in MapFacts(self.folder / "out").questions:
            if row["task"] == "bigger":
                self.assertGreaterEqual(areas[numbers_in(row["truth"])[0]],
                                        areas[numbers_in(row["option"])[0]])

    def test_items_are_asked_once_and_absent_ones_are_not_drawn(self):
        self.make(*SMALL)
        asked = [row for row in MapFacts(self.folder / "out").questions if not row["option"]]
        self.assertEqual(len({row["subject"] for row in asked}), 3 * 8)
        self.assertEqual(collections.Counter(row["set"] for row in asked
                                             if row["truth"] == "absent"), dict.fromkeys("123", 2))
        data = page_data(self.folder / "out/reader-study.html")
        for row in asked:
            self.assertEqual(f"item:{row['subject']}" in data["texts"], row["truth"] != "absent")

    def test_too_few_questions_are_told(self):
        said = self.make(*SMALL, "--set", "study.margin=100", protocol=CONSENT
                         + '<task name="bigger"/><task name="find"/>')
        self.assertIn("0 of the 2 questions of the task bigger", said)
        self.assertEqual({task for task, _ in self.check_answers(1)}, {"find"})

    def test_maps_of_several_reductions(self):
        self.make(*SMALL, "--use", "reduce=mds", out="plan/mds")
        conditions = (CONSENT + '<condition name="t-SNE" rendering="points"/>'
                      '<condition name="MDS" rendering="points" result="mds"/>')
        self.make(*SMALL, protocol=conditions)
        self.check_answers(1.25)
        data = page_data(self.folder / "out/reader-study.html")
        for placement, folder in zip(data["placements"], ("out", "plan/mds"), strict=True):
            items = harness.read_csv(self.folder / folder / "items.csv")
            for number, heart in enumerate(placement["clusters"], 1):
                place = [(heart[axis] - placement[axis]) / placement["scale"] for axis in "xy"]
                self.assertEqual([item["cluster"] for item in items if math.dist(
                    place, (float(item["x"]), float(item["y"]))) < 1e-6], [str(number)])
        self.assertIn("has 120 items and this map 90", self.make(
            *SMALL, "--set", "rank.count=90", protocol=conditions, status=1))

    def test_documents_get_the_tasks_about_clusters(self):
        said = self.smap("run", "document-map", *SMALL[:4], *SMALL[6:], "--export", "reader-study",
                         "-o", "out").stderr
        self.assertIn("no label boxes", said)
        tasks = {task for task, _ in self.check_answers(1.25)}
        self.assertTrue(tasks and tasks <= {"most-points", "bigger", "tighter"}, tasks)


class Protocols(harness.TestCase):
    def run_with(self, protocol, status):
        self.write("edges.csv", "source,target\n" + "".join(
            f"n{a},n{b}\n" for a in range(12) for b in range(a)
            if (a < 8) == (b < 8) or a == b + 1))
        return self.smap("run", "network-map", "edges.csv", "--page", "400x300", "--add",
                         "study=reader-study", "--set", f"study.protocol={protocol}", "-o", "out",
                         status=status).stderr

    def test_first_version_still_opens(self):
        self.run_with(harness.SOURCE / "tests/formats/protocol-1.xml", 0)
        data = page_data(self.folder / "out/reader-study.html")
        self.assertEqual((data["title"], data["design"], data["phrases"]["yes"]),
                         ("Karten lesen", "between", "Ja"))
        self.assertEqual([(each["name"], each["links"]) for each in data["conditions"]],
                         [("points", False), ("roads", True)])
        self.assertEqual([(each["id"], each["max"]) for each in data["questionnaire"]],
                         [("age", 120), ("field", None), ("ease", 7), ("remarks", None)])

    def test_mistakes_name_line_and_cure(self):
        ask = '<question when="before" text="?" '
        for mistake, line, cure in [
            ('<condition rendering="country"/>', 3, "node-link, countries"),
            ('<condition rendering="points"/>\n<condition rendering="points"/>', 4, "own name"),
            ('<task name="find" count="many"/>', 3, "whole number"),
            ('<tsak name="find"/>', 3, "'task'"),
            (ask + 'id="a b" type="text"/>', 3, "only a to z"),
            (ask + 'id="a" type="text"/>\n' + ask + 'id="a" type="text"/>', 4, "own id"),
            (ask + 'id="a" type="choice"/>', 3, "two or more"),
            (ask + 'id="a" type="scale" min="7" max="1"/>', 3, "smaller first"),
            ('<phrase name="find">Suche!</phrase>', 3, "lacks {term}"),
            ('<phrase name="yess">Ja</phrase>', 3, "did you mean 'yes'"),
        ]:
            with self.subTest(mistake):
                self.write("p.xml", f'<protocol version="1">\n{CONSENT}\n{mistake}</protocol>')
                said = self.run_with("p.xml", 2)
                self.assertIn(f"p.xml:{line}: ", said)
                self.assertIn(cure, said)
        self.write("p.xml", '<protocol version="1"><consent> </consent></protocol>')
        self.assertIn("put your consent form", self.run_with("p.xml", 2))
        self.write("p.xml", '<protocol version="2"><new/></protocol>')
        self.assertIn("use a newer Smap", self.run_with("p.xml", 2))


if __name__ == "__main__":
    harness.main()
