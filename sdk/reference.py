#!/usr/bin/python3
"""Prints docs/sdk.md from the headers: comments become prose, and declarations code."""

import re
from collections.abc import Iterator
from pathlib import Path

SDK = Path(__file__).resolve().parent
ANNOTATIONS = {"transfer none": "borrowed", "transfer full": "new", "nullable": "may be NULL",
               "out": "set by the call", "inout": "read and set"}


def public_headers() -> list[str]:
    listed = re.search(r"sdk_headers = files\((.*?)\)", (SDK / "meson.build").read_text(), re.S)
    return re.findall(r"'(.*?)'", listed[1] if listed else "")


def plain_annotations(match: re.Match[str]) -> str:
    words = [ANNOTATIONS[note] for note in re.findall(r"\((.*?)\)", match[0])
             if note in ANNOTATIONS]
    return f": ({', '.join(words)})" if words else ":"


def prose(comment: str) -> str:
    text = re.sub(r"^ ?\*(?!/) ?|^/\*\*? ?| ?\*/$", "", comment, flags=re.M).strip()
    text = re.sub(r"\A\w+:( \(skip\))?$", "", text, 1, re.M)
    text = re.sub(r":( \([a-z][a-z_0-9 =-]*\))+:", plain_annotations, text)
    text = re.sub(r"^(@\w+|Returns):$\n?", "", text, flags=re.M)
    text = re.sub(r"^(@\w+:|Returns:)", r"- \1", text, flags=re.M)
    # Within backticks all stays as it is.
    parts = text.strip().split("`")
    parts[::2] = (re.sub(r"@(\w+)|\b((?:smap|g)_\w+(?:\(\))?|SMAP_\w+(?:<\w+>)?)|(<\w+>)",
                         r"`\1\2\3`", part) for part in parts[::2])
    return "`".join(parts)


def code(text: str) -> str:
    text = re.sub(r"^(#(include|pragma|ifdef|endif)|// NOLINT|G_(BEGIN|END)_DECLS).*\n", "", text,
                  flags=re.M)
    # Of a macro with arguments, only how to call it; and none that is there for another's sake.
    text = re.sub(r"^(#define \w+\(.*?\))(?:.*\\\n)*.*", r"\1", text, flags=re.M)
    text = re.sub(r"^#define \w+_\(.*\n", "", text, flags=re.M)
    return re.sub(r"\n{3,}", "\n\n", text).strip()


def blocks(header: str) -> Iterator[str]:
    pieces = re.split(r"^(/\*.*?\*/)\n", (SDK / header).read_text(), flags=re.M | re.S)
    for index, piece in enumerate(pieces):
        if index % 2:
            yield prose(piece)
        elif code(piece):
            yield f"```c\n{code(piece)}\n```"


def main() -> None:
    print("# SDK reference\n\nThis is the output of `sdk/reference.py`. Each paragraph is about "
          "the code under it.\n[Writing plugins](writing-plugins.md) is the guide.")
    for header in public_headers():
        print(f"\n## {header}")
        for block in filter(None, blocks(header)):
            print("\n" + block)


main()
