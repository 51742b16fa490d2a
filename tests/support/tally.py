"""Counts the test cases in meson's log. A program that fails outside a case counts as one."""

import json
import re
import sys

passed = failed = 0
with open(sys.argv[1], encoding="utf-8") as log:
    for program in map(json.loads, log):
        output = program.get("stdout", "")
        for line in re.findall(r"^ok .*", output, re.MULTILINE):
            if "# SKIP" in line:
                print(f"skipped in {program['name']}: {line[3:]}")
            else:
                passed += 1
        broken = program["result"] not in ("OK", "SKIP")
        failed += max(len(re.findall(r"^not ok ", output, re.MULTILINE)), broken)
print(f"{passed} passed, {failed} failed")
sys.exit(failed > 0 or passed == 0)
