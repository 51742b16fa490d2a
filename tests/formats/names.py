"""The names and defaults that stored workflows and studies rely on still hold. With --list, this
prints today's, for a release to keep those that are new as plugins-N.txt."""

import math
import re
import subprocess
import sys
import xml.etree.ElementTree as ElementTree

import harness

SAMPLES = harness.SOURCE / "tests" / "formats"
# It is built only where Open MPI is.
OPTIONAL = "reduction/som-mpi"


def todays_lines():
    """Each is `WHAT OWNER [NAME]`, and for a parameter a colon and what `smap describe` says."""
    reference = subprocess.check_output([harness.PROGRAM, "describe", "--all"], text=True)
    for line in reference.splitlines():
        if line.startswith("## "):
            plugin = line[3:]
            yield f"plugin {plugin}"
        elif line in ("Parameters:", "Figures:"):
            is_parameter = line == "Parameters:"
        elif entry := re.fullmatch(r"- `([^`]+)`(?: \((.*)\))?", line):
            yield (f"parameter {plugin} {entry[1]}: {entry[2]}" if is_parameter
                   else f"figure {plugin} {entry[1]}")
    for path in sorted((harness.SOURCE / "workflows").glob("*.xml")):
        for step in ElementTree.parse(path).iter("step"):
            yield f"step {path.stem} {step.get('id')}"
    for path in sorted((harness.SOURCE / "workflows" / "studies").glob("*.xml")):
        yield f"study {path.stem}"


def by_name(lines):
    return dict(line.partition(": ")[::2] for line in lines)


def allows(now, then):
    """Whether a parameter has its kind and default, and takes every value that it took."""
    pattern = r"(.*?)(?: from (\S+))?(?: to (\S+))?(?:(?<=one of) (.*?))?(?:; (.*))?"
    kind, low, high, choices, default = zip(*(re.fullmatch(pattern, text).groups()
                                              for text in (now, then)))
    return (kind[0] == kind[1] and (default[0] == default[1] or default[1] == "required")
            and float(low[0] or -math.inf) <= float(low[1] or -math.inf)
            and float(high[0] or math.inf) >= float(high[1] or math.inf)
            and set((choices[0] or "").split(", ")) >= set((choices[1] or "").split(", ")))


def broken(today, released):
    for name, then in released.items():
        if name not in today or not allows(today[name], then):
            yield f"{name}: was '{then}', is '{today.get(name, 'gone')}'"
    for name, now in today.items():
        if now.endswith("; required") and name not in released \
                and f"plugin {name.split()[1]}" in released:
            yield f"{name}: earlier workflows do not set it"


class Names(harness.TestCase):
    def test_what_was_released_still_holds(self):
        today = by_name(todays_lines())
        released = by_name(line for path in SAMPLES.glob("plugins-*.txt")
                           for line in path.read_text().splitlines()
                           if f"plugin {OPTIONAL}" in today or OPTIONAL not in line)
        self.assertIn("plugin loader/auto", released)
        self.assertEqual(list(broken(today, released)), [])

    def test_only_growth_passes(self):
        released = {"plugin a/b": "", "parameter a/b n": "number from 0 to 5; default `1`",
                    "parameter a/b c": "one of x, y; default `x`"}
        for name, now, passes in [("n", "number from -1; default `1`", True),
                                  ("n", "number from 1 to 5; default `1`", False),
                                  ("n", "number from 0 to 4; default `1`", False),
                                  ("n", "number from 0 to 5; default `2`", False),
                                  ("n", "whole number from 0 to 5; default `1`", False),
                                  ("c", "one of z, y, x; default `x`", True),
                                  ("c", "one of x, z; default `x`", False),
                                  ("new", "file", True), ("new", "file; required", False)]:
            today = {**released, f"parameter a/b {name}": now}
            self.assertEqual(not any(broken(today, released)), passes, now)
        self.assertEqual(len(list(broken({}, released))), 3)


if sys.argv[1:] == ["--list"]:
    print(*todays_lines(), sep="\n")
else:
    harness.main()
