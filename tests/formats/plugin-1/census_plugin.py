"""A plugin as it was written for the first release, with a parameter of each kind."""

import smap


class Plugin(smap.Metric):
    column = smap.Column("What to add up", required=True)
    times = smap.Int("How often", initial=1, min=1, max=9)
    plus = smap.Double("What to add at the end", initial=0.5)
    negate = smap.Boolean("Whether to change the sign")
    word = smap.Choice("What to count the letters of", ["one", "three"])
    note = smap.String("Not used")
    others = smap.Columns("Not used")
    condition = smap.Expression("Not used")
    file = smap.File("Not used")
    colour = smap.Colour("Not used")

    def run(self, data: smap.Dataset, job: smap.Job) -> dict[str, float]:
        total = self.times * sum(data.records[self.column]) + self.plus
        return {"total": -total if self.negate else total, "letters": len(self.word)}
