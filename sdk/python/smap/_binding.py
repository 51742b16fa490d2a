"""libsmap through GObject introspection, and arrays to and from it a block at a time."""

from numbers import Real
from pathlib import Path
from typing import Any

import gi
import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike, DTypeLike, NDArray

gi.require_version("GIRepository", "2.0")
from gi.repository import GIRepository, GLib, GObject  # noqa: E402

# The typelib and its library are private, and lie beside this package.
GIRepository.Repository.prepend_search_path(str(Path(__file__).parents[1]))
GIRepository.Repository.prepend_library_path(str(Path(__file__).parents[1]))
gi.require_version("Smap", "1")
from gi.repository import Smap  # noqa: E402

__all__ = ["GLib", "GObject", "Smap"]

LINK = np.dtype([("source", np.uint32), ("target", np.uint32), ("weight", np.float64)])


def to_array(block: Any, dtype: DTypeLike) -> NDArray[Any]:
    return np.frombuffer(block.get_data() or b"", dtype).copy()


def to_block(values: ArrayLike, dtype: DTypeLike) -> Any:
    return GLib.Bytes.new(np.ascontiguousarray(values, dtype).tobytes())


def to_sparse(matrix: Any) -> scipy.sparse.csr_matrix:
    return scipy.sparse.csr_matrix((to_array(Smap.python_matrix_values(matrix), np.float32),
                                    to_array(Smap.python_matrix_columns(matrix), np.int32),
                                    to_array(Smap.python_matrix_starts(matrix), np.int64)),
                                   shape=(matrix.n_rows(), matrix.n_columns()))


def as_array(name: str, values: Any) -> NDArray[Any]:
    """NumPy would make an array of one object from whatever is none."""
    if scipy.sparse.issparse(values):
        return values.toarray()
    try:
        array = np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} have rows of different lengths; make them equal") from None
    if array.ndim == 0:
        raise TypeError(f"{name} must be an array, not {type(values).__name__}")
    return array


def as_finite(name: str, array: NDArray[Any], dtype: DTypeLike) -> NDArray[Any]:
    """A plain conversion would drop imaginary parts, and read text as numbers."""
    if array.dtype.kind == "c":
        raise TypeError(f"{name} are complex numbers; take their .real parts")
    if array.dtype.kind not in "biuf" and not all(isinstance(each, Real) for each in array.flat):
        raise TypeError(f"{name} must be numbers, not {array.dtype.name}")
    with np.errstate(over="ignore"):
        numbers = array.astype(dtype)
    if faults := np.count_nonzero(~np.isfinite(numbers)):
        raise ValueError(f"{name} must be finite, but {faults} of {numbers.size} values are NaN or "
                         "infinite; look for a division by 0, as by the length of an empty row")
    return numbers


def as_sparse(name: str, values: Any, dtype: DTypeLike, n_rows: int,
              n_columns: int | None = None) -> scipy.sparse.csr_matrix:
    if not scipy.sparse.issparse(values):
        values = as_finite(name, as_array(name, values), dtype)
    check_shape(name, values.shape, (n_rows, values.shape[-1] if n_columns is None else n_columns))
    sparse = scipy.sparse.csr_matrix(values, copy=True)
    sparse.check_format()
    sparse.sum_duplicates()
    sparse.data = as_finite(name, sparse.data, dtype)
    return sparse


def to_matrix(values: Any, name: str, n_rows: int, n_columns: int | None = None) -> Any:
    sparse = as_sparse(name, values, np.float32, n_rows, n_columns)
    return Smap.python_make_matrix(sparse.shape[1], to_block(sparse.indptr, np.int64),
                                   to_block(sparse.indices, np.uint32),
                                   to_block(sparse.data, np.float32))


def to_rows(rows: ArrayLike, n_records: int) -> NDArray[np.uint32]:
    """Row numbers, from either those or a mask."""
    wanted = np.asarray(rows).ravel()
    if wanted.dtype == bool:
        check_shape("a mask of records", wanted.shape, (n_records,))
        return np.flatnonzero(wanted).astype(np.uint32)
    if wanted.size and (wanted.dtype.kind not in "iu" or wanted.min() < 0
                        or wanted.max() >= n_records):
        raise IndexError(f"rows are whole numbers from 0 to {n_records - 1}")
    return wanted.astype(np.uint32)


def check_shape(name: str, found: tuple[int, ...], wanted: tuple[int, ...]) -> None:
    if found != wanted:
        raise ValueError(f"{name} must have the shape {wanted}, not {found}")
