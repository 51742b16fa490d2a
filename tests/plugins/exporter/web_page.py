"""map.html, used in a browser as a reader would."""

import csv
import functools
import http.server
import io
import re
import statistics
import threading
import urllib.parse
import xml.etree.ElementTree as ElementTree

import browser
import harness

SAMPLE = ["--use", "load=synthetic", "--set", "load.count=300"]
LINK = ["--set", "html.link=https://example.org/{id}"]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        self.server.asked.append(self.path)


class Page(browser.TestCase):
    def make(self, workflow, *arguments):
        self.smap("run", workflow, *arguments, "-o", "out", "--set", "png.scale=0.1")
        self.page = self.folder / "out/map.html"

    def table(self, name):
        return harness.read_csv(self.folder / "out" / name)

    def address(self):
        return dict(urllib.parse.parse_qsl(self.browser.run("return location.hash.slice(1)")))

    def picture(self):
        return self.browser.run("return document.querySelector('.stage canvas').toDataURL()")

    def listed(self):
        """The ids in the links of all the records in the panel."""
        return self.browser.run("""
            const more = [...document.querySelectorAll('.more')].pop();
            while (!more.hidden)
              more.click();
            return [...document.querySelectorAll('.record > a')].map(a => a.href.split('/').pop())
            """)

    def search(self, words):
        self.browser.find("#search").send_keys(words)
        self.browser.until(lambda: self.address().get("search") == words.strip())
        self.browser.settle()

    def check_map(self):
        """Searches for a term that is too small to be seen, clicks it and its country, switches."""
        items, occurrences = self.table("items.csv"), self.table("occurrences.csv")
        self.open(self.page, screen={**browser.DESKTOP, "width": 900, "height": 500})
        afar = self.browser.drawn()
        shown, hidden = ([float(item["weight"]) for item in items
                          if (item["label"] in afar) == side] for side in (True, False))
        self.assertGreater(statistics.median(shown), statistics.median(hidden))
        term = next(item for item in reversed(items) if item["label"] not in afar)
        records = {row["record"] for row in occurrences if row["item"] == term["id"]}
        self.search(term["label"] + "\n")
        place = self.browser.drawn()[term["label"]]
        self.browser.find("#search").send_keys("\ue00c")  # Escape
        self.browser.settle()
        self.assertEqual(self.browser.all(".record"), [])
        self.browser.mouse("mouseMoved", place["x"], place["y"])
        self.assertIn(f"{len(records):,} records", self.browser.find("#tooltip").text)
        self.browser.click(place)
        self.assertCountEqual(self.listed(), records)

        pictures = {self.picture()}
        for rendering in ("Points", "Node-link"):
            self.browser.press(rendering)
            pictures.add(self.picture())
            self.assertEqual(self.browser.drawn()[term["label"]], place)
        self.assertEqual(len(pictures), 3)
        self.browser.driver.refresh()
        self.browser.settle()
        self.assertEqual(self.browser.texts("[aria-pressed=true], #results h2"),
                         ["Node-link", term["label"]])
        self.assertAlmostEqual(self.browser.drawn()[term["label"]]["x"], place["x"], delta=2)

        self.browser.press("Countries")
        self.browser.press("Legend")
        self.browser.all("button.entry")[-2].click()
        self.browser.settle()
        cluster = self.table("clusters.csv")[-2]
        members = {item["id"] for item in items if item["cluster"] == cluster["cluster"]}
        self.assertEqual(self.browser.texts("#results h2"), [cluster["name"]])
        behind = {row["record"] for row in occurrences if row["item"] in members}
        self.assertCountEqual(self.listed(), behind)
        self.assertEqual(self.browser.texts("#results > .faint"),
                         [f"{len(members)} terms · {len(behind):,} records"])
        self.assertEqual(self.browser.texts("button.entry .number"),
                         [each["size"] for each in self.table("clusters.csv")])
        self.browser.press("About")
        self.assertIn("cosine → leiden → tsne", self.browser.find("#about").text)
        self.assertIn("overlapping-pairs", " ".join(self.browser.texts(".held")))
        self.assertEqual(self.browser.all(".failed"), [])

    def test_topic_map(self):
        """Of the real awards where they are at hand, and time allows."""
        awards = harness.REAL_DATA / "grants/nsf-2020.csv.gz"
        is_real = awards.exists() and not harness.SANITIZED
        self.make("topic-map", *[awards] if is_real else [*SAMPLE, "--set=rank.count=300"], *LINK)
        self.assertLess(self.page.stat().st_size, 5e6)
        self.check_map()

    def test_mouse_keys_and_fingers_move_the_map(self):
        self.make("topic-map", *SAMPLE, "--set", "rank.count=60")
        self.open(self.page, screen=browser.PHONE)
        self.assertEqual(self.browser.run("return document.documentElement.scrollWidth"), 390)
        self.browser.touch([(170, 400), (220, 400)], [(150, 400), (240, 400)],
                           [(120, 400), (270, 400)])
        self.assertAlmostEqual(float(self.address()["at"].split("_")[0]), 3, 1)
        name = min(self.browser.drawn().values(), key=lambda text: abs(text["x"] - 200)
                   + abs(text["y"] - 400) + 999 * text["text"].isupper())["text"]

        def drag():
            self.browser.mouse("mousePressed", 200, 400, button="left", clickCount=1)
            self.browser.mouse("mouseMoved", 225, 380, button="left")
            self.browser.mouse("mouseReleased", 225, 380, button="left", clickCount=1)

        for move, shift in ((lambda: self.browser.touch([(200, 400)], [(170, 420)]), (-30, 20)),
                            (lambda: self.browser.find("canvas").send_keys("\ue015"), (0, -60)),
                            (drag, (25, -20))):
            before = self.browser.drawn()[name]
            move()
            self.browser.settle()
            after = self.browser.drawn()[name]
            self.assertEqual((round(after["x"] - before["x"]), round(after["y"] - before["y"])),
                             shift)
        self.assertNotIn("pick", self.address())
        self.browser.click(after)
        self.assertEqual(self.browser.find("#results h2").text, name)
        self.browser.find("canvas").send_keys("0")
        self.browser.settle()
        self.assertNotIn("at", self.address())

    def test_overlays_are_switched(self):
        self.make("topic-map", *SAMPLE, "--set", "rank.count=60", "--add", "heatmap",
                  "--add", "symbols")
        self.open(self.page, "at=nonsense&as=pie&overlay=9&pick=nothing")
        seen = {}
        for option in self.browser.all("option"):
            option.click()
            self.browser.settle()
            seen[self.picture()] = self.browser.texts("#legend h3")
        none, first, second, both = seen.values()
        self.assertEqual((none, both), (["Countries"], first + second))

    def test_a_box_or_slice_lists_its_records(self):
        self.write("t.csv", as_csv([("id", "group", "kind", "amount", "year"), *(
            (f"r{i}", f"Group {i % 3}", f"Kind {i % 6}", 10 + i, 2001 + i % 7)
            for i in range(60))]))
        for workflow in ("treemap", "dual-treemap", "fan", "stacked"):
            with self.subTest(workflow):
                self.make(workflow, "t.csv", *LINK)
                self.open(self.page)
                place = next(text for label, text in self.browser.drawn().items()
                             if re.fullmatch(r"(Kind|Group) \d", label))
                self.browser.click(place)
                every = 6 if "Kind" in place["text"] else 3
                self.assertCountEqual(self.listed(),
                                      [f"r{i}" for i in range(int(place["text"][-1]), 60, every)])

    def test_each_treemap_is_named_by_its_levels(self):
        self.write("t.csv", "kind,state,amount\nRoad,CA,3\nRail,NY,1\n")
        self.make("dual-treemap", "t.csv", "--title", "Works",
                  "--set", "left.hierarchy=kind", "--set", "right.hierarchy=state")
        self.open(self.page)
        self.assertEqual(self.browser.texts("#title"), ["Works"])
        self.assertEqual(self.browser.texts("#view-tabs button"), ["By kind", "By state"])

    def test_legends_that_are_tables(self):
        self.write("nodes.csv", "id,kind,year\na,Plant,1\nb,Plant,2\nc,Fish,3\n")
        self.write("links.csv", "source,target\na,c\nb,c\n")
        self.make("substrate", "nodes.csv", "links.csv", *LINK)
        self.open(self.page)
        self.assertIn("Plant → Fish2", self.browser.texts("#legend .entry"))
        self.browser.click(self.browser.drawn()["Plant"])
        self.assertEqual(self.listed(), ["a", "b"])
        self.search("c")
        self.assertEqual(self.browser.texts(".chips button"), ["c"])
        self.write("t.csv", "organization,amount\nNorth,30\nSouth,10\n")
        self.make("fan", "t.csv", "--use", "layout=popularity")
        self.open(self.page)
        self.assertEqual([row[:8] for row in self.browser.texts("#legend .entry")],
                         ["1North30", "2South10"])

    def test_on_a_static_host_it_asks_for_nothing_else(self):
        self.make("treemap", *SAMPLE)
        server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(
            QuietHandler, directory=self.page.parent))
        server.asked = []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        self.open(f"http://127.0.0.1:{server.server_port}/map.html")
        self.search("the")
        self.assertTrue(self.browser.all(".record"))
        self.assertEqual(server.asked, ["/map.html"])

    def test_text_stays_text(self):
        odd = ["</script><script>alert(1)</script>", "<img src=x onerror=alert(1)>", "<!--<script>",
               "\"Q\" & 'A' &amp; ]]>", "javascript:alert(1)", "back\\slash ${x} 😀"]
        self.write("t.csv", as_csv([("title", "url", "doi", odd[1], "amount"),
                                    *((text, odd[4], odd[4], text, 1) for text in odd)]))
        self.make("treemap", "t.csv", "--title", odd[0], "--set", "layout.hierarchy=title",
                  "--set", "html.link={url}")
        self.open(self.page, urllib.parse.urlencode({"search": odd[4]}))
        self.assertEqual([self.browser.driver.title, *self.browser.texts("h1")], [odd[0]] * 2)
        self.assertEqual(self.browser.run("return [...document.querySelectorAll('.record')]"
                                          ".map(each => each.firstChild.data)"), odd)
        self.assertLessEqual(set(odd), set(self.browser.drawn()))
        self.browser.click(self.browser.drawn()[odd[1]])
        self.assertEqual(self.browser.texts("#results h2"), [odd[1]])
        self.assertEqual((self.browser.all("a, img"), len(self.browser.all("script"))), ([], 2))
        drawing = ElementTree.parse(self.folder / "out/map.svg")
        self.assertLessEqual(set(odd), {"".join(node.itertext()) for node in drawing.iter()})
        self.assertFalse({node.tag.split("}")[1] for node in drawing.iter()} & {"script", "img"})
        self.open(self.folder / "out/map.svg")


class Publication(harness.TestCase):
    def publish(self, *arguments):
        self.write("t.csv", as_csv([
            ("id", "title", "state", "owner", "amount", "Abstract", "col6", "PI_Phone", "col8"), *(
                (i, f"Title {i}.", "CA" if i else "NY", "Owner", 5, "secret1",
                 f"secret2 {i} " + "word " * 50, "secret3",
                 "secret4@example.org" if i == 7 else "none") for i in range(9))]))
        self.smap("run", "treemap", "t.csv", "-o", "out", "--page", "400x300",
                  "--set", "layout.hierarchy=state", *arguments)
        page = self.folder / "out/map.html"
        return page.read_text(), [column["name"] for column
                                  in browser.page_data(page)["records"]["columns"]]

    def test_abstracts_and_contact_details_are_left_out(self):
        text, columns = self.publish()
        self.assertEqual(columns, ["title", "id", "state", "owner", "amount"])
        self.assertNotIn("secret", text)

    def test_the_user_chooses_the_columns(self):
        text, columns = self.publish("--set", "html.columns=id,abstract")
        self.assertEqual(columns, ["id", "abstract"])
        self.assertEqual(re.findall(r"secret\d|Owner", text), ["secret1"])

    def test_hidden_records_are_left_out(self):
        text, _ = self.publish("--show", "id < 3")
        self.assertCountEqual(re.findall(r"Title (\d)", text), "012")

    def test_nsf_awards_link_to_their_pages(self):
        award = self.real_data("exports/nsf-award.json")
        for columns, length in (("title,id", 3), ("title", 0)):
            self.smap("run", "treemap", award, "-o", "out", "--page", "400x300",
                      "--set", f"html.columns={columns}")
            link = browser.page_data(self.folder / "out/map.html")["records"]["link"]
            self.assertEqual(len(link), length, link)

    def test_real_exports_give_away_no_address(self):
        for export in ("wos.txt", "scopus.csv", "ovid.ris", "pubmed.xml", "nsf-award-search.csv"):
            with self.subTest(export):
                self.smap("run", "treemap", self.real_data(f"exports/{export}"), "-o", "out",
                          "--page", "400x300")
                data = browser.page_data(self.folder / "out/map.html")
                self.assertNotIn("abstract", [each["name"] for each in data["records"]["columns"]])
                self.assertEqual([text for text in data["texts"]
                                  if re.search(r"[\w*]@[\w*-]+\.\w", text)], [])


if __name__ == "__main__":
    harness.main()
