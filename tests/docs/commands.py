"""Runs the commands that each page shows, in order, with the files that it says to save."""

import os
import re
import shlex
import subprocess

import harness

# What the pages call the reader's own files.
STAND_INS = {
    "savedrecs.txt": "exports/wos.txt", "awards.csv": "exports/nsf-award-search.csv",
    "awards.xlsx": "exports/nih-reporter.xlsx", "papers.csv": "exports/scopus.csv",
    "boxes.csv": "overlap/unix.csv", "cases.csv": "networks/supreme-court-cases.csv",
    "citations.txt": "networks/supreme-court-citations.txt",
}

# A window would wait for its user. A study of a real file takes minutes, so it is only checked.
SHIM = f"""#!/bin/bash
[[ $1 != open ]] || exit 0
[[ $1 != compare || $* != *.csv* ]] || set -- "$@" --list
exec {shlex.quote(str(harness.PROGRAM))} "$@"
"""
SAVED = r"as `(?P<name>[^`]+)`:\n\n```\w*\n(?P<text>(?s:.*?))```"
COMMAND = r"^(?:    )?(?P<line>(?:\./smap |smap [a-z-]+ |export SMAP_|[\w-]+/test$)(?:.*\\\n)*.*)"


def script_of(page):
    steps = []
    for found in re.finditer(f"{SAVED}|{COMMAND}", page.read_text(), re.M):
        if found["name"]:
            steps.append(f"printf %s {shlex.quote(found['text'])} >{found['name']}")
        elif not re.search(r"\b(NEW\.csv|FILE|FOLDER)\b", found["line"]):
            steps.append(found["line"])
    return "\n".join(steps)


class Commands(harness.TestCase):
    def lay_out_files(self):
        data = self.real_data(".", heavy=True)
        files = {path.name: path for path in data.glob("*/*")}
        for name, path in (files | {name: data / path for name, path in STAND_INS.items()}).items():
            # A copy where a page may write over it.
            if name in STAND_INS:
                self.write(name, path.read_bytes())
            else:
                (self.folder / name).symlink_to(path)
        self.write("wos/savedrecs.txt", (data / "exports/wos.txt").read_bytes())
        self.write("reports.csv", "summary\n" + "".join(
            '"' + row["Abstract"].replace('"', '""') + '"\n'
            for row in harness.read_csv(data / "exports/scopus.csv")))
        (self.folder / "workflows").symlink_to(harness.SOURCE / "workflows")
        self.write("smap", SHIM).chmod(0o755)

    def follow(self, page):
        self.lay_out_files()
        done = subprocess.run(["bash", "-exc", script_of(page)], cwd=self.folder, text=True,
                              capture_output=True,
                              env={**os.environ, "PATH": f"{self.folder}:{os.environ['PATH']}"})
        self.assertEqual(done.returncode, 0, done.stderr[-2000:])


for each in [harness.SOURCE / "README.md", *sorted((harness.SOURCE / "docs").glob("*.md"))]:
    if script_of(each):
        setattr(Commands, "test_" + each.stem, lambda self, page=each: self.follow(page))

harness.main()
