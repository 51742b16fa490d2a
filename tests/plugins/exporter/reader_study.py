"""Simulated participants take a reader study in a browser, and their files are scored."""

import collections
import itertools
import json
import math
from xml.sax.saxutils import escape, quoteattr

import browser
import harness
from participant import Participant

TASKS = ["seen", "where", "find", "most-points", "bigger", "tighter", "gateway"]
SAMPLE = ["--use", "load=synthetic", "--set", "load.count=400", "--set", "rank.count=120"]
LAPTOP = {**browser.DESKTOP, "width": 1100, "height": 760}
RATING = '<question id="ease" when="each" type="scale" required="true" text="Easy?"/>'


class ReaderStudy(browser.TestCase):
    def make(self, protocol, *arguments, root="", exposure=0.1, consent="A test."):
        self.write("p.xml", f'<protocol version="1" {root}><consent>{consent}</consent>{protocol}'
                   "</protocol>")
        self.smap("run", "reader-study", *(arguments or SAMPLE), "--page", "400x300", "-o", "out",
                  "--set", "study.protocol=p.xml", "--set", f"study.exposure={exposure}")
        self.page = self.folder / "out/reader-study.html"

    def seat(self, number, screen=LAPTOP, errs=False):
        self.open(self.page, f"participant={number}", screen)
        return Participant(self.browser, self.folder / "out", errs)

    def reload(self):
        self.browser.driver.refresh()
        self.browser.settle()

    def score(self, *participants):
        for person in participants:
            person.finish()
            person.save(self.folder / "responses")
        self.smap("run", "reader-report", "responses", "-o", "report")
        return harness.read_csv(self.folder / "report/records.csv")

    def test_a_whole_study_is_taken_and_scored(self):
        """One participant is always right, and one, on a phone, always wrong."""
        grants = harness.REAL_DATA / "grants/nsf-2020.csv.gz"
        self.make(RATING + "".join(f'<task name="{name}" count="1"/>' for name in TASKS),
                  *([grants] if grants.exists() and not harness.SANITIZED else []), "--seed", "1")
        self.score(self.seat(1))
        rows = self.score(self.seat(5, browser.PHONE, errs=True))
        self.assertEqual([(row["participant"], row["condition"], row["task"], row["correct"])
                          for row in rows],
                         [(number, condition, task, correct) for number, correct, order in (
                             ("1", "1", ("points", "node-link", "countries")),
                             ("5", "0", ("points", "countries", "node-link")))
                          for condition in order for task in TASKS])
        self.assertEqual({(row["simulated"], row["complete"], row["interrupted"], row["each_ease"])
                          for row in rows}, {("1", "1", "0", "5")})
        self.check_errors([row for row in rows if row["task"] == "where"])
        summary = harness.read_csv(self.folder / "report/reader-summary.csv")
        self.assertEqual([row["estimate"] for row in summary if row["measure"] == "accuracy"],
                         ["0.5"] * 21)
        self.open(self.folder / "report/reader-report.html", screen=browser.PHONE)
        self.assertIn("simulated", self.browser.find(".simulated").text)
        self.assertEqual(self.browser.run("return document.documentElement.scrollWidth"), 390)

    def check_errors(self, rows):
        items = {item["id"]: {name: float(item[name]) for name in ("x", "y", "width", "height")}
                 for item in harness.read_csv(self.folder / "out/items.csv")}
        diagonal = math.hypot(*(max(item[axis] + item[side] / 2 for item in items.values())
                                - min(item[axis] - item[side] / 2 for item in items.values())
                                for axis, side in (("x", "width"), ("y", "height"))))
        for row in rows:
            goal = items[row["truth"]]
            miss = math.dist((goal["x"], goal["y"]), (float(row["x"]), float(row["y"]))) / diagonal
            self.assertAlmostEqual(float(row["error"]), miss, 3)
            self.assertTrue(miss < 0.01 if row["correct"] == "1" else miss > 0.3, row)

    def test_orders_are_balanced(self):
        """In one round, each condition is equally often in each place and after each other one."""
        for count, round_length in ((3, 6), (4, 4)):
            self.make('<task name="find" count="1"/>' + "".join(
                f'<condition name="c{i}" rendering="points"/>' for i in range(count)))
            self.open(self.page)
            orders = self.browser.driver.execute_async_script("""
                const [count, done] = arguments, orders = [];
                const press = label => [...document.querySelectorAll('button')].find(
                  each => each.offsetHeight && label.test(each.textContent))?.click();
                for (let number = 11; number < 11 + count; number++) {
                  location.hash = `participant=${number}`;
                  await new Promise(resolve => addEventListener('hashchange', resolve));
                  while (!document.querySelector('textarea')) {
                    press(/^I agree|Continue|Show|cannot find/);
                    await new Promise(requestAnimationFrame);
                  }
                  orders.push(JSON.parse(document.querySelector('textarea').value).answers);
                }
                done(orders);""", round_length)
            for pairs, n_kinds in (
                    ([(each["condition"], each["question"]) for row in orders for each in row],
                     count * count),
                    ([(a["condition"], b["condition"]) for row in orders
                      for a, b in itertools.pairwise(row)], count * (count - 1))):
                self.assertEqual(list(collections.Counter(pairs).values()),
                                 [round_length // count] * n_kinds)

    def test_a_reload_loses_nothing(self):
        self.make('<question id="job" when="before" type="text" text="Job?"/>'
                  '<task name="bigger" count="3"/>', root='design="between"')
        self.open(self.page)
        stored = self.browser.run("return localStorage.length")
        self.browser.find("#participant").send_keys("2\n")
        self.assertEqual(self.browser.run("return localStorage.length"), stored)
        person = Participant(self.browser, self.folder / "out")
        person.press("I agree to take part")
        self.browser.find("textarea").send_keys("half typ")
        self.assertRegex("\n".join(self.browser.run("return Object.keys(localStorage)")),
                         r"(?m)^smap-reader-study 1 \S+ 2$")
        self.reload()
        person.go_to("bigger")
        person.step()
        person.press("Show")
        shown = self.browser.run("return performance.now()")
        self.browser.until(lambda: self.browser.run("return performance.now()") > shown + 500)
        self.reload()
        self.assertEqual(self.browser.all(".stage"), [])
        person.step()
        self.browser.press("Stop")
        self.assertIn(".part.", person.save(self.folder / "responses").name)
        person.press("Continue")
        rows = self.score(person)
        self.assertEqual([(row["condition"], row["before_job"], row["interrupted"], row["correct"])
                          for row in rows],
                         [("node-link", "half typ", flag, "1") for flag in "010"])
        self.assertGreater(float(rows[1]["seconds"]), 0.5)
        person.press("Erase my answers from this browser")
        person.press("Yes, erase them for good")
        self.assertEqual(self.browser.run("return localStorage.length"), stored)

    def test_a_reload_without_storage(self):
        self.make('<task name="bigger" count="2"/>', root='design="between"')
        full = self.browser.command("Page.addScriptToEvaluateOnNewDocument", {
            "source": "Storage.prototype.setItem = () => { throw new Error('full'); }"})
        self.addCleanup(self.browser.command, "Page.removeScriptToEvaluateOnNewDocument", full)
        person = self.seat(3)
        person.go_to("bigger")
        person.step()
        self.reload()
        person.step()
        self.assertEqual([row["trial"] for row in self.score(person)], ["1", "2"])

    def test_text_stays_text(self):
        odd = "</script><img src=x onerror=alert(1)> \"a\" & 'b' <!-- $& {term}"
        self.write("edges.csv", "source,target\n" + "".join(
            '"{0} n{1}","{0} n{2}"\n'.format(odd.replace('"', '""'), a, b)
            for a in range(12) for b in range(a) if (a < 8) == (b < 8) or a == b + 1))
        self.write("p.xml", f"""<protocol version="1" title={quoteattr(odd)}>
            <consent>{escape(odd)}</consent><task name="find" count="1"/>
            <condition rendering="countries" name={quoteattr(odd)}/>
            <question id="a" when="before" type="choice" text={quoteattr(odd)}>
              <option>b</option><option>{escape(odd)}</option></question></protocol>""")
        self.smap("run", "network-map", "edges.csv", "--page", "400x300", "--add", "inflate@reduce",
                  "--add", "study=reader-study", "--set", "study.protocol=p.xml", "-o", "out")
        self.page = self.folder / "out/reader-study.html"
        person = self.seat(1)
        self.assertEqual([self.browser.driver.title, *self.browser.texts("#sheet h1, #sheet p")],
                         [odd] * 3)
        person.go_to("Find")
        self.assertIn(f"Find “{odd} n", person.screen()["words"])
        (row,) = self.score(person)
        self.assertEqual((row["condition"], row["before_a"], row["correct"]), (odd, odd, "1"))
        saved = json.loads(next((self.folder / "responses").iterdir()).read_text())
        self.assertEqual(saved["title"], odd)
        self.open(self.folder / "report/reader-report.html")
        self.assertEqual(self.browser.texts("h1, tr + tr th"), [odd] * 3)
        self.assertEqual(self.browser.all("img, script"), [])


if __name__ == "__main__":
    harness.main()
