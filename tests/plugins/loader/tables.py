"""Tables as people save them give the records of the clean file."""

import csv
import io
import random

import harness
import loading

CLEAN = [
    ["id", "title", "zip", "amount", "start"],
    ["007", "Café “Zoë”, revisited", "01234", "1234567.5", "2020-03-14"],
    ["8", 'Two\nlines; one "quote"', "90210", "-2500", "2021-11-02"],
    ["9", "NA", "10001", "", "1999-01-25"],
    ["10", "Plain", "00501", "0.25", "2018-06-30"],
]


def as_text(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n", **dialect).writerows(rows)
    return text.getvalue()


def with_column(index, values):
    return [CLEAN[0]] + [row[:index] + [value] + row[index + 1:]
                         for row, value in zip(CLEAN[1:], values)]


class Spellings(loading.TestCase):
    def check(self, contents, is_quiet=True):
        self.assertEqual(self.load(contents), CLEAN)
        self.assertEqual(self.said == "", is_quiet, self.said)

    def test_encodings_and_line_ends(self):
        for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252":
            for end in "\n", "\r\n", "\r":
                with self.subTest(encoding=encoding, end=end):
                    self.check(as_text(CLEAN).replace("\n", end).encode(encoding),
                               is_quiet=encoding != "cp1252")

    def test_characters_and_line_ends_across_blocks(self):
        rows = [["n", "title"]] + [[str(n), "é€\n𝄞" * (1 + n % 7)] for n in range(1, 20000)]
        for encoding in "utf-8", "utf-16":
            self.assertEqual(self.load(as_text(rows).replace("\n", "\r\n").encode(encoding)), rows)

    def test_first_odd_byte_beyond_the_head(self):
        rows = [["n", "title"]] + [["1", "plain"]] * 30000 + [["2", "Zoë „groß“"]]
        self.assertEqual(self.load(as_text(rows).encode("cp1252")), rows)
        self.assertIn("Windows-1252", self.said)

    def test_other_code_pages(self):
        rows = [["n", "title"]] + [["1", "Исследование структуры научных публикаций"]] * 5
        self.assertEqual(self.load(as_text(rows).encode("cp1251")), rows)
        rows = [["n", "title"], ["1", "Łódź"]]
        self.assertEqual(
            self.load(as_text(rows).encode("cp1250"), "--set", "encoding=cp1250"), rows)
        self.assertEqual(self.said, "")

    def test_lines_that_a_spreadsheet_held_in_one_cell(self):
        lines = [[as_text([row])[:-1]] for row in CLEAN]
        self.check(as_text(lines))
        self.check(as_text(lines, delimiter=";"))

    def test_separators(self):
        for separator in ";\t|":
            self.check(as_text(CLEAN, delimiter=separator))
        self.check("sep=;\n" + as_text(CLEAN, delimiter=";"))
        self.check(as_text(CLEAN, quoting=csv.QUOTE_ALL))
        self.check(as_text(row + [""] for row in CLEAN))
        self.check(as_text(CLEAN[:1] + [row + [""] for row in CLEAN[1:]]))

    def test_numbers(self):
        self.check(as_text(with_column(3, ["$1,234,567.50", "($2,500.00)", "*", "$.25"])))
        self.check(as_text(with_column(3, ["1 234 567.5", "2500-", "n/a", "2.5E-1"])))
        self.check(
            as_text(with_column(3, ["1.234.567,5 €", "-2.500", "NA", "0,25"]), delimiter=";"))

    def test_dates(self):
        for dates in (["3/14/2020", "11/2/2021", "1/25/99", "06/30/2018 12:00 AM"],
                      ["14/03/2020", "02/11/2021", "25/01/1999", "30/06/2018"],
                      ["14.03.2020", "2.11.2021", "25-Jan-99", "2018-06-30T00:00:00Z"],
                      ["March 14th, 2020", "Tue, 2 Nov 2021", "1999/1/25", "30JUN2018"],
                      ["14\u00a0March\u00a02020", "2021-11-02 12:00\u202fAM",
                       "25\u2009Jan 1999", "June\u00a030,\u00a02018"],
                      ["20200314", "20211102", "19990125", "20180630"]):
            with self.subTest(dates[0]):
                self.check(as_text(with_column(4, dates)))
        self.check(as_text(with_column(4, ["43904", "44502", "36185", "43281"])), is_quiet=False)

    def test_what_stands_around_the_table(self):
        table, blank = as_text(CLEAN), ",,,,\n"
        self.check("\n" + as_text(CLEAN[:2]) + "\n" + blank + as_text(CLEAN[2:]) + "\n\n")
        self.check(as_text(CLEAN[:3] + CLEAN[:1] + CLEAN[3:]))
        self.check(as_text([["ID", "Paper Title", "zip", "AMOUNT", "Start Date"]] + CLEAN[1:]))
        for above, below in (("Awards, 2020\n\n", ""), ("Awards,,,,\n" + blank, ""),
                             ("", "Source: NSF, 2021\n"), ("", blank + "All in dollars,,,,\n"),
                             ("", "Total,,,1232067.75,\n")):
            with self.subTest(above + below):
                self.check(above + table + below, is_quiet=False)
        for units in ["", "", "", "($)", ""], ["-", "", "", "-", ""]:
            self.check(as_text(CLEAN[:1] + [units] + CLEAN[1:]), is_quiet=False)


class Columns(loading.TestCase):
    def test_types(self):
        self.write("in.csv", "TeamId,code x,n,x,long,when,region,version\n"
                             "1,01,1,1.5,12345678901234567890,2020-01-02,NA,1.2.10\n"
                             "2,2,NA,*,1,,EU,1.3.11\n")
        self.assertEqual(self.types("in.csv"), {
            "TeamId": "text", "code x": "text", "n": "integer", "x": "number", "long": "text",
            "when": "date", "region": "text", "version": "text"})

    def test_codes_that_read_as_numbers_keep_their_text(self):
        for name, values, is_said in [
            ("room", ["2E3", "4B1", "5E2"], False), ("well", ["2E3", "4E1", "12"], True),
            ("clone", ["2310009e13", "1700012e05", "NA"], True),
            ("citations", ["2E3", "4B1", "1E3"], False),
            ("CFDA No.", ["47.070", "47.050", "47.041"], False),
            ("id_client", ["1e3", "5", "6"], False),
            ("section number", ["3.1", "3.10", "4"], True), ("partNo", ["7e2", "8", "9"], True),
        ]:
            with self.subTest(name):
                rows = [["title", name]] + [["T", value] for value in values]
                self.assertEqual(self.load(as_text(rows)), rows)
                self.assertEqual("may be a code" in self.said, is_said, self.said)

    def test_numbers_with_exponents_stay_numbers(self):
        self.write("in.csv", "mass,dose,size,amount,page number,price\n"
                             "2E3,1e6,2E+03,2E3,1.0,3.10\n0.5,2e3,7,5,2.0,4.20\n")
        self.assertNotIn("text", self.types("in.csv").values())

    def test_repeated_and_empty_headings(self):
        self.assertEqual(self.load("Name,name,,Name 2,Name\na,b,c,d,e\n"),
                         [["Name", "name 2", "column 3", "Name 2 2", "Name 3"], list("abcde")])

    def test_one_column_keeps_its_commas(self):
        titles = ["Maps, graphs and trees", "On growth", "Cats, dogs", "Why, and how"]
        self.assertEqual(
            self.load("\n".join(["title"] + titles)), [[t] for t in ["title"] + titles])

    def test_a_last_record_that_has_only_a_title(self):
        self.assertEqual(self.load("title,abstract\nA,b\nThe last one,\n")[2], ["The last one", ""])

    def test_headers_that_are_hard_to_find(self):
        for text, header in (("Awards, 2020\nname,value\nx,1\ny,2\n", ["name", "value"]),
                             ("People\nland,2019,2020\nA,1,2\nB,3,4\n", ["land", "2019", "2020"]),
                             ("Awards\ntitle\nOn cats\nOn dogs\n", ["title"]),
                             ("x\n1,5\n2,25\n", ["x"]),
                             ("label,text\nyear,state\na,b\n", ["label", "text"]),
                             ('"a","b"\n"1","x",1\n"2","y",2\n', ["column 1", "a", "b"]),
                             ('id,title\n1,"' + "a, b; c\n" * 9000 + '"\n2,d\n', ["id", "title"])):
            with self.subTest(text[:20]):
                rows = self.load(text)
                self.assertEqual((rows[0], len(rows)), (header, 3))

    def test_no_header(self):
        self.assertEqual(self.load("a,b\nc,d\n", "--set", "header=-1"),
                         [["column 1", "column 2"], ["a", "b"], ["c", "d"]])
        self.assertEqual(
            self.load("a,b\nc,d\ne,f\n", "--set", "header=2"), [["c", "d"], ["e", "f"]])

    def test_ambiguity_is_said_and_can_be_settled(self):
        self.assertEqual(self.load("n,start\n1,03/04/2020\n")[1][1], "2020-03-04")
        self.assertRegex(self.said, "in.csv: '03/04/2020'.*dates=day-first")
        self.assertEqual(
            self.convert("in.csv", "--set", "load.dates=day-first")[1][1], "2020-04-03")
        self.assertEqual(self.said, "")
        self.assertEqual(self.load("n;x\n1;1,234\n")[1][1], "1.234")
        self.assertIn("decimal=point", self.said)
        self.assertEqual(self.convert("in.csv", "--set", "decimal=point")[1][1], "1234")

    def test_each_file_has_its_own_notation(self):
        self.write("a.csv", "Size,start\n1.5,01/02/2020\n1.234,01/13/2020\n")
        self.write("b.csv", "SIZE;start;more\n1,5;01/02/2020;x\n1.234;13/01/2020;y\n")
        self.assertEqual(self.convert("a.csv", "b.csv"), [
            ["Size", "start", "more"], ["1.5", "2020-01-02", ""], ["1.234", "2020-01-13", ""],
            ["1.5", "2020-02-01", "x"], ["1234", "2020-01-13", "y"]])

    def test_a_bad_amount_is_reported(self):
        self.assertEqual(self.load("n,amount\n1,5\n2,pending\n3,7\n")[2], ["2", ""])
        self.assertIn("in.csv, record 2: 'pending' is not a number", self.said)

    def test_times_of_day_are_kept(self):
        rows = self.load("n,seen\n1,2020-03-04 10:15\n2,2020-03-05 00:00\n3,3/14/20 12:00 PM\n")
        self.assertEqual(rows, [["n", "seen", "seen_time"], ["1", "2020-03-04", "10:15"],
                                ["2", "2020-03-05", ""], ["3", "2020-03-14", "12:00 PM"]])

    def test_loose_values_are_read_said_and_kept(self):
        for name, values in {
            "start": {"2020-03": "2020-03-01", "2019": "2019-01-01", "Apr-21": "2021-04-01",
                      "5/2020": "2020-05-01", "June 2018": "2018-06-01", "43904": "2020-03-14"},
            "end": {"2019": "2019-01-01", "2020": "2020-01-01", "3.4.20": "2020-04-03",
                    "2021-02-03 10:00 EST": "2021-02-03"},
            "year": {"FY2019": "2019", "2019-20": "2019", "2001-05-01": "2001", "1999": "1999"},
            "amount": {"$4.1M": "4100000", "50k": "50000", "CHF 1'200": "1200", "7*": "7"},
        }.items():
            with self.subTest(name):
                rows = self.load(as_text([["title", name]] + [["T", text] for text in values]))
                self.assertEqual(rows[0][-1], f"original_{name}")
                self.assertEqual({row[-1]: row[1] for row in rows[1:]}, values)
                self.assertIn("is read as", self.said)

    def test_a_first_record_that_is_taken_for_the_header(self):
        self.load("1,On maps,2020\n2,On graphs,2021\n3,On trees,2022\n")
        self.assertIn("header=-1", self.said)

    def test_a_field_that_is_missing_throughout(self):
        self.assertEqual(self.load("title,year,amount,end\nA,NA,*,NA\n")[1], ["A", "", "", ""])

    def test_marks_for_missing_are_no_abstract(self):
        self.assertEqual(self.load("title,abstract,doi,keywords\nNA,NA,*,Na\nT,null,NA,NaN\n")[1:],
                         [["NA", "", "", "Na"], ["T", "", "", ""]])

    def test_repeated_ids_are_reported(self):
        self.assertEqual(len(self.load("id,n\na,1\nb,2\na,3\n")), 4)
        self.assertRegex(self.said, "record 3.*'a'")

    def test_references_link_only_records(self):
        self.write("in.csv", "DOI,References\n10.1/A,10.1/b;10.1/none\n10.1/B,10.1/b\n")
        self.assertIn("records: 2\ncolumns: 2\nlinks: 1, directed",
                      self.smap("inspect", "in.csv").stdout)

    def test_text_reads_back_unchanged(self):
        chance = random.Random(1)
        texts = ["".join(chance.choices("=+-@'\"\t\n ,;a1", k=chance.randint(1, 6)))
                 for _ in range(500)]
        guarded = ["'" + text if text.lstrip("'")[:1] in list("=+-@\t\n") else text
                   for text in texts]
        rows = [["title", "n"]] + [[text, "-1"] for text in guarded]
        self.write("in.csv", as_text(rows, quoting=csv.QUOTE_ALL))
        self.smap("convert", "in.csv", "-o", "out.csv")
        self.assertEqual(self.convert("out.csv"), rows)
        self.assertEqual(self.load("title,n\n=1+1,-2\n"), [["title", "n"], ["'=1+1", "-2"]])


class Damage(loading.TestCase):
    def ids_with(self, damaged):
        rows = self.load(f'id,title,n\n1,"a\nb",1\n{damaged}\n3,c,3\n4,"d, e",4\n')
        return "".join(row[0] for row in rows[1:])

    def test_the_other_rows_load(self):
        for damaged, ids in (("2,a,b,2", "134"), ("2,a", "1234"), ('2,"a,2', "1234"),
                             ('2,"a', "1234")):
            with self.subTest(damaged):
                self.assertEqual(self.ids_with(damaged), ids)
                self.assertIn("in.csv:4: ", self.said)

    def test_quotes_that_are_not_doubled(self):
        self.assertEqual(self.load('id,title,n\n2,"Q" and A,2\n3,5" disk,3\n')[1:],
                         [["2", '"Q" and A', "2"], ["3", '5" disk', "3"]])
        self.assertEqual(self.load('id,title,n\n1,"A "b" c, d",1\n')[1], ["1", 'A "b" c, d', "1"])

    def test_thousands_of_warnings_become_a_summary(self):
        self.assertEqual(len(self.load("a,b\n" + "1,x\n" * 100 + "1,x,y\n" * 3000)), 101)
        self.assertEqual(len(self.said.splitlines()), 6)
        self.assertRegex(self.said, "in.csv:3101: .*3000 such")


class RealTables(loading.TestCase):
    def total(self, records, column, **wanted):
        return sum(int(record[column] or 0) for record in records
                   if all(record[key] == value for key, value in wanted.items()))

    def test_grants(self):
        awards = self.records(self.real_data("grants/nsf-2020.csv.gz", heavy=True))
        self.assertEqual((len(awards), self.total(awards, "amount")), (13300, 7353101044))
        self.assertEqual(self.total(awards, "amount", state="CA", directorate="MPS"), 238351060)
        awards = self.records(self.real_data("grants/nsf-mathematics-1976-2026.csv.gz"))
        self.assertEqual((len(awards), self.total(awards, "amount")), (31702, 5091272924))

    def test_colleges(self):
        for name, column in (("aaup", "Number of Full Professors"),
                             ("aaup-untidy", "Number of full professors")):
            colleges = self.records(self.real_data(f"tables/{name}.csv"))
            self.assertEqual((len(colleges), self.total(colleges, column, Type="I")), (1161, 60175))

    def test_spending(self):
        projects = self.records(self.real_data("tables/recovery-act-highways.csv"))
        self.assertEqual(
            self.total(projects, "ARRA Funds Obligated", state="CALIFORNIA"), 1754861884)
        grants = self.records(self.real_data("tables/federal-grants-new-york-2016.csv.gz"))
        refunds = [grant for grant in grants if float(grant["fed_funding_amount"]) < 0]
        self.assertEqual((len(grants), len(refunds)), (30496, 4513))

    def test_papers(self):
        for name, count in (("ieee-vis-1990-2015.csv", 2752), ("arxiv-astro.csv.gz", 11600),
                            ("dblp-titles.csv.gz", 164305)):
            papers = self.records(self.real_data("papers/" + name, heavy=True))
            self.assertEqual(sum(paper["title"] != "" for paper in papers), count)


if __name__ == "__main__":
    harness.main()
