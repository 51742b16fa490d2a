"""One run of one step: what the plugin gets from the host, and its way to answer."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._binding import GLib, Smap, to_array
from .scene import Box, Scene


def rows_of(records: Any) -> NDArray[np.uint32] | None:
    return None if records is None else to_array(Smap.python_rows(records), np.uint32)


class Job:
    def __init__(self, job: Any, n_records: int) -> None:
        self._job, self._n_records = job, n_records
        self._gave_seed = False

    @property
    def seed(self) -> int:
        """For `random_state=` or `numpy.random.default_rng`. It follows the workflow's seed."""
        self._gave_seed = True
        return Smap.python_seed(self._job)

    def progress(self, fraction: float) -> None:
        """Call it from any long loop. Once the user has cancelled, it raises and ends the step."""
        self._job.continue_(fraction)

    def warn(self, message: str) -> None:
        self._job.emit("warning", str(message))

    def report(self, figure: str, value: float) -> None:
        """Adds a line to metrics.csv. NaN says that the figure is not defined for this data."""
        if np.ndim(value) > 0 or value is None or math.isinf(value):
            raise ValueError(f"the figure '{figure}' must be one finite number, not {value!r:.60}; "
                             "give NaN where it is not defined")
        self._job.report(figure, float(value))

    def write_file(self, name: str, contents: str | bytes) -> None:
        """For exporters: a new file of the result folder."""
        block = GLib.Bytes.new(contents.encode() if isinstance(contents, str) else contents)
        Smap.python_write_file(self._job, name, block)

    @property
    def page(self) -> Box:
        return Box(*to_array(Smap.python_page(self._job.view()), np.float64))

    @property
    def shown(self) -> NDArray[np.uint32] | None:
        """For layouts and overlays: the rows to show, or None for all."""
        return rows_of(self._job.view().shown())

    @property
    def selection(self) -> NDArray[np.uint32] | None:
        """For layouts and overlays: the rows to emphasise, if any."""
        return rows_of(self._job.view().selection())

    def new_scene(self) -> Scene:
        """An empty scene, whose coordinates are those of the page."""
        return Scene(Smap.Scene.new(self._job.view()), self._n_records)
