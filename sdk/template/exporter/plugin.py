"""Writes labels.txt: the label of each item, one a line."""

import smap


class Plugin(smap.Exporter):
    def run(self, data: smap.Dataset, job: smap.Job) -> None:
        lines = (label.replace("\n", " ") + "\n" for label in data.items.table["label"])
        job.write_file("labels.txt", "".join(lines))
