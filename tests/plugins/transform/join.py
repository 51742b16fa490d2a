"""The join transform, through the program."""

import gzip
import zipfile

import harness

RECORDS = "id,fips,year\na,01001,2020\nb,06037,2020\nc,99999,2020\nd,,2020\ne,01001,2021\n"
COUNTIES = "fips,name,year\n1001,Autauga,1818\n6037,Los Angeles,1850\n6037,Again,0\n" \
           "36061,New York,1683\n,Nowhere,0\n"


class Join(harness.TestCase):
    def join(self, records, file, status=0, **parameters):
        settings = "".join(f'<param name="{name.replace("_", "-")}" value="{value}"/>'
                           for name, value in {"file": file, **parameters}.items())
        self.write("join.xml", '<workflow version="1"><step id="load" plugin="auto"/>'
                   f'<step id="join" plugin="join">{settings}</step>'
                   '<step id="save" plugin="records"/></workflow>')
        self.messages = self.smap("run", "join.xml", records, "-o", "out", status=status).stderr
        return harness.read_csv(self.folder / "out" / "records.csv") if status == 0 else None

    def test_matches_and_leftovers(self):
        rows = self.join(self.write("a.csv", RECORDS), self.write("b.csv", COUNTIES),
                         columns="fips")
        self.assertEqual([(row["fips"], row["name"], row["year"], row["year_2"]) for row in rows], [
            ("01001", "Autauga", "2020", "1818"), ("06037", "Los Angeles", "2020", "1850"),
            ("99999", "", "2020", ""), ("", "", "2020", ""), ("01001", "Autauga", "2021", "1818")])
        self.assertEqual(self.metrics(),
                         {"unmatched-records": 2, "unmatched-rows": 2, "repeated-keys": 1})
        for key in "99999", "36061", "6037":
            self.assertIn(f"'{key}'", self.messages)

    def test_several_columns_of_other_names(self):
        second = self.write("b.csv", "county;when;rate\n1001;2021;0,5\n1001;2020;1,5\n")
        rows = self.join(self.write("a.csv", RECORDS), second, columns="fips,year",
                         file_columns="county,when", unmatched="drop")
        self.assertEqual([(row["id"], row["rate"]) for row in rows], [("a", "1.5"), ("e", "0.5")])

    def test_exact_keys_come_first(self):
        rows = self.join(self.write("a.csv", "id,code\n1,co\n2,CO\n3,Ny\n"),
                         self.write("b.csv", "code,name\nCO,upper\nco,lower\nNY,state\n"))
        self.assertEqual([row["name"] for row in rows], ["lower", "upper", "state"])

    def test_dois_with_and_without_their_address(self):
        rows = self.join(self.write("a.csv", "id,doi\n1,10.1000/A\n2,doi:10.1000/b\n"),
                         self.write("b.csv", "doi,n\nhttps://doi.org/10.1000/a,5\n10.1000/b,6\n"))
        self.assertEqual([row["n"] for row in rows], ["5", "6"])

    def test_packed_files_and_pairs(self):
        table = b"from,to\na,b\nb,c\n"
        self.write("b.csv.gz", gzip.compress(table[:12]) + gzip.compress(table[12:]))
        with zipfile.ZipFile(self.folder / "b.zip", "w") as archive:
            archive.writestr("tables/b.csv", table)
        for file in "b.csv.gz", "b.zip":
            rows = self.join(self.write("a.csv", RECORDS), file, columns="id", file_columns="from")
            self.assertEqual([row["to"] for row in rows], ["b", "c", "", "", ""])

    def test_mistakes(self):
        records, counties = self.write("a.csv", RECORDS), self.write("b.csv", COUNTIES)
        self.write("cut.csv.gz", gzip.compress(COUNTIES.encode())[:-20])
        for file, parameters, status, words in [
            (counties, {}, 2, "share the columns fips, year"),
            (counties, {"columns": "id", "file_columns": "name"}, 1, "no key matches"),
            (counties, {"columns": "id"}, 1, "b.csv: there is no column 'id'"),
            (counties, {"columns": "fips,year", "file_columns": "fips"}, 2, "as many of each"),
            ("cut.csv.gz", {"columns": "fips"}, 1, "cannot be unpacked"),
        ]:
            self.join(records, file, status, **parameters)
            self.assertIn(words, self.messages)


harness.main()
