"""Writes Python plugins for a test, and runs the program with them."""

import os
import textwrap

import harness


class TestCase(harness.TestCase):
    def plugin(self, stage, body, name="mine", manifest="", folder="plugins", module=None):
        module = module or f"{name}_plugin"
        self.write(f"{folder}/{name}.plugin", f"[Plugin]\nName={name}\nModule={module}\n"
                   f"Loader=python3\nDescription=For a test\nX-ABI=1\nX-Stage={stage}\n{manifest}")
        self.write(f"{folder}/{module}.py",
                   f"import json\nimport numpy as np\nfrom smap import {stage.title()}\n"
                   f"import smap\nclass Plugin({stage.title()}):\n"
                   + textwrap.indent(textwrap.dedent(body), "  "))

    def smap(self, *arguments, **options):
        """With a Python of another prefix first on PATH, which must not be the one that is used."""
        self.write("other/bin/python3", "#!/bin/sh\nexit 1\n").chmod(0o755)
        for version in range(8, 16):
            self.write(f"other/lib/python3.{version}/os.py", "raise SystemExit(1)")
        env = {**os.environ, "SMAP_PLUGIN_PATH": str(self.folder / "plugins"),
               "PATH": f"{self.folder}/other/bin:{os.environ['PATH']}",
               "G_DEBUG": "fatal-criticals", "ASAN_OPTIONS": "exitcode=99:detect_leaks=0"}
        return super().smap(*arguments, env=env, **options)

    def workflow(self, *steps):
        lines = "".join(f'<step id="{step.split("/")[-1]}" plugin="{step}"/>' for step in steps)
        return self.write("w.xml", f'<workflow version="1">{lines}</workflow>')
