"""Tables, whose columns are NumPy arrays."""

from collections.abc import Iterator
from numbers import Real
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._binding import GLib, Smap, check_shape, to_array, to_block


def from_column(column: Any) -> NDArray[Any]:
    block = Smap.python_column_values(column)
    if column.type() == Smap.ColumnType.TEXT:
        return np.array((block.get_data() or b"").decode().split("\0")[:-1], dtype=object)
    numbers = to_array(block, np.float64)
    return numbers.astype("datetime64[D]") if column.type() == Smap.ColumnType.DATE else numbers


def to_column(name: str, values: ArrayLike, length: int, as_text: bool = False) -> Any:
    array = np.asarray(values)
    check_shape(f"the column '{name}'", array.shape, (length,))
    if array.dtype.kind == "c":
        raise TypeError(f"the column '{name}' has complex numbers; take their .real parts")
    if array.dtype == object and all(isinstance(value, Real | None) for value in array):
        array = array if as_text else array.astype(float)
    if as_text or array.dtype.kind not in "biufM":
        texts = ("" if value is None else str(value).replace("\0", "") for value in array)
        return Smap.python_make_column(name, Smap.ColumnType.TEXT, GLib.Bytes.new(
            "".join(text + "\0" for text in texts).encode()))
    kind = Smap.ColumnType.NUMBER if array.dtype.kind == "f" else Smap.ColumnType.INTEGER
    if array.dtype.kind == "M":
        kind = Smap.ColumnType.DATE
        array = np.where(np.isnat(array), np.nan, array.astype("datetime64[D]").astype(float))
    return Smap.python_make_column(name, kind, to_block(array, np.float64))


class Table:
    """Columns by name. Text is an array of str, with "" where it is missing; numbers are float64
    with NaN; dates are datetime64 with NaT. As in pandas, `len` counts the rows and a loop gives
    the names of the columns. `pandas.DataFrame(dict(table))` makes a frame."""

    def __init__(self, table: Any) -> None:
        self._table = table
        self.n_rows: int = table.n_rows()

    def __getitem__(self, name: str) -> NDArray[Any]:
        """A name that the table lacks fails the step, with the nearest one that it has."""
        return from_column(self._table.require(name))

    def __setitem__(self, name: str, values: ArrayLike) -> NoReturn:
        raise TypeError("a table never changes; return data.with_column(name, values)")

    def __repr__(self) -> str:
        return f"<smap.Table of {self.n_rows} rows: {', '.join(self)}>"

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and self._table.find(name) is not None

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self else default

    def keys(self) -> list[str]:
        return [self._table.column(index).name() for index in range(self._table.n_columns())]

    def items(self) -> Iterator[tuple[str, NDArray[Any]]]:
        return ((name, self[name]) for name in self)

    def __iter__(self) -> Iterator[str]:
        return iter(self.keys())

    def __len__(self) -> int:
        return self.n_rows

    def evaluate(self, expression: str) -> NDArray[Any]:
        return from_column(Smap.expression_evaluate(expression, self._table, "value"))

    def select(self, expression: str) -> NDArray[np.uint32]:
        """The rows in which the expression is true."""
        chosen = Smap.expression_select(expression, self._table)
        return to_array(Smap.python_rows(chosen), np.uint32)
