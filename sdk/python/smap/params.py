"""Parameters. Declare each on the plugin's class; on `self` it then has the user's value."""

import sys
from collections.abc import Sequence
from typing import Any, Generic, TypeVar

from ._binding import GObject, Smap

Value = TypeVar("Value")


class Param(Generic[Value]):
    kind: int
    required = False
    choices: str | None = None
    format: str | None = None

    def __init__(self, value_type: type, help: str, initial: Any, *limits: float) -> None:
        self.initial = initial
        self.property = (value_type, None, help, *limits, initial, GObject.ParamFlags.READWRITE)

    def __get__(self, plugin: object, owner: type) -> Value:
        return self.read(self.initial)

    def read(self, stored: Any) -> Value:
        """The value that the plugin sees, for what the property holds."""
        return stored


class Int(Param[int]):
    kind = Smap.ParamKind.INT

    def __init__(self, help: str, *, initial: int = 0, min: int = 0, max: int = 2**31 - 1) -> None:
        super().__init__(int, help, initial, min, max)


class Double(Param[float]):
    kind = Smap.ParamKind.DOUBLE

    def __init__(self, help: str, *, initial: float = 0, min: float = 0,
                 max: float = sys.float_info.max) -> None:
        super().__init__(float, help, float(initial), min, max)


class Boolean(Param[bool]):
    kind = Smap.ParamKind.BOOLEAN

    def __init__(self, help: str, *, initial: bool = False) -> None:
        super().__init__(bool, help, initial)


class Choice(Param[str]):
    kind = Smap.ParamKind.CHOICE

    def __init__(self, help: str, choices: Sequence[str], *, initial: str | None = None) -> None:
        if initial not in (*choices, None) or any("|" in choice for choice in choices):
            raise ValueError("the initial value must be a choice, and no choice may hold a |")
        super().__init__(str, help, initial or choices[0])
        self.choices = "|".join(choices)


class Text(Param[Value]):
    def __init__(self, help: str, *, initial: str = "", required: bool = False,
                 format: str | None = None) -> None:
        super().__init__(str, help, initial or None)
        self.required, self.format = required, format


class String(Text[str]):
    """Empty where the user gives nothing, as are the four kinds below."""

    kind = Smap.ParamKind.STRING

    def read(self, stored: str | None) -> str:
        return stored or ""


class Column(String):
    kind = Smap.ParamKind.COLUMN


class Expression(String):
    kind = Smap.ParamKind.EXPRESSION


class File(String):
    kind = Smap.ParamKind.FILE


class Colour(String):
    kind = Smap.ParamKind.COLOUR


class Columns(Text[list[str]]):
    kind = Smap.ParamKind.COLUMNS

    def read(self, stored: str | None) -> list[str]:
        return [name.strip() for name in stored.split(",")] if stored else []
