"""Jaccard's index: the features that two items share, over those that either has."""

import numpy as np
import smap


class Plugin(smap.Similarity):
    threshold = smap.Double("Links up to this weight are dropped", initial=0.2, max=1)

    def run(self, data: smap.Dataset, job: smap.Job) -> np.ndarray:
        present = (data.features != 0).astype(float)
        shared, sizes = present @ present.T, present.sum(axis=1)
        weights = shared / np.maximum(sizes[:, None] + sizes - shared, 1)
        return np.where(weights > self.threshold, weights, 0)
