"""Workbooks, JSON, folders of text, and the synthetic sample."""

import collections
import io
import zipfile

import harness
import loading


def workbook(sheets, strings="", styles="", properties=""):
    """Each sheet is the XML of its rows."""
    entries = "".join(f'<sheet name="{name}" r:id="{name}"/>' for name in sheets)
    targets = [(name, "worksheet", f"/xl/{name}.xml") for name in sheets]
    targets += [("s", "sharedStrings", "strings.xml"), ("f", "styles", "styles.xml")]
    parts = {
        "workbook.xml": f'<workbook xmlns:r="r">{properties}<sheets>{entries}</sheets></workbook>',
        "_rels/workbook.xml.rels": "<Relationships>" + "".join(
            '<Relationship Id="%s" Type="x/%s" Target="%s"/>' % target
            for target in targets) + "</Relationships>",
        "strings.xml": f"<sst>{strings}</sst>",
        "styles.xml": f"<styleSheet>{styles}</styleSheet>",
        **{f"{name}.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
           for name, rows in sheets.items()},
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr("xl/" + name, text)
    return packed.getvalue()


def text_row(*texts):
    return "<row>" + "".join(f'<c t="inlineStr"><is><t>{t}</t></is></c>' for t in texts) + "</row>"


class Workbooks(loading.TestCase):
    STYLES = ('<numFmts><numFmt numFmtId="164" formatCode="00000"/>'
              '<numFmt numFmtId="165" formatCode="[Red]0.0 &quot;days&quot;"/></numFmts>'
              '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>'
              '<xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>')

    def test_cells(self):
        rows = text_row(*"abcdefgh") + (
            '<row r="4"><c r="A4" t="s"><v>0</v></c><c r="C4" s="1"><v>43904</v></c>'
            '<c s="2"><v>501</v></c><c s="3"><v>0.30000000000000004</v></c><c t="b"><v>1</v></c>'
            '<c t="e"><v>#N/A</v></c><c t="str"><f>x</f><v>=y</v></c></row>')
        strings = "<si><r><t>CO</t></r><r><t>2_x000A_, x</t></r><rPh><t>no</t></rPh></si>"
        self.assertEqual(self.load(workbook({"A": rows}, strings, self.STYLES))[1],
                         ["CO2\n, x", "", "2020-03-14", "00501", "0.3", "TRUE", "", "'=y"])
        book = workbook({"A": rows}, strings, self.STYLES, '<workbookPr date1904="1"/>')
        self.assertEqual(self.load(book)[1][2], "2024-03-15")

    def test_time_of_day(self):
        rows = text_row("n", "seen") + '<row><c><v>1</v></c><c s="1"><v>43904.75</v></c></row>'
        styles = '<cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs>'
        self.assertEqual(self.load(workbook({"A": rows}, styles=styles))[1],
                         ["1", "2020-03-14", "18:00:00"])

    def test_choice_of_sheet(self):
        book = workbook({"Cover": text_row("About"), "One": text_row("a", "b") + text_row("c", "d"),
                         "Two": text_row("e", "f") + text_row("g", "h")})
        self.assertEqual(self.load(book), [["a", "b"], ["c", "d"]])
        self.assertRegex(self.said, "'Two'.*`sheet`")
        for sheet in "two", "3":
            self.assertEqual(self.load(book, "--set", "sheet=" + sheet), [["e", "f"], ["g", "h"]])
        self.assertIn("did you mean 'Two'", self.refusal("in.csv", "--set", "sheet=Tow", status=2))

    def test_a_workbook_that_is_cut_short(self):
        self.write("in.xlsx", workbook({"A": text_row("a", "b")})[:-100])
        self.assertIn("in.xlsx: the workbook is damaged", self.refusal("in.xlsx"))

    def test_real_workbooks(self):
        people = self.records(self.real_data("tables/title-rows.xlsx"))
        self.assertEqual((len(people), people[0]["Date of birth"]), (10, "1947-01-08"))
        types = self.types(self.real_data("tables/libreoffice-types.xlsx"))
        self.assertEqual([types[f"{kind}_column"] for kind in ("integer", "percent", "date")],
                         ["integer", "number", "date"])


class Json(loading.TestCase):
    ONE = '{"ID": 1, "title": " a\\r\\nb ", "tags": ["x", "y"], "by": {"name": "A"}, "n": null}'
    TWO = '{"ID": 2, "n": 1.5, "items": [{"k": true}]}'
    ROWS = [["id", "title", "tags", "by.name", "n", "items.k"], ["1", "a\nb", "x; y", "A", "", ""],
            ["2", "", "", "", "1.5", "true"]]

    def test_forms(self):
        for form in "%s\n%s\n", "[%s, %s]", '{"total": 2, "data": [%s, %s]}':
            self.assertEqual(self.load(form % (self.ONE, self.TWO)), self.ROWS)

    def test_tables_under_any_key_and_as_pandas_writes_them(self):
        rows = '[{"title": "A", "year": 2020}, {"title": "B", "year": 2021}]'
        for text in ('{"meta": {"n": 2, "x": "]}"}, "papers": %s}' % rows,
                     '{"facets": [{"a": 1}], "message": {"q": {}, "items": %s}}' % rows,
                     '{"title": {"0": "A", "1": "B"}, "year": {"0": 2020, "1": 2021}}'):
            self.assertEqual(self.load(text), [["title", "year"], ["A", "2020"], ["B", "2021"]])
        self.assertEqual(self.load('{"p": {"title": "A"}, "q": {"title": "B"}}'),
                         [["title", "index"], ["A", "p"], ["B", "q"]])
        self.assertEqual(self.load('{"people": [{"n": "X"}, {"n": "Y"}], "title": "A"}'),
                         [["people.n", "title"], ["X; Y", "A"]])

    def test_numbers_that_python_writes(self):
        line = '{"title": "NaN \\" -Infinity", "a": NaN, "b": -Infinity,%s"c": [Infinity, -1]}\n'
        rows = self.load("".join(line % (" " * (n % 11)) for n in range(5000)))
        self.assertEqual(rows[1:], [['NaN " -Infinity', "", "", "-1"]] * 5000)
        self.assertEqual(self.said, "")

    def test_a_damaged_line(self):
        self.assertEqual(self.load(f'{self.ONE}\n{{"ID": oops\n{self.TWO}\n'), self.ROWS)
        self.assertIn("in.csv:2", self.said)

    def test_too_many_fields(self):
        self.write("in.json", "".join(f'{{"k{n}": 1}}\n' for n in range(20001)))
        self.assertIn("too many different fields", self.refusal("in.json"))


class Texts(loading.TestCase):
    def test_folder(self):
        self.write("texts/2020/on_maps.txt", "Maps, we think, help.\r\nSo, we hope, do graphs.\r\n")
        self.write("texts/top.md", "Top.".encode("utf-16"))
        self.write("texts/README.txt", "Not a document.")
        self.assertEqual(self.convert("texts"), [
            ["id", "title", "abstract", "folder"],
            ["2020/on_maps.txt", "on maps", "Maps, we think, help.\nSo, we hope, do graphs.",
             "2020"],
            ["top.md", "top", "Top.", ""]])
        self.assertIn("README.txt", self.said)

    def test_prose_that_has_the_shape_of_a_table(self):
        for text in ("\tOne paragraph.\n\tAnother one.\n\tA third.", "Dear all,\nthanks,\nbye,",
                     "One, two, three\nfour, five, six\nseven, eight, nine"):
            self.assertEqual(self.load(text, name="in.txt")[1][2], text.strip())

    def test_a_table_that_is_named_as_text(self):
        self.assertEqual(self.load("a\tb\nx\ty\n", name="in.txt"), [["a", "b"], ["x", "y"]])


class Sample(loading.TestCase):
    def sample(self, *settings):
        return self.records("--use", "synthetic", *(f"--set={setting}" for setting in settings))

    def test_grants_are_consistent(self):
        grants = self.sample()
        by_id = {grant["id"]: grant for grant in grants}
        cited = collections.Counter()
        for grant in grants:
            self.assertLess(grant["start"], grant["end"])
            self.assertEqual(grant["year"], grant["start"][:4])
            self.assertGreater(int(grant["amount"]), 0)
            for reference in filter(None, grant["references"].split("; ")):
                self.assertLessEqual(by_id[reference]["start"], grant["start"])
                cited[reference] += 1
        self.assertEqual(
            cited, +collections.Counter({g["id"]: int(g["citations"]) for g in grants}))
        self.assertIn(f"links: {cited.total()},", self.smap("inspect", "--use", "synthetic").stdout)
        self.assertEqual(len({(g["directorate"], g["division"], g["program"]) for g in grants}),
                         len({g["program"] for g in grants}))

    def test_imbalance(self):
        for imbalance, ratio in (0, 1), (1, 4):
            sizes = collections.Counter(
                g["topic"] for g in self.sample("count=8000", "topics=4", f"imbalance={imbalance}"))
            self.assertEqual(len(sizes), 4)
            self.assertAlmostEqual(
                max(sizes.values()) / min(sizes.values()), ratio, delta=ratio / 7)

    def test_mixing(self):
        def topics_of_quasars(mixing):
            grants = self.sample("topics=14", f"mixing={mixing}")
            return {grant["topic"] for grant in grants if "quasars" in grant["abstract"]}
        self.assertEqual(topics_of_quasars(0), {"Astronomy"})
        self.assertGreater(len(topics_of_quasars(0.5)), 2)

    def test_too_many_topics(self):
        self.assertIn("14", self.refusal("--use", "synthetic", "--set", "topics=15", status=2))


if __name__ == "__main__":
    harness.main()
