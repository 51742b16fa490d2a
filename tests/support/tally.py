"""tally.py LOG...: counts the test cases in meson's logs, of which the last about a program holds.
A program that fails outside a case counts as one. With --unsteady, it names the programs that
failed and whose timing depends on a window system, a browser or a scheduler."""

import json
import re
import sys

UNSTEADY = ("workbench/", "core/study/report", "core/study/slurm", "plugins/exporter/reader_study",
            "plugins/exporter/web_page", "plugins/reduction/som_mpi")

programs = {}
for path in (argument for argument in sys.argv[1:] if argument != "--unsteady"):
    with open(path, encoding="utf-8") as log:
        programs.update((program["name"], program) for program in map(json.loads, log))
broken = [name for name, program in programs.items() if program["result"] not in ("OK", "SKIP")]
if "--unsteady" in sys.argv:
    print(*(name for name in broken if name.startswith(UNSTEADY)))
    sys.exit()

passed = failed = 0
for name, program in programs.items():
    output = program.get("stdout", "")
    for line in re.findall(r"^ok .*", output, re.MULTILINE):
        if "# SKIP" in line:
            print(f"skipped in {name}: {line[3:]}")
        else:
            passed += 1
    failed += max(len(re.findall(r"^not ok ", output, re.MULTILINE)), name in broken)
print(f"{passed} passed, {failed} failed")
sys.exit(failed > 0 or passed == 0)
