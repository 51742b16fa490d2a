"""Reads a file whose name ends in .titles: one title a line."""

import smap


class Plugin(smap.Loader):
    def probe(self, source: smap.Source) -> int:
        return 100 if source.name.endswith(".titles") else 0

    def read(self, source: smap.Source | None, sink: smap.Sink, job: smap.Job) -> None:
        if source is None:
            raise smap.UsageError("there is no input; give a .titles file")
        for line in source.text().split("\n"):
            if line.strip():
                sink.add_record({"title": line.strip()})
