"""Frames the label of the heaviest item. Map layouts give an item's label the id label:ID."""

import smap


class Plugin(smap.Overlay):
    colour = smap.Colour("The colour of the frame", initial="#d62728")

    def run(self, data: smap.Dataset, job: smap.Job) -> smap.Scene:
        items = data.items.table
        id = "label:" + items["id"][items["weight"].argmax()] if len(data.items) else ""
        style = smap.Style(stroke=self.colour, stroke_width=3, layer=smap.Layer.LABELS)
        for mark in data.scene.marks:
            if mark.id == id:
                data.scene.add_box(mark.bounds, style)
                return data.scene
        raise smap.InputError("the heaviest item has no label; draw a map first")
