"""Raises each feature to a power. Below 1, a few large features count for less."""

import numpy as np
import smap


class Plugin(smap.Preprocessor):
    power = smap.Double("The exponent", initial=0.5, min=0.01, max=2)

    def run(self, data: smap.Dataset, job: smap.Job) -> smap.Dataset:
        features = data.sparse_features
        features.data = np.copysign(np.abs(features.data) ** self.power, features.data)
        return data.with_features(features)
