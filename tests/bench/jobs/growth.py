"""How the cost of each shipped workflow grows with the records, and how soon Smap answers."""

from collections.abc import Iterator

from .bench import PROGRAM, SOURCE, Bench, Row

FEW = 10_000
BASE = SOURCE / "workflows" / "samples" / "synthetic-base"


def start(bench: Bench) -> Iterator[Row]:
    for command in ("--help", "list"):
        cost = sorted((bench.run(PROGRAM, command) for _ in range(11)),
                      key=lambda cost: cost.seconds)[5]
        yield Row(f"`smap {command}`", "Smap", cost, cost.seconds)


def growth(bench: Bench) -> Iterator[Row]:
    """On the generated sample. Workflows that read boxes or responses are left out."""
    few = round(FEW * bench.options.share)
    for count in (few, 10 * few):
        bench.smap(f"""<step id="load" plugin="synthetic">
              <param name="count" value="{count}"/></step>
            <step id="records" plugin="exporter/records"/>""", repeats=1)
        (bench.result / "records.csv").rename(bench.folder / f"{count}.csv")
    for path in sorted((SOURCE / "workflows").glob("*.xml")):
        if any(sign in path.read_text() for sign in ("<input", '"responses"')):
            continue
        base = [f"--set=base.file={BASE}"] * ('"base-map"' in path.read_text())
        small, large = (bench.smap(path.stem, f"{count}.csv", *base, repeats=1)
                        for count in (few, 10 * few))
        yield Row(f"`{path.stem}`, {10 * few:,} records", "Smap", large, large.seconds,
                  f"{large.seconds / small.seconds:.1f} times the time of a tenth of them, "
                  f"{large.megabytes / small.megabytes:.1f} times the memory")
