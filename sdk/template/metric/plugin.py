"""The share of all items that the largest cluster holds."""

import math

import smap


class Plugin(smap.Metric):
    def run(self, data: smap.Dataset, job: smap.Job) -> dict[str, float]:
        return {"largest-share": (data.clusters == 0).mean() if len(data.items) else math.nan}
