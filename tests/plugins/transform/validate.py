"""Each rule of `validate`, and what can be done with the records that it flags."""

import harness

AWARDS = """id,project,role,state,district,zip,amount
a,1,prime,NY,01,00501,100
b,1,sub,NY,30,10001,20
c,2,sub,VT,1,99999,3
d,2,=cmd(),VT,,,-4
e,,prime,ny,2,10001,5000
"""
PLACES = "state,cd,zcta\nNY,1,501\nNY,2,10001\nVT,0,5401\nCA,30,90001\n"

ZIP = {"file": "places.csv", "columns": "zip", "file-columns": "zcta"}
DISTRICT = {"file": "places.csv", "columns": "state,district", "file-columns": "state,cd"}
PRIME = {"group": "project", "member": "role = 'prime'"}


class Rules(harness.TestCase):
    def check(self, *rules, options=(), status=0):
        self.write("places.csv", PLACES)
        steps = [word for number in range(1, len(rules))
                 for word in ("--add", f"rule{number}=validate@validate")]
        names = ["validate", *(f"rule{number}" for number in range(1, len(rules)))]
        settings = [word for step, rule in zip(names, rules) for name, value in rule.items()
                    for word in ("--set", f"{step}.{name}={value}")]
        return self.smap("run", "dual-treemap", self.write("awards.csv", AWARDS), "-o", "out",
                         "--page", "400x300", *steps, *settings, *options, status=status)

    def reasons(self):
        return {row["id"]: row["invalid_reason"]
                for row in harness.read_csv(self.folder / "out" / "invalid.csv")}

    def root(self):
        return harness.read_csv(self.folder / "out" / "marks.csv")[0]

    def test_reference_ignores_leading_zeros_and_counts_gaps(self):
        self.check(ZIP)
        self.assertEqual(self.reasons(), {"c": "zip 99999 is not in places.csv"})
        self.assertEqual(self.metrics()["unchecked-records"], 1)
        self.check(ZIP | {"missing": "flag"})
        self.assertEqual(self.reasons()["d"], "zip is missing")

    def test_district_must_be_one_of_its_own_state(self):
        self.check(DISTRICT)
        self.assertEqual(list(self.reasons()), ["b", "c"])

    def test_group_needs_its_member(self):
        self.check(PRIME)
        self.assertEqual(self.reasons(),
                         dict.fromkeys("cd", "project 2 has no record where role = 'prime'"))
        self.assertIn("'=cmd()", (self.folder / "out" / "invalid.csv").read_text())

    def test_reasons_add_up_over_steps(self):
        self.check(ZIP, {"expression": "amount < 10", "reason": "too small"})
        self.assertEqual(self.reasons(), {"c": "zip 99999 is not in places.csv; too small",
                                          "d": "too small"})

    def test_flagged_records_are_emphasised_isolated_or_left_out(self):
        self.check(DISTRICT, options=("--select", "invalid"))
        self.assertEqual((self.root()["value"], self.root()["selected"]), ("5123", "23"))
        self.check(DISTRICT, options=("--show", "invalid"))
        self.assertEqual(self.root()["value"], "23")
        self.check(DISTRICT, options=("--show", "NOT invalid"))
        self.assertEqual(self.root()["value"], "5100")
        self.assertEqual(list(self.reasons()), ["b", "c"])

    def test_incomplete_rules_are_refused(self):
        for rule, cure in ({"columns": "zip"}, "`file`"), ({"group": "project"}, "`member`"):
            self.assertIn(cure, self.check(rule, status=2).stderr)
        self.assertIn("places.csv", self.check(ZIP | {"file-columns": "zip"}, status=1).stderr)


if __name__ == "__main__":
    harness.main()
