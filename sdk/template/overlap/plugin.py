"""Takes the items in order, and moves each down until it is clear of those before it."""

import numpy as np
import smap


class Plugin(smap.Overlap):
    gap = smap.Double("The room under a label that had to move", initial=1, min=0.01)

    def run(self, data: smap.Dataset, job: smap.Job) -> np.ndarray:
        at = data.positions
        for item in range(len(at)):
            job.progress(item / len(at))
            clear = (data.boxes[item] + data.boxes[:item]) / 2
            while len(hit := np.flatnonzero((abs(at[item] - at[:item]) < clear).all(axis=1))):
                at[item, 1] = at[hit[0], 1] + clear[hit[0], 1] + self.gap
        return at
