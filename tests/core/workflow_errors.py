"""A wrong workflow is refused before anything runs, with its file, line and cure."""

import harness

START = '<step id="load" plugin="auto"/>\n<step id="terms" plugin="noun-phrases"/>\n'
RANK = '<step id="rank" plugin="tf"/>\n'


class Refusals(harness.TestCase):
    def refuse(self, body, *expected, root='version="1"'):
        self.write("w.xml", f"<workflow {root}>\n{body}\n</workflow>")
        # The input is absent: any attempt to run would end with status 1.
        for command in ("run", "check"):
            said = self.smap(command, "w.xml", "absent.csv", "-o", "out", status=2).stderr
            for words in expected:
                self.assertIn(words, said)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["w.xml"])

    def test_unknown_plugin(self):
        self.refuse(START + '<step id="rank" plugin="relevence"/>', "w.xml:4", "'relevance'?")

    def test_unknown_parameter(self):
        self.refuse(START + '<step id="r" plugin="tf">\n<param name="cuont" value="5"/></step>',
                    "w.xml:5", "'count'?")

    def test_bad_values(self):
        for value, cure in [("-3", "least value"), ("many", "not a number"), ("2.5", "whole")]:
            step = f'<step id="r" plugin="tf"><param name="count" value="{value}"/></step>'
            self.refuse(START + step, "w.xml:4", "'count'", cure)

    def test_wrong_wiring_says_which_step_to_add(self):
        self.refuse(START + RANK + '<step id="c" plugin="leiden"/>',
                    "w.xml:5", "needs network", "similarity step")
        self.refuse('<step id="terms" plugin="noun-phrases"/>', "w.xml:2", "loader step")

    def test_from_must_name_an_earlier_step(self):
        self.refuse(START + '<step id="r" plugin="tf" from="term"/>', "w.xml:4", "'terms'?")
        self.refuse(START + '<step id="r" plugin="tf" from="r"/>', "w.xml:4", "earlier step")

    def test_repeated_id(self):
        self.refuse(START + '<step id="terms" plugin="tf"/>', "w.xml:4", "w.xml:3")

    def test_misspelt_markup(self):
        self.refuse(START + '<stpe id="r" plugin="tf"/>', "w.xml:4", "'step'?")
        self.refuse(START + '<step id="r" plugn="tf"/>', "w.xml:4", "'plugin'?")
        self.refuse(START + '<step id="r"/>', "w.xml:4", "needs the attribute 'plugin'")
        self.refuse(START + '<step id="r" plugin="tf">', "w.xml:5", "well-formed")
        self.refuse(START + "stray text", "w.xml:", "stray text")

    def test_requirements(self):
        self.refuse(START + '<require metric="overlaping-pairs" max="0"/>',
                    "w.xml:4", "'overlapping-pairs'?")
        self.refuse(START + '<require metric="overlapping-pairs"/>', "w.xml:4", "min or max")
        self.refuse(START + '<require metric="overlapping-pairs" max="0"/>', "w.xml:4", "needs")

    def test_newer_version(self):
        self.refuse(START + "<unheard-of/>", "newer Smap", root='version="2"')
        self.refuse(START, "newer Smap", root=f'version="{10 ** 30}"')
        self.refuse(START, "states no version", root="")
        for wrong in ("0", "abc", "", "-1", "1.0"):
            self.refuse(START, f"'{wrong}' is not a version", root=f'version="{wrong}"')

    def test_doctype(self):
        self.write("secret", "classified")
        self.write("w.xml", '<!DOCTYPE workflow [<!ENTITY e SYSTEM "secret">]>'
                   f'<workflow version="1"><description>&e;</description>{START}</workflow>')
        said = self.smap("check", "w.xml", status=2).stderr
        self.assertIn("DOCTYPE", said)
        self.assertNotIn("classified", said)

    def test_options(self):
        self.write("w.xml", f'<workflow version="1">{START}{RANK}</workflow>')
        for options, cure in [
            (["--use", "rnak=tf"], "'rank'?"), (["--use", "rank"], "STEP=PLUGIN"),
            (["--use", "rank=leiden"], "no preprocessor plugin"),
            (["--set", "rank.cont=1"], "'count'?"), (["--set", "rnak.count=1"], "'rank'?"),
            (["--set", "count=1"], "STEP.PARAM=VALUE"), (["--seed", "-1"], "whole number"),
            (["--threads", "0"], "whole number"), (["--page", "big"], "1600x1200"),
            (["--filter", "year >"], "syntax error"), (["--sede", "1"], "--help"),
        ]:
            self.assertIn(cure, self.smap("run", "w.xml", *options, status=2).stderr)

    def test_commands(self):
        self.assertIn("'run'?", self.smap("rnu", status=2).stderr)
        self.assertIn("'reduction'?", self.smap("list", "reduciton", status=2).stderr)
        self.assertIn("'leiden'?", self.smap("describe", "lieden", status=2).stderr)
        self.assertIn("too few", self.smap("run", status=2).stderr)


harness.main()
