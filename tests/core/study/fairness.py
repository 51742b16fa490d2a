"""A study's figures, against what `smap run`, SciPy and scikit-learn give."""

import itertools
import math
import statistics
from collections import Counter, defaultdict

import numpy
import scipy.spatial
import scipy.stats
import sklearn.metrics

import harness
import studying


class Figures(studying.TestCase):
    def test_results_are_tidy_and_runs_are_those_of_smap_run(self):
        self.study("""<set step="cluster" param="min-size" value="3"/>
            <vary step="rank" param="count" values="30 40"/>
            <vary step="overlap" plugins="inflate prism"/>""",
                   'workflow="topic-map" seeds="7" page="500x400"')
        shown = self.compare().stdout
        rows = self.table("results.csv")
        self.assertEqual(list(rows[0]), ["variant", "seed", "metric", "value", "rank.count",
                                         "overlap"])
        self.assertEqual(len({(row["variant"], row["metric"]) for row in rows}), len(rows))
        self.assertEqual({(row["variant"], row["rank.count"], row["overlap"]) for row in rows},
                         {(f"count={count} {overlap}", count, overlap) for count in ("30", "40")
                          for overlap in ("inflate", "prism")})
        self.assertIn("count=40 prism", shown)
        self.smap("run", "topic-map", "grants.csv", "-o", "alone", "--seed", 7, "--page", "500x400",
                  "--set", "rank.count=40", "--use", "overlap=prism", "--set", "cluster.min-size=3")
        # The last variant took every step before its own from the cache.
        shared = self.folder / "out" / self.table("runs.csv")[-1]["folder"]
        for file in (self.folder / "alone").iterdir():
            if file.name != "run.xml":
                self.assertEqual(file.read_bytes(), (shared / file.name).read_bytes(), file.name)

    def test_every_variant_is_scored_against_the_named_similarity(self):
        self.study("""<add step="links-near" plugin="links-near"/>
            <vary step="similarity" plugins="cosine association-strength"/>
            <reference><similarity plugin="jaccard"/></reference>""")
        self.compare()
        for similarity in ("cosine", "association-strength"):
            self.smap("run", "small.xml", "grants.csv", "-o", "alone", "--use",
                      f"similarity={similarity}", "--add", "jaccard", "--add", "links-near")
            scored = self.values("links-near")[similarity, 1]
            self.assertEqual(scored, self.metrics("alone")["links-near"])
            self.assertNotEqual(scored, self.metrics(f"out/runs/{similarity}/seed-1")["links-near"])
        self.assertEqual({row["group"] for row in self.summary("links-near").values()}, {"1"})

    def test_a_steps_own_figure_against_its_own_links_does_not_compare(self):
        self.study("""<add step="own" plugin="links-near"/>
            <set step="own" param="neighbours" value="3"/>
            <vary step="similarity" plugins="cosine jaccard"/>""")
        self.compare()
        self.assertEqual([row["group"] for row in self.summary("own.links-near").values()],
                         ["1", "2"])

    def test_small_labels_win_nothing(self):
        self.study("""<add step="labels" plugin="labels"/><add step="overlap" plugin="inflate"/>
            <set step="labels" param="smallest" value="4"/>
            <vary step="labels" param="largest" values="4 26"/>""")
        self.compare()
        overlaps = self.values("overlapping-pairs")
        self.assertEqual(overlaps["largest=26", 1], 0)
        self.assertGreater(overlaps["largest=4", 1], 0)

    def test_documents_are_scored_by_one_set_of_features(self):
        self.study("""<use step="rank" plugin="documents"/><use step="reduce" plugin="unruly"/>
            <vary step="rank" param="max-terms" values="10 200"/>""")
        self.compare()
        # The placement is the same, whatever the features.
        for metric in ("trustworthiness", "links-near"):
            self.assertEqual(len(set(self.values(metric).values())), 1)
            self.assertEqual({row["group"] for row in self.summary(metric).values()}, {"1"})

    def test_different_items_compare_only_through_the_same_records(self):
        self.study("""<data label="all" path="grants.csv"/>
            <data label="large" path="grants.csv" filter="amount > 2e5"/>
            <vary step="rank" plugins="tf documents"/>""")
        shown = self.compare(inputs=()).stdout

        def groups(metric):
            return "".join(row["group"] for row in self.summary(metric).values())
        self.assertEqual(groups("record-nmi"), "1122")
        self.assertEqual(groups("links-near"), "1234")
        self.assertEqual({row["best"] for row in self.summary("links-near").values()}, {"false"})
        for text in (shown, *((self.folder / "out" / name).read_text()
                              for name in ("table.md", "table.tex", "report.html"))):
            self.assertRegex(text, "does not compare: the variants .*different kinds of items")
            self.assertIn("the others are made from different records", text)

    def test_intervals_are_students_and_decide_the_best(self):
        self.study('<vary step="reduce" plugins="unruly force-directed drl"/>',
                   'workflow="small.xml" seeds="1-4"')
        self.compare()
        outcomes = Counter()
        for metric, sign in (("links-near", 1), ("stress-per-pair", -1), ("modularity", 1),
                             ("uniformity", 1), ("neighbourhood-hit", 1)):
            values, rows = self.values(metric), self.summary(metric)
            ends = {}
            for name, row in rows.items():
                own = [values[name, seed] for seed in range(1, 5)]
                margin = scipy.stats.t.ppf(0.975, 3) * statistics.stdev(own) / 2
                self.assertAlmostEqual(float(row["low"]), statistics.mean(own) - margin)
                self.assertAlmostEqual(float(row["high"]), statistics.mean(own) + margin)
                ends[name] = sorted(sign * float(row[end]) for end in ("low", "high"))
            best = [name for name in rows
                    if all(ends[name][0] > ends[other][1] for other in rows if other != name)]
            self.assertEqual([name for name in rows if rows[name]["best"] == "true"], best)
            outcomes[bool(best)] += 1
        self.assertTrue(outcomes[True] and outcomes[False])

    def test_one_seed_names_a_best_only_where_no_seed_matters(self):
        self.study('<vary step="reduce" plugins="unruly drl"/>')
        self.compare()
        self.assertEqual({row["best"] for row in self.summary("links-near").values()}, {"false"})
        self.study("""<metric plugin="tiling"/>
            <set step="layout" param="hierarchy" value="division, program"/>
            <vary step="layout" param="tiling" values="squarified labelled"/>""",
                   'workflow="treemap" page="700x500"')
        self.compare()
        rows = self.summary("density-deviation")
        self.assertEqual([row["best"] for row in rows.values()], ["false", "true"])
        self.assertEqual(float(rows["tiling=squarified"]["mean"]),
                         self.metrics("out/runs/tiling-squarified/seed-1")["density-deviation"])

    def held_items(self, result):
        items = {row["id"]: row for row in self.table("items.csv", result)}
        held = defaultdict(list)
        for row in self.table("occurrences.csv", result):
            held[row["record"]].append((items[row["item"]], float(row["count"])))
        return held

    def test_agreement_is_adjusted_rand_over_the_records(self):
        self.study("""<use step="cluster" plugin="k-means"/>
            <set step="cluster" param="clusters" value="12"/>""",
                   'workflow="small.xml" seeds="1-3"')
        self.compare()
        partitions = []
        for seed in (1, 2, 3):
            partitions.append([])
            for _, held in sorted(self.held_items(f"out/runs/small/seed-{seed}").items()):
                votes = Counter()
                for item, count in held:
                    votes[int(item["cluster"])] += count
                partitions[-1].append(max(sorted(votes), key=votes.get))
        expected = statistics.mean(sklearn.metrics.adjusted_rand_score(a, b)
                                   for a, b in itertools.combinations(partitions, 2))
        self.assertLess(expected, 0.99)
        self.assertAlmostEqual(float(self.summary("seed-agreement")["small"]["mean"]), expected)

    def test_record_neighbourhood_hit_counts_unplaced_records_as_misses(self):
        self.write("grants.csv", self.grants + b"".join(
            b"empty-%d" % i + b"," * self.grants.split(b"\n")[0].count(b",") + b"\n"
            for i in range(10)))
        self.study("""<add step="kind" plugin="derive" after="load"/>
            <set step="kind" param="name" value="kind"/>
            <set step="kind" param="expression" value="coalesce(topic, 'none')"/>""")
        self.compare("--classes", "kind")
        topics = {row["id"]: row["topic"] for row in harness.read_csv(self.folder / "grants.csv")}
        held = self.held_items("out/runs/small/seed-1")
        places = [numpy.average([[float(item["x"]), float(item["y"])] for item, _ in each], axis=0,
                                weights=[count for _, count in each]) for each in held.values()]
        classes = numpy.array([topics[record] for record in held])
        nearest = scipy.spatial.KDTree(places).query(places, 11)[1][:, 1:]
        expected = (classes[nearest] == classes[:, None]).sum() / 10 / 160
        self.assertTrue(math.isclose(self.values("record-neighbourhood-hit")["small", 1], expected))

    def test_the_samples_parameters_can_be_varied(self):
        self.study("""<set step="load" param="count" value="150"/>
            <set step="load" param="topics" value="4"/>
            <vary step="load" param="mixing" values="0 0.9"/>""")
        self.compare(inputs=())
        recovered = self.values("record-nmi")
        self.assertGreater(recovered["mixing=0", 1], recovered["mixing=0.9", 1])
        self.assertIn("'mixing' is left out", self.compare("--list").stderr)


if __name__ == "__main__":
    harness.main()
