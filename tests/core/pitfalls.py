"""A newcomer's mistakes at the command line are answered with what was meant."""

import harness

SMALL = ["--use", "load=synthetic", "--set", "load.count=100", "--page", "400x300", "-o", "out"]


class Pitfalls(harness.TestCase):
    def test_a_step_added_after_the_figure_is_refused_with_a_place_that_works(self):
        for added, place in [("deduplicate", "load"), ("stem", "terms"), ("c=k-means", "cluster")]:
            for command in ("run", "check"):
                said = self.smap(command, "topic-map", "--add", added, status=2).stderr
                self.assertIn(f"--add {added}@{place}", said)
            steps = self.smap("check", "topic-map", "--add", f"{added}@{place}").stdout
            self.assertIn("exporter/png", steps)
        said = self.smap("check", "som", "--add", "stem2=stem@layout", status=2).stderr
        self.assertIn("as in --add stem2=stem@terms", said)

    def test_a_step_after_the_figure_is_fine_if_another_is_drawn(self):
        done = self.smap("check", "topic-map", "--add", "k-means", "--add", "points")
        self.assertEqual(done.stderr, "")

    def test_a_file_that_loses_its_figure_is_warned_of(self):
        self.write("w.xml", '<workflow version="1"><step id="load" plugin="auto"/>\n'
                   '<step id="layout" plugin="treemap"/>\n<step id="u" plugin="deduplicate"/>'
                   "</workflow>")
        self.assertRegex(self.smap("check", "w.xml").stderr, "warning: w.xml:3: .*'load'")

    def test_a_step_named_by_its_plugin(self):
        for options in (["--set", "tsne.perplexity=5"], ["--use", "tsne=umap"],
                        ["--add", "links-near@tsne"]):
            self.assertIn("of the step 'reduce'",
                          self.smap("check", "topic-map", *options, status=2).stderr)

    def test_a_name_given_to_the_wrong_command(self):
        for command, name, meant in [("describe", "topic-map", "check"), ("compare", "gmap", "run"),
                                     ("run", "rankers", "compare")]:
            self.assertIn(f"`smap {meant} {name}`", self.smap(command, name, status=2).stderr)

    def test_a_file_given_to_the_wrong_command(self):
        for command, root, meant in [("run", "study", "compare"), ("compare", "workflow", "run")]:
            self.write("f.xml", f'<{root} version="1"/>')
            self.assertRegex(self.smap(command, "f.xml", status=2).stderr,
                             f"f.xml:1: .*`smap {meant}`")

    def test_a_list_of_exporters(self):
        self.assertIn("repeat --export",
                      self.smap("check", "topic-map", "--export", "pdf,gexf", status=2).stderr)

    def test_help_for_a_command(self):
        self.assertEqual(self.smap("help", "run").stdout, self.smap("run", "--help").stdout)

    def test_a_view_of_nothing_is_warned_of(self):
        for option, none, some, words in [
            ("--select", "state = 'ZZ'", "amount > 0", "no record is selected"),
            ("--show", "amount < 0", "amount > 0", "shows no record"),
            ("--search", "zzzz", "a*", "finds no record"),
        ]:
            self.assertIn(words, self.smap("run", "treemap", *SMALL, option, none).stderr)
            self.assertNotIn("warning", self.smap("run", "treemap", *SMALL, option, some).stderr)


harness.main()
