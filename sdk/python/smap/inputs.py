"""What a loader reads from and writes to."""

from collections.abc import Mapping
from typing import Any

from ._binding import Smap


class Source:
    """One file, already out of its archive. Read it once, with `text` or `bytes`."""

    def __init__(self, source: Any) -> None:
        self._source = source
        self.name: str = source.name()

    @property
    def head(self) -> str:
        """The first 64 KiB, for `probe`; empty if the file is not text."""
        return self._source.head() or ""

    def text(self) -> str:
        r"""Whatever its encoding, and with every line ended by "\n"."""
        return (Smap.python_read_all(self._source.text()).get_data() or b"").decode()

    def bytes(self) -> bytes:
        return Smap.python_read_all(self._source.bytes()).get_data() or b""


class Sink:
    """Collects records. It settles each column's type once it has seen every value."""

    def __init__(self, sink: Any) -> None:
        self._sink = sink

    def add_record(self, fields: Mapping[str, object]) -> None:
        """A list or tuple, such as of authors, is one field. None is missing."""
        self._sink.begin_record()
        for field, value in fields.items():
            for member in value if isinstance(value, (list, tuple)) else [value]:
                if member is not None:
                    write = self._sink.set if member is value else self._sink.append
                    write(field, str(member))

    def add_link(self, source: str, target: str, weight: float = 1, directed: bool = False) -> None:
        """Between the records with these ids."""
        self._sink.add_link(source, target, weight, directed)

    def warn(self, line: int, message: str) -> None:
        """Reports damage in the current file."""
        Smap.python_sink_warn(self._sink, line, message)
