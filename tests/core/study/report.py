"""report.html in a browser, and the tables for papers."""

import math
import random

import browser
import harness
import studying

HOSTILE = "</script><img src=x onerror=alert(1)> =1+1 | 50% & \\b_"


class Report(studying.TestCase, browser.TestCase):
    def column(self, name):
        index = self.browser.texts("#figures thead th").index(name) + 1
        return self.browser.texts(f"#figures tbody tr > :nth-child({index})")

    def test_the_table_sorts_and_the_plots_follow_the_figures(self):
        self.study("""<vary step="reduce" plugins="unruly force-directed drl stress"/>
            <set step="reduce" param="deed" value="crash"/>""", 'workflow="small.xml" seeds="1-2"')
        self.compare(status=1)
        self.open(self.folder / "out" / "report.html")
        self.assertIn("Of 8 runs, 2 failed", self.browser.texts("#alarm")[0])
        self.assertIn("Seeds 1, 2: step 'reduce' (unruly): crashed",
                      self.browser.texts("#runs .reason")[0])

        means = {name: float(row["mean"]) for name, row in self.summary("stress-per-pair").items()}
        for order in (sorted(means, key=means.get), sorted(means, key=means.get, reverse=True)):
            self.browser.press("stress-per-pair\xa0↓")
            self.assertEqual([name.strip() for name in self.column("variant")],
                             [*order, "unruly failed"])
        self.assertEqual([cell.split()[0] for cell in self.column("stress-per-pair\xa0↓")],
                         [*(f"{means[name]:.3f}" for name in order), "–"])

        rows = self.table("summary.csv")
        self.assertEqual({title.split("\xa0")[0] for title in self.browser.texts("#plots h3")},
                         {row["metric"] for row in rows})
        self.browser.find("#extent").send_keys("all")
        self.assertEqual(len(self.browser.all("#figures td.best")),
                         sum(row["best"] == "true" for row in rows))

        self.browser.find("#quality").send_keys("stress-per-pair")
        costs = {name: float(row["mean"]) for name, row in self.summary("cpu_seconds").items()}
        front = {name for name in means
                 if not any(costs[other] < costs[name] and means[other] < means[name]
                            for other in means)}
        self.assertEqual({title.split(":")[0] for title in self.browser.texts(".front title")},
                         front)

        self.open(self.folder / "out" / "report.html", screen=browser.PHONE)
        self.assertEqual(self.browser.run("return document.documentElement.scrollWidth"), 390)

    def test_maps_are_turned_to_match(self):
        generator, lines = random.Random(1), ["id,x,y,turned,mirrored"]
        for i in range(30):
            x, y = generator.gauss(0, 3), generator.gauss(0, 1)
            lines.append(f"n{i},{x},{y},{5 * (x * 0.6 - y * 0.8)},{7 - 5 * (x * 0.8 + y * 0.6)}")
        self.write("nodes.csv", "\n".join(lines))
        self.write("small.xml", """<workflow version="1"><step id="load" plugin="csv"/>
            <step id="items" plugin="nodes"/><step id="reduce" plugin="reduction/given"/>
            </workflow>""")
        self.study("""<workflow name="small.xml"/><workflow name="small.xml" label="other">
            <set step="reduce" param="x" value="turned"/>
            <set step="reduce" param="y" value="mirrored"/></workflow>""", "")
        self.compare(inputs=["nodes.csv"])
        first, second = browser.page_data(self.folder / "out" / "report.html")["maps"]
        self.assertTrue(math.isclose(second["fit"], 1))
        self.assertEqual(first["points"], second["points"])

        self.open(self.folder / "out" / "report.html")
        corner = self.browser.run("""const canvas = document.querySelector('canvas');
            canvas.scrollIntoView(); return canvas.getBoundingClientRect()""")
        x, y = (corner["width"] * (10 + 0.38 * place) / 400 for place in first["points"][:2])
        self.browser.settle()
        self.browser.mouse("mouseMoved", corner["x"] + x, corner["y"] + y)
        named = self.browser.until(
            lambda: self.browser.run("return document.querySelectorAll('canvas')[1].texts"))
        self.assertEqual({text["text"] for text in named}, {"n0"})

    def test_names_stay_text_and_a_table_layout_is_pictured(self):
        quoted = HOSTILE.replace("&", "&amp;").replace("<", "&lt;")
        self.study(f"""<workflow name="treemap" label="{quoted}"/>
            <workflow name="treemap" label="=SUM(A1)"/>""", f'title="{quoted}" page="400x300"')
        self.compare()
        self.open(self.folder / "out" / "report.html")
        self.assertEqual(self.browser.driver.title, HOSTILE)
        self.assertEqual(self.browser.texts("#gallery h3"), [HOSTILE, "=SUM(A1)"])
        self.assertEqual(self.browser.run("return [...document.images].map(i => i.naturalWidth)"),
                         [720, 720])
        for link in self.browser.all("#gallery a"):
            self.assertTrue(harness.Path(link.get_attribute("href")[len("file://"):]).exists())
        self.assertEqual(self.table("results.csv")[-1]["variant"], "'=SUM(A1)")
        self.assertIn(r"| \</script\>\<img src=x onerror=alert(1)\> =1+1 \| 50% \& \\b\_ |",
                      (self.folder / "out" / "table.md").read_text())
        self.assertIn(r" =1+1 \textbar{} 50\% \& \textbackslash{}b\_ & ",
                      (self.folder / "out" / "table.tex").read_text())


if __name__ == "__main__":
    harness.main()
