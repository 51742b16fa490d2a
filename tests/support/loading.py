"""Loads inputs through `smap convert` and `smap inspect`."""

import csv
import io
import re

import harness


class TestCase(harness.TestCase):
    def convert(self, *arguments, **options):
        """Returns the rows, header first. What was said is left in self.said."""
        done = self.smap("convert", *arguments, **options)
        self.said = done.stderr
        return list(csv.reader(io.StringIO(done.stdout)))

    def load(self, contents, *arguments, name="in.csv"):
        self.write(name, contents)
        return self.convert(name, *arguments)

    def records(self, *arguments):
        header, *rows = self.convert(*arguments)
        return [dict(zip(header, row)) for row in rows]

    def types(self, *arguments):
        report = self.smap("inspect", *arguments).stdout
        return dict(re.findall(r"^(.+?) +(text|integer|number|date) +\d+  ", report, re.MULTILINE))

    def refusal(self, *arguments, status=1):
        return self.smap("convert", *arguments, status=status).stderr
