"""manual.py PROGRAM: prints the man page, made from the program's own --help."""

import re
import subprocess
import sys

ENDING = r""".SH EXIT STATUS
0 done; 1 a step or an input failed; 2 wrong usage or workflow;
3 a requirement of the workflow was not met; 130 interrupted.
.SH ENVIRONMENT
.TP
.B SMAP_PLUGIN_PATH
Folders, with colons between, in which to look for plugins first.
.SH FILES
.TP
.I ~/.local/share/smap/plugins
The user's own plugins.
.SH SEE ALSO
The manual in
.IR share/doc/smap ,
under the prefix where Smap is installed."""


def said(*arguments: str) -> str:
    settings = {"LC_ALL": "C.UTF-8", "ASAN_OPTIONS": "detect_leaks=0"}
    return subprocess.run([sys.argv[1], *arguments], check=True, stdout=subprocess.PIPE,
                          encoding="utf-8", env=settings).stdout


def roff(text: str) -> str:
    escaped = text.replace("\\", r"\e").replace("-", r"\-").replace("…", "...")
    return re.sub(r"^(?=[.'])", r"\\&", re.sub(r"`([^`]*)`", r"\\fB\1\\fR", escaped), flags=re.M)


def print_command(*words: str) -> None:
    usage, summary, _, *options = said(*words, "--help").strip().split("\n\n")
    print(".SS " + roff(re.sub(r" \[OPTION\S*", "", usage.split("\n")[1].strip())))
    print(roff(summary))
    for option, meaning in re.findall(r"^  (-.*?) {2,}(.*)$", "\n".join(options), re.M):
        print(f".TP\n\\fB{roff(option)}\\fR\n{roff(meaning)}")


def main() -> None:
    commands = re.findall(r"^  smap ([a-z][a-z-]*) ", said("--help"), re.M)
    print(f'.TH SMAP 1 "" "{said("--version").strip()}"')
    print(".SH NAME\nsmap \\- topic maps of papers and grants, and studies of which method is best")
    print(".SH SYNOPSIS\n.B smap\n.I COMMAND\n[\\fIOPTION\\fR...] [\\fIARGUMENT\\fR...]")
    print(".SH COMMANDS")
    for command in commands:
        print_command(command)
        if command == "check":
            print_command(command, "--plugin=")
    print(ENDING)


main()
