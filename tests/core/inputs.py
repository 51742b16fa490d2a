"""Folders, archives, compression and pipes around a file; `smap convert` and `smap inspect`."""

import bz2
import gzip
import io
import lzma
import os
import resource
import tarfile
import zipfile

import harness
import loading

TABLE = b"id,n\na,1\nb,2\n"
ROWS = [["id", "n"], ["a", "1"], ["b", "2"]]


def zipped(members, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, contents in members.items():
            archive.writestr(name, contents)
    return packed.getvalue()


def tarred(contents):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        entry = tarfile.TarInfo("./t.csv")
        entry.size = len(contents)
        archive.addfile(entry, io.BytesIO(contents))
    return packed.getvalue()


class Wrappings(loading.TestCase):
    def test_each_by_content_and_through_a_pipe(self):
        for name, packed in {
            "gzip": gzip.compress(TABLE), "stored gzip": gzip.compress(TABLE, 0),
            "joined gzip": gzip.compress(TABLE[:7]) + gzip.compress(TABLE[7:]),
            "bzip2": bz2.compress(TABLE), "xz": lzma.compress(TABLE), "tar": tarred(TABLE),
            "zip": zipped({"d/": "", "d/é.csv": TABLE, "__MACOSX/d/._t": "\0", ".DS_Store": "\0"}),
            "nested": gzip.compress(zipped({"in.zip": zipped({"t.gz": gzip.compress(TABLE)})})),
        }.items():
            with self.subTest(name):
                self.assertEqual((self.load(packed, name="data"), self.said), (ROWS, ""))
                reader, writer = os.pipe()
                os.write(writer, packed)
                os.close(writer)
                self.assertEqual(self.convert("-", stdin=reader), ROWS)
                os.close(reader)

    def test_folders_are_sorted_and_a_circle_ends(self):
        for name in "c", "a/z", "b":
            self.write(f"d/{name}.csv", f"id,n\n{name},1\n")
        (self.folder / "d/a/up").symlink_to("..")
        self.assertEqual([record["id"] for record in self.records("d")], ["a/z", "b", "c"])

    def test_an_unknown_file_among_others_is_reported(self):
        self.assertEqual(self.load(zipped({"a.pdf": "%PDF-1.4", "b.csv": TABLE}), name="z"), ROWS)
        self.assertIn("z/a.pdf: this is a PDF", self.said)

    def test_nothing_to_read(self):
        self.write("z", zipped({"a.png": bytes(range(256))}))
        self.write("empty.csv", "")
        self.assertIn("z: there is no file in it", self.refusal("z"))
        self.assertIn("empty.csv: the file is empty", self.refusal("empty.csv"))
        self.assertIn("absent.csv: cannot be opened", self.refusal("absent.csv"))

    def test_damage_is_noticed(self):
        table = TABLE + b"".join(b"c%d,3\n" % n for n in range(30000))
        for packed in (gzip.compress(table)[:-20],
                       gzip.compress(table, 0).replace(b"c77,", b"c78,"),
                       zipped({"t": table})[:9000],
                       zipped({"t": table}, zipfile.ZIP_STORED).replace(b"c77,", b"c78,")):
            self.write("data", packed)
            self.assertIn("data: the file is damaged", self.refusal("data"))

    def test_gzip_files_that_end_at_and_around_a_block_of_the_reader(self):
        for size in (2**18 - 1, 2**18, 2**18 + 1, 5 * 2**18):
            rows = b"id,title\n" + b"".join(b"r%07d,some title\n" % i
                                            for i in range(size // 20 - 1))
            table = rows + b"end,".ljust(size - len(rows) - 1, b"x") + b"\n"
            self.assertEqual(len(table), size)
            self.write("in.gz", gzip.compress(table))
            self.smap("convert", "in.gz", "-o", "out.csv")
            self.assertEqual((self.folder / "out.csv").read_bytes(), table)

    def test_limit_of_nesting(self):
        packed = TABLE
        for _ in range(9):
            packed = gzip.compress(packed)
        self.write("data", packed)
        self.assertIn("more than 8 times", self.refusal("data"))

    def test_limit_of_a_line(self):
        self.write("in.csv", TABLE + b"x" * 65 * 2**20)
        self.assertIn("in.csv:4: the line is longer", self.refusal("in.csv"))

    def test_limit_of_expansion(self):
        blank_lines = gzip.compress(b" " * 2**20 + b"\n") * 50
        self.write("in.csv.gz", gzip.compress(gzip.compress(TABLE) + blank_lines))
        self.assertIn("over 200 times its size", self.refusal("in.csv.gz"))


class Commands(loading.TestCase):
    def test_a_failure_leaves_the_earlier_output(self):
        self.write("in.csv", TABLE * 100)
        output = self.write("out.csv", "earlier")
        self.refusal("absent.csv", "-o", "out.csv")
        self.smap("convert", "in.csv", "-o", "out.csv", status=1,
                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
        self.assertEqual(output.read_text(), "earlier")
        self.assertEqual(sorted(os.listdir(self.folder)), ["in.csv", "out.csv"])

    def test_an_input_is_not_overwritten(self):
        self.write("in.csv", TABLE)
        self.assertIn("one of the inputs", self.refusal("in.csv", "-o", "./in.csv", status=2))

    def test_inspect(self):
        self.write("in.csv", "Paper Title;amount\nA;1,5\nB;\nC;4\n".encode("utf-16"))
        report = self.smap("inspect", "in.csv").stdout
        for pattern in ("format: CSV with semicolons", "encoding: UTF-16", "records: 3",
                        "'Paper Title' as title", "amount +number +1 +1.5 to 4, sum 5.5",
                        "missing fields: id, abstract,"):
            self.assertRegex(report, pattern)


if __name__ == "__main__":
    harness.main()
