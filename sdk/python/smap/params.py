"""Parameters. Declare each on the plugin's class; on `self` it then has the user's value."""

import sys
from collections.abc import Sequence
from numbers import Integral, Real
from typing import Any, Generic, TypeVar

from ._binding import GObject, Smap

Value = TypeVar("Value")


class Param(Generic[Value]):
    kind: int
    required = False
    choices: str | None = None
    format: str | None = None

    def __init__(self, value_type: type, help: str, initial: Any, *limits: float) -> None:
        if not isinstance(help, str):
            raise TypeError(f"a parameter's help comes first, not {help!r}; write "
                            f'smap.{type(self).__name__}("What it sets", initial=...)')
        wanted = {int: Integral, float: Real}.get(value_type, value_type)
        if not all(isinstance(value, wanted) for value in (initial, *limits)):
            raise TypeError(f"the initial value and any limits of a smap.{type(self).__name__} "
                            f"must be of the type {value_type.__name__}")
        if limits and not limits[0] <= initial <= limits[1]:
            raise ValueError(f"initial={initial} is not between min={limits[0]} and "
                             f"max={limits[1]}; initial and min are 0 unless you give them")
        self.initial = initial = value_type(initial)
        self.property = (value_type, None, help, *limits, None if initial == "" else initial,
                         GObject.ParamFlags.READWRITE)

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
        super().__init__(float, help, initial, min, max)


class Boolean(Param[bool]):
    kind = Smap.ParamKind.BOOLEAN

    def __init__(self, help: str, *, initial: bool = False) -> None:
        super().__init__(bool, help, initial)


class Choice(Param[str]):
    kind = Smap.ParamKind.CHOICE

    def __init__(self, help: str, choices: Sequence[str], *, initial: str | None = None) -> None:
        names = [] if isinstance(choices, str) else list(choices)
        if not names or not all(isinstance(name, str) and name and "|" not in name
                                for name in names):
            raise ValueError('the choices must be a list of names with no |, as in ["l1", "l2"]')
        if initial not in (*names, None):
            raise ValueError(f"initial={initial!r} is not a choice; take one of {names}")
        super().__init__(str, help, initial or names[0])
        self.choices = "|".join(names)


class Text(Param[Value]):
    def __init__(self, help: str, *, initial: str = "", required: bool = False,
                 format: str | None = None) -> None:
        super().__init__(str, help, initial)
        if initial and self.kind == Smap.ParamKind.COLOUR:
            Smap.colour_parse(initial)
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
