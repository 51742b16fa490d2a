"""Ward's clustering of the features' directions, from scikit-learn."""

import numpy as np
import smap
from sklearn.cluster import AgglomerativeClustering
from sklearn.preprocessing import normalize


class Plugin(smap.Clustering):
    count = smap.Int("How many clusters to make", initial=6, min=2)

    def run(self, data: smap.Dataset, job: smap.Job) -> np.ndarray:
        if len(data.items) < self.count:
            raise smap.InputError(f"there are only {len(data.items)} items; lower 'count'")
        return AgglomerativeClustering(self.count).fit_predict(normalize(data.features))
