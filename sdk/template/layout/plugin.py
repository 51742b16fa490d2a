"""A bar for each of the heaviest items. A click on one selects the records behind it."""

import numpy as np
import smap

BAR = smap.Style(fill="#4682b4")
NAME = smap.Style(fill="#222222", font_size=6, align="right")


class Plugin(smap.Layout):
    count = smap.Int("How many bars to draw", initial=20, min=1)

    def run(self, data: smap.Dataset, job: smap.Job) -> smap.Scene:
        ids, labels, weights = (data.items.table[name] for name in ("id", "label", "weight"))
        order = np.argsort(-weights, kind="stable")[:self.count]
        scene = job.new_scene()
        for place, item in enumerate(order):
            top = 10 * place
            length = 200 * weights[item] / weights[order[0]] if weights[item] > 0 else 0
            bar = scene.add_box(smap.Box(0, top, length, top + 8), BAR).identify("datum", ids[item])
            bar.describe(labels[item], weights[item], data.items.occurrences[item].indices)
            scene.add_text((-2, top + 4), labels[item], NAME)
        scene.fit(smap.Box(-80, -10, 210, 10 * len(order) + 10), job.page)
        return scene
