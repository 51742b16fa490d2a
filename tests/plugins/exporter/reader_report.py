"""The loader `responses` and the report, on simulated responses."""

import csv
import json
import zipfile

import harness
import numpy as np
from scipy import stats

SAMPLE = harness.SOURCE / "tests/formats/responses-1.json"
BOUNDS = ("estimate", "low", "high")


def sample(**changes):
    return {**json.loads(SAMPLE.read_text()), **changes}


class Loader(harness.TestCase):
    def load(self, *inputs, status=0):
        self.said = self.smap("convert", *inputs, "-o", "all.csv", status=status).stderr
        return harness.read_csv(self.folder / "all.csv") if status == 0 else None

    def test_first_version_is_scored(self):
        rows = self.load(SAMPLE)
        self.assertEqual([row["correct"] for row in rows], list("01001"))
        self.assertEqual([row["each_ease"] for row in rows], list("22666"))
        self.assertEqual([float(row["seconds"]) for row in rows], [1.234, 4.5, 6, 40.125, 9.001])
        self.assertEqual({(row["before_age"], row["after_comments"], row["simulated"],
                           row["complete"]) for row in rows},
                         {("33", "'=1+1, très \"bien\"", "1", "1")})

    def test_a_file_handed_in_twice_counts_once(self):
        self.write("in/b.part.json", json.dumps(sample(answers=sample()["answers"][:2])))
        self.write("in/b.json", json.dumps(sample()))
        self.write("in/b (1).json", json.dumps(sample()))
        self.write("in/other.json", json.dumps(sample(sitting="t2")))
        self.assertEqual(len(self.load("in")), 10)
        self.assertIn("count once", self.said)
        said = self.smap("run", "reader-report", "in", "-o", "out").stderr
        self.assertIn("2 sittings share 1 participant numbers", said)
        people = harness.read_csv(self.folder / "out/reader-participants.csv")
        self.assertEqual([(each["answers"], each["complete"], each["after_comments"][:3])
                          for each in people], [("5", "1", "'=1")] * 2)
        self.assertEqual(len(self.load("in/b.part.json", "in/b.json")), 5)
        self.assertIn("earlier file of participant 7", self.said)

    def test_files_as_people_pass_them_on(self):
        text = SAMPLE.read_text()
        expected = self.load(SAMPLE)
        self.write("pasted.txt", ("\n" + text).replace("\n", "\r\n").encode("utf-16"))
        with zipfile.ZipFile(self.folder / "mail.zip", "w") as archive:
            archive.writestr("responses.json", "\ufeff" + text)
        for name in ("pasted.txt", "mail.zip"):
            self.assertEqual(self.load(name), expected)

    def test_damage_is_named_and_the_rest_is_read(self):
        answers = sample()["answers"]
        answers[1]["seconds"] = "soon"
        self.write("in/damaged.json", json.dumps(sample(answers=answers), indent=1))
        self.write("in/cut.json", json.dumps(sample(participant=8))[:700])
        self.write("in/empty.json", json.dumps(sample(participant=9, answers=[])))
        self.write("in/notes.txt", "Room 4, Tuesday")
        said = self.smap("run", "reader-report", "in", "-o", "out").stderr
        self.assertRegex(said, r'damaged\.json:\d+: this answer has no valid "seconds"')
        for words in ("cut.json", "notes.txt", "participant 9 stopped", "did not finish"):
            self.assertIn(words, said)
        self.assertEqual(len(harness.read_csv(self.folder / "out/records.csv")), 4)

    def test_a_condition_in_two_spellings_is_pointed_out(self):
        self.write("edited.json", SAMPLE.read_text().replace('"countries", "task": "find"',
                                                             '"Countries ", "task": "find"'))
        self.assertIn("'countries' and 'Countries ' are kept apart",
                      self.smap("run", "reader-report", "edited.json").stderr)

    def test_a_newer_version_is_refused(self):
        self.load(self.write("new.json", json.dumps(sample(version=2))), status=1)
        self.assertIn("new.json:1: the file is of version 2, and this Smap reads", self.said)

    def test_two_studies_are_not_mixed(self):
        self.write("in/a.json", json.dumps(sample()))
        self.write("in/b.json", json.dumps(sample(study="s2")))
        self.assertIn("2 different studies",
                      self.smap("run", "reader-report", "in", status=1).stderr)
        self.smap("run", "reader-report", "in", "--filter", "study = 's2'")


class Report(harness.TestCase):
    def report(self, rows, *arguments):
        with open(self.folder / "answers.csv", "w", newline="") as file:
            csv.writer(file).writerows([("participant", "condition", "task", "correct", "seconds",
                                         "interrupted", "simulated"), *[(*row, 1) for row in rows]])
        self.smap("run", "reader-report", "answers.csv", "--use", "load=auto", "-o", "out",
                  *arguments)
        return [{(row["task"], row["measure"], row["condition"]):
                 [float(row[name] or "nan") for name in BOUNDS]
                 for row in harness.read_csv(self.folder / f"out/reader-{name}.csv")}
                for name in ("summary", "differences")]

    def test_times_agree_with_scipy(self):
        """People give unequal numbers of answers, and an interrupted one is not timed."""
        random = np.random.default_rng(1)
        for count, level in ((2, 0.999), (3, 0.5), (9, 0.95), (400, 0.99)):
            times = {name: [np.exp(random.normal(1, 0.1, 1 + i % 3)) for i in range(count)]
                     for name in "ab"}
            summary, differences = self.report(
                [(person, name, "find", 1, seconds, 0) for name in "ab" for person in range(count)
                 for seconds in times[name][person]] + [(0, "a", "find", 1, 999, 1)],
                "--set", f"report.confidence={level}")
            a, b = (np.array([np.log(each).mean() for each in times[name]]) for name in "ab")
            for found, logs in ((summary["find", "seconds", "a"], a),
                                (differences["find", "seconds", "b"], b - a)):
                np.testing.assert_allclose(np.log(found), [logs.mean(), *stats.t.interval(
                    level, count - 1, logs.mean(), stats.sem(logs))], rtol=1e-6)

    def test_separate_groups_get_welchs_interval(self):
        a, b = np.array([2, 3, 5.5]), np.array([4, 9, 11, 30, 8])
        _, differences = self.report([(f"{name}{i}", name, "find", 1, seconds, 0) for name, times
                                      in (("a", a), ("b", b)) for i, seconds in enumerate(times)])
        # The bounds of a 95% interval are the differences that the test gives p = 0.05.
        for bound in differences["find", "seconds", "b"][1:]:
            self.assertAlmostEqual(
                stats.ttest_ind(np.log(b / bound), np.log(a), equal_var=False).pvalue, 0.05, 5)

    def test_accuracy_intervals_cover_the_truth(self):
        """People differ widely, so an interval over answers would be far too narrow."""
        random = np.random.default_rng(2)
        for truth in (0.5, 0.9):
            cells = [(f"t{task}", f"c{condition}") for task in range(20) for condition in range(20)]
            summary, _ = self.report(
                [(person, condition, task, int(right), 1, 0) for task, condition in cells
                 for person, skill in enumerate(random.beta(2 * truth, 2 - 2 * truth, 12))
                 for right in random.random(6) < skill])
            bounds = np.array([summary[task, "accuracy", condition] for task, condition in cells])
            self.assertTrue(0 <= bounds.min() and bounds.max() <= 1)
            covered = np.mean((bounds[:, 1] <= truth) & (truth <= bounds[:, 2]))
            self.assertTrue(0.9 <= covered <= 0.99, covered)  # 0.95, give or take chance

    def test_certainty_is_not_feigned(self):
        summary, _ = self.report([(person, "all", "find", 1, 2, 0) for person in range(5)]
                                 + [(0, "one", "find", 1, 2, 0)])
        self.assertLess(summary["find", "accuracy", "all"][1], 0.6)
        np.testing.assert_equal(summary["find", "accuracy", "one"], [1, np.nan, np.nan])

    def test_the_sample_says_that_it_is_simulated(self):
        self.assertIn("open out/reader-report.html",
                      self.smap("run", "reader-report", "-o", "out").stderr)
        self.assertIn("These responses are simulated",
                      (self.folder / "out/reader-report.html").read_text())
        rows = harness.read_csv(self.folder / "out/reader-summary.csv")
        self.assertEqual({(row["simulated"], row["participants"]) for row in rows}, {("1", "18")})
        self.assertEqual([row["answers"] for row in rows if row["task"] == "each_ease"], ["18"] * 3)


if __name__ == "__main__":
    harness.main()
