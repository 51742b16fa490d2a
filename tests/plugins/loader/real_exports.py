"""Real exports, each compared with a reading of it that shares no code with the loaders."""

import csv
import gzip
import html
import json
import re
import unicodedata
from xml.etree import ElementTree

import converting
import harness


def letters(text):
    """What is left of a text without its markup, accents and punctuation."""
    tags = r"</?(i|b|p|br|em|strong|sub|sup|sc|span|inf|italic|jats:\w+)( [\w:]+=[^>]*)?>"
    text = re.sub(tags, "", html.unescape(text or ""))
    text = re.sub(r"^\[?No abstract (available|provided)\]?$", "", text, flags=re.I)
    return re.sub(r"[^A-Za-z0-9]", "", unicodedata.normalize("NFKD", text))


def text_of(path):
    raw = path.read_bytes()
    try:
        text = raw.decode("utf-16" if raw[:2] == b"\xff\xfe" else "utf-8-sig")
    except UnicodeDecodeError:
        text = raw.decode("cp1252")
    return text.replace("\r\n", "\n")


def table(path, skip=0, **dialect):
    if path.suffix == ".xlsx":
        import openpyxl
        cells = openpyxl.load_workbook(path).active.iter_rows(values_only=True)
        rows = [["" if cell is None else str(cell) for cell in row] for row in cells]
    else:
        rows = list(csv.reader(re.split(r"(?<=\n)", text_of(path)), **dialect))
    return [dict(zip(rows[skip], row)) for row in rows[skip + 1:] if row]


def old_nsf(path):
    """Its quotes within a cell are not doubled, but the abstract is always last."""
    lines = text_of(path).splitlines()
    rows = [dict(zip(lines[0].split(","), row)) for row in csv.reader(lines[1:])]
    return [row | {"Abstract": line.rsplit(f",{row['Award Number']},", 1)[1]}
            for row, line in zip(rows, lines[1:])]


def tagged(path, separator, field):
    blocks = re.split(separator, text_of(path), flags=re.M)
    records = [dict(re.findall(field, block, flags=re.M)[::-1]) for block in blocks]
    return [record for record in records if len(record) > 3]


def ris(path):
    return tagged(path, r"^ER  -", r"^(\w\w)  - (.*(?:\n(?!\w\w  -).*)*)")


def medline(path):
    return tagged(path, r"\n\n", r"^(\w+) *- (.*(?:\n      .*)*)")


def wos(path):
    return tagged(path, r"^ER$", r"^(\w\w) (.*(?:\n   .*)*)")


def bibtex(path):
    records = []
    for block in re.split(r"^@", text_of(path), flags=re.M)[1:]:
        block = re.sub(r"\\(text[a-z]+|emph|mathscr|mbox|unicode{\d+}|c\b)", "", block)
        fields = re.findall(r"^ *(\w[\w -]*?) *= *\{(.*?)\},?\n(?= *[\w -]+= *\{|\})", block,
                            re.M | re.S)
        key = re.match(r"\w+\{ *(.*),", block)[1]
        records.append({name.lower(): value for name, value in fields} | {"key": key})
    return records


def pubmed_xml(path):
    def text(element):
        label = element.get("Label", "").replace("UNLABELLED", "")
        return label + "".join(element.itertext())
    return [{"id": article.findtext(".//PMID"),
             "title": text(article.find(".//ArticleTitle")),
             "abstract": " ".join(map(text, article.findall(".//Abstract/AbstractText"))),
             "year": "".join(article.find(".//PubDate").itertext())}
            for article in ElementTree.parse(path).getroot()]


def openalex(path):
    works = json.loads(text_of(path))
    works = works["results"] if isinstance(works, dict) else works
    for work in works:
        index = work["abstract_inverted_index"] or {}
        words = {place: word for word, places in index.items() for place in places}
        work["abstract"] = " ".join(words[place] for place in sorted(words))
    return works


BIBTEX = (bibtex, "key", "title", "abstract", "year|early access date")
DIMENSIONS = (lambda path: table(path, 1), "Publication ID", "Title", "Abstract", "PubYear")
MEDLINE = (medline, "PMID", "TI|BTI", "AB", "DP")
OPENALEX = ("id", "display_name", "abstract", "publication_year")
PUBMED_XML = (pubmed_xml, "id", "title", "abstract", "year")
SCOPUS = (table, "EID", "Title", "Abstract", "Year")
WOS = ("UT", "TI", "AB", "PY|EY")
WOS_TAB = (lambda path: table(path, delimiter="\t", quoting=csv.QUOTE_NONE), *WOS)

# The reader, then the file's names for id, title, abstract, year and amount.
FILES = {
    "bibtex-dblp.bib": BIBTEX,
    "bibtex-scopus.bib": BIBTEX,
    "bibtex-wos.bib": BIBTEX,
    "dimensions.csv": DIMENSIONS,
    "dimensions.xlsx": DIMENSIONS,
    "lens.csv": (table, "Lens ID", "Title", "Abstract", "Publication Year"),
    "nih-reporter.xlsx": (table, "Application ID", "Project Title", "Project Abstract",
                          "Fiscal Year", "Total Cost"),
    "nsf-award-search-2008.nsf": (old_nsf, "Award Number", "Title", "Abstract", "Start Date",
                                  "Awarded Amount to Date"),
    "nsf-award-search.csv": (table, "AwardNumber", "Title", "Abstract", "StartDate",
                             "AwardedAmountToDate"),
    "nsf-award.json": (lambda path: [json.loads(text_of(path))], "awd_id", "awd_titl_txt",
                       "awd_abstract_narration", "awd_eff_date", "awd_amount"),
    "openalex-array.json": (openalex, *OPENALEX),
    "openalex-page.json": (openalex, *OPENALEX),
    "openalex.csv": (table, *OPENALEX),
    "ovid.ris": (ris, "ID", "T1", "N2", "Y1"),
    "pubmed-markup.xml": PUBMED_XML,
    "pubmed.nbib": MEDLINE,
    "pubmed.txt": MEDLINE,
    "pubmed.xml": PUBMED_XML,
    "scopus-2016.csv": SCOPUS,
    "scopus.csv": SCOPUS,
    "scopus.ris": (ris, "UR", "TI", "AB", "PY"),
    "wos-tab-utf16.txt": WOS_TAB,
    "wos-tab-utf8.txt": WOS_TAB,
    "wos.ciw": (wos, *WOS),
    "wos.ris": (ris, "AN", "TI", "AB", "PY"),
    "wos.txt": (wos, *WOS),
}


def field(record, names):
    return next((str(record[name]).strip() for name in names.split("|") if record.get(name)), "")


def number(text):
    return float(re.sub(r"[$,]", "", text)) if text else None


class RealExports(converting.TestCase):
    def counts(self):
        rows = harness.read_csv(self.real_data("exports/expected-counts.csv"))
        return {row["file"]: int(row["records"]) for row in rows}

    def compare(self, record, original, id_name, title, abstract, year, amount=None):
        self.assertEqual(record["id"], re.sub(r".*eid=|&.*", "", field(original, id_name)))
        self.assertEqual(letters(record["title"]), letters(field(original, title)))
        self.assertEqual(letters(record.get("abstract")), letters(field(original, abstract)))
        self.assertEqual(record["year"], "".join(re.findall(r"\d{4}", field(original, year))[:1]))
        if amount:
            self.assertEqual(number(record["amount"]), number(field(original, amount)))

    def test_each_file(self):
        for name, count in self.counts().items():
            with self.subTest(name):
                path = self.real_data(f"exports/{name}")
                read, *names = FILES[name]
                records, originals = self.convert(path), read(path)
                self.assertEqual((len(records), len(originals)), (count, count))
                for record, original in zip(records, originals):
                    self.compare(record, original, *names)
                self.assertEqual([line for line in self.warnings if "not UTF-8" not in line], [])

    def test_all_files_together(self):
        counts = self.counts()
        records = self.convert(*(self.real_data(f"exports/{name}", heavy=True) for name in counts))
        self.assertEqual(len(records), sum(counts.values()))
        alone = [record for name in counts
                 for record in self.convert(self.real_data(f"exports/{name}"))]
        for name in "id", "title", "abstract", "authors", "year", "amount", "start":
            self.assertTrue([record[name] for record in records] ==
                            [record.get(name, "") for record in alone], name)

    def test_citations_within_web_of_science(self):
        path = self.real_data("exports/wos.txt")
        originals = wos(path)
        ids = {record["DI"].lower(): record["UT"] for record in originals if "DI" in record}
        expected = {frozenset((record["UT"], ids[doi])) for record in originals
                    for doi in re.findall(r"10\.\d+/[^\s,\]]+", record.get("CR", "").lower())
                    if ids.get(doi, record["UT"]) != record["UT"]}
        self.assertGreater(len(expected), 20)
        self.assertEqual(self.citations(path), expected)

    def test_the_yearly_zip_is_the_table(self):
        records = self.convert(self.real_data("grants/nsf-2020.zip", heavy=True))
        with gzip.open(self.real_data("grants/nsf-2020.csv.gz"), "rt", encoding="utf-8") as file:
            originals = list(csv.DictReader(file))
        self.assertEqual(len(records), len(originals))
        for record, original in zip(records, originals):
            # A text that a spreadsheet would take for a formula is written after an apostrophe.
            record = {name: re.sub("^'(?=[-+=@])", "", text) for name, text in record.items()}
            self.assert_fields(record, **original)
        self.assertEqual(self.warnings, [])


harness.main()
