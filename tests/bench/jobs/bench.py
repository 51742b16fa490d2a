"""Runs a program and takes its time and peak memory."""

import argparse
import importlib
import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType
from xml.etree import ElementTree

SOURCE = Path(__file__).resolve().parents[3]
PROGRAM = Path(os.environ.get("SMAP_BUILD", SOURCE / "build")).resolve() / "core" / "smap"


class Missing(Exception):
    """Something that a job needs is not on this machine."""


@dataclass
class Cost:
    seconds: float
    megabytes: float
    steps: dict[str, float] = field(default_factory=dict)


@dataclass
class Row:
    """`seconds` is what the job is judged by: the whole run, or the method alone."""

    job: str
    program: str
    cost: Cost
    seconds: float
    quality: str = ""


class Bench:
    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options = options
        self.folder = folder
        self.result = folder / "result"

    def data(self, name: str) -> Path:
        path: Path = self.options.data.resolve() / name
        if not path.exists():
            raise Missing(f"there is no {path}; give --data")
        return path

    def tool(self, name: str) -> Path:
        path: Path = self.options.tools.resolve() / name
        if not path.exists():
            raise Missing(f"there is no {path}; give --tools")
        return path

    def measures(self) -> ModuleType:
        sys.path.insert(0, str(self.tool("measures.py").parent))
        return importlib.import_module("measures")

    def score(self, result: Path, *known: str | Path) -> dict[str, float]:
        text = subprocess.check_output([self.tool("score-map"), result, *known])
        scores: dict[str, float] = json.loads(text)
        return scores

    def has_peer(self, name: str, program: str | Path | None) -> bool:
        found = program is not None and shutil.which(program) is not None
        if not found and not self.options.no_peers:
            print(f"{name} is not here, so Smap runs alone; see --help", file=sys.stderr)
        return found and not self.options.no_peers

    def run(self, *command: object) -> Cost:
        """GNU time stands between: a child of this process would start at its size."""
        report = self.folder / "peak"
        threads = str(self.options.threads)
        with open(self.folder / "log", "w+") as log:
            start = time.perf_counter()
            done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", report, *map(str, command)],
                                  cwd=self.folder, stdout=log, stderr=log,
                                  env=os.environ | {"OMP_NUM_THREADS": threads})
            seconds = time.perf_counter() - start
            log.seek(0)
            if done.returncode != 0:
                sys.exit(f"{command[0]} failed:\n{log.read()[-2000:]}")
        return Cost(seconds, int(report.read_text()) / 1024)

    def smap(self, workflow: str, *arguments: object, repeats: int = 0) -> Cost:
        """`workflow` is a shipped name, or the steps of one."""
        if "<" in workflow:
            (self.folder / "job.xml").write_text(f'<workflow version="1">{workflow}</workflow>')
            workflow = "job.xml"
        costs = []
        for _ in range(repeats or self.options.repeats):
            cost = self.run(PROGRAM, "run", workflow, *arguments, "--threads", self.options.threads,
                            "-o", self.result)
            timings = ElementTree.parse(self.result / "run.xml").iter("timing")
            cost.steps = {each.attrib["step"]: float(each.attrib["seconds"]) for each in timings}
            costs.append(cost)
        return sorted(costs, key=lambda cost: cost.seconds)[len(costs) // 2]


Job = Callable[[Bench], Iterator[Row]]


def print_rows(rows: Iterable[Row] | None) -> None:
    """A job's rows, or with none the heading. Smap's row comes before its peer's."""
    if rows is None:
        print("| Job | Program | Seconds | Times Smap's | Whole run | Peak MB | Quality |")
        print("|---|---|---|---|---|---|---|")
    own = None
    for row in rows or []:
        own = row if row.program == "Smap" else own
        times = f"{row.seconds / own.seconds:.1f}" if own and own is not row else ""
        print(f"| {row.job if not times else ''} | {row.program} | {row.seconds:.3g} | {times} | "
              f"{row.cost.seconds:.3g} | {row.cost.megabytes:,.0f} | {row.quality} |", flush=True)
        slow = {step: seconds for step, seconds in row.cost.steps.items()
                if seconds >= row.cost.seconds / 50}
        if slow:
            print(" ", ", ".join(f"{step} {slow[step]:.3g}" for step in slow), file=sys.stderr)
