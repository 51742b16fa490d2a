"""The ways to a hierarchy, seen through the marks of a treemap."""

import harness

TREE = {"/": 15, "a": 3, "a/x": 1, "a/y": 2, "b": 12, "b/z": 12}


class Hierarchies(harness.TestCase):
    def draw(self, text, *settings, name="in.csv", options=(), status=0):
        words = [word for setting in settings for word in ("--set", f"layout.{setting}")]
        done = self.smap("run", "treemap", self.write(name, text), "-o", "out", "--page", "600x400",
                         "--set", "layout.detail=all", *words, *options, status=status)
        if status:
            return done.stderr
        return {row["id"]: float(row["value"])
                for row in harness.read_csv(self.folder / "out" / "marks.csv")}

    def test_columns_parents_and_links_give_one_tree(self):
        self.assertEqual(self.draw("id,unit,amount\nx,a,1\ny,a,2\nz,b,12\n", "hierarchy=unit"),
                         TREE)
        self.assertEqual(self.draw("id,boss,amount\nx,a,1\ny,a,2\nz,b,12\na,r,\nb,r,\nr,,\n",
                                   "hierarchy=@parent[boss]"), TREE)
        nodes = "".join(f'node [ id {number} label "{name}" amount {amount} ]\n'
                        for number, (name, amount) in enumerate(zip("xyzabr", (1, 2, 12, 0, 0, 0))))
        links = "".join(f"edge [ source {a} target {b} ]\n"
                        for a, b in ("53", "54", "30", "31", "42"))
        self.assertEqual(self.draw(f"graph [ directed 1\n{nodes}{links}]", "hierarchy=@links",
                                   name="in.gml"),
                         {"/": 15, "3": 3, "3/0": 1, "3/1": 2, "4": 12, "4/2": 12})

    def test_subtotals_are_not_counted_twice_but_own_amounts_are_kept(self):
        table = "id,parent,amount\nx,a,1\ny,a,2\nz,b,12\na,,{}\nb,,12\n"
        self.assertEqual(self.draw(table.format(3)), TREE)
        sizes = self.draw(table.format(5))
        self.assertEqual((sizes["a"], sizes["a/(itself)"], sizes["/"]), (8, 5, 32))

    def test_ranges(self):
        table = "id,amount\n" + "".join(f"r{n},{n}\n" for n in range(1, 7))
        sizes = self.draw(table, "hierarchy=amount[low <= 2 < high]")
        self.assertEqual((sizes["low"], sizes["high"]), (3, 18))
        sizes = self.draw(table, "hierarchy=amount[3 quantiles]", "depth=1")
        self.assertEqual(sorted(sizes.values()), [3, 7, 11, 21])

    def test_gaps_are_counted_and_shown(self):
        sizes = self.draw("id,unit,amount\n1,a,5\n2,,7\n3,a,0\n4,a,-1200\n5,b,-300\n6,b,\n7,a,1\n",
                          "hierarchy=unit")
        self.assertEqual((sizes["/"], sizes["a"], sizes["(missing)"]), (13, 6, 7))
        expected = {"negative-amounts": 2, "negative-total": -1500, "zero-amounts": 1,
                    "missing-amounts": 1, "ungrouped-records": 1}
        self.assertEqual({name: self.metrics()[name] for name in expected}, expected)
        picture = (self.folder / "out" / "map.svg").read_text()
        for words in ("2 negative (total −1,500), 1 zero, 1 missing", "1 record has no unit",
                      "(no unit)"):
            self.assertIn(words, picture)

    def test_any_name_can_be_zoomed_into(self):
        names = ["a/b", "a", "#1-2", "50%", "(missing)", "", "<b>&", "/"]
        table = "unit,amount\n" + "".join(f"{name},{2 ** n}\n" * 2 for n, name in enumerate(names))
        groups = self.draw(table, "hierarchy=unit", "depth=1")
        self.assertEqual(len(groups), len(names) + 1)
        for name, size in groups.items():
            inside = self.draw(table, "hierarchy=unit", options=("--focus", f"layout={name}"))
            self.assertEqual(next(iter(inside.items())), (name, size))

    def test_marks_of_repeated_ids_outlive_an_added_row(self):
        rows = "x,a,1\n,a,2\nx,a,4\n,a,8\nx,a,16\n"
        expected = {"a/x": 1, "a/#1": 2, "a/x#2": 4, "a/#2": 8, "a/x#3": 16}
        for earlier in ("", "y,b,3\n"):
            sizes = self.draw("id,unit,amount\n" + earlier + rows, "hierarchy=unit")
            self.assertEqual({mark: sizes.get(mark) for mark in expected}, expected)

    def test_mistakes_name_their_cure(self):
        table = "id,unit,boss\n1,a,2\n2,b,1\n"
        self.assertIn("unit", self.draw(table, "hierarchy=unti", status=1))
        self.assertIn("count", self.draw(table, "size=unit", status=1))
        self.assertIn("its own ancestor", self.draw(table, "hierarchy=@parent[boss]", status=1))


if __name__ == "__main__":
    harness.main()
