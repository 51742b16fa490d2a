"""Adds the column `length`: how many characters each record has in another column."""

import smap


class Plugin(smap.Transform):
    column = smap.Column("The column to measure", initial="title", required=True)

    def run(self, data: smap.Dataset, job: smap.Job) -> smap.Dataset:
        texts = data.records[self.column]
        if texts.dtype != object:
            raise smap.UsageError(f"'{self.column}' is not text; name another column")
        return data.with_column("length", [len(text) for text in texts])
