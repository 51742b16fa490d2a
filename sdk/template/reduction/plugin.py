"""Kernel principal components, from scikit-learn."""

import numpy as np
import smap
from sklearn.decomposition import KernelPCA


class Plugin(smap.Reduction):
    kernel = smap.Choice("How two items are compared", ["cosine", "rbf", "poly"])

    def run(self, data: smap.Dataset, job: smap.Job) -> np.ndarray:
        if len(data.items) < 3:
            raise smap.InputError("there are fewer than 3 items; give more records")
        estimator = KernelPCA(2, kernel=self.kernel, random_state=job.seed)
        return estimator.fit_transform(data.features)
