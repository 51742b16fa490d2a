"""The stages. A plugin subclasses one, declares its parameters, and defines `run` or `read`."""

import inspect
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from ._adapter import make_type, offer
from ._binding import LINK, Smap, as_array, as_finite, as_sparse, check_shape, to_array, to_block
from ._randomness import watching_randomness
from .dataset import Dataset
from .inputs import Sink, Source
from .job import Job
from .scene import Scene


def expect(result: Any, wanted: type) -> Any:
    if not isinstance(result, wanted):
        raise TypeError(f"run must return a {wanted.__name__}, not {type(result).__name__}")
    return result


class Stage(ABC):
    _interface: type

    def __init_subclass__(cls) -> None:
        """libpeas knows a plugin by its `__gtype__`."""
        if cls.__module__ != __name__ and not inspect.isabstract(cls):
            setattr(cls, "__gtype__", make_type(cls, cls._interface, cls._methods()))
            offer(cls)

    @classmethod
    def _methods(cls) -> dict[str, Callable[..., Any]]:
        return {"run": cls._call}

    def _call(self: Any, data: Any, job: Any) -> Any:
        dataset = Dataset(data)
        wrapped = Job(job, dataset.records.n_rows)
        with watching_randomness(wrapped):
            result = self.run(dataset, wrapped)
        if result is None and not isinstance(self, Exporter):
            raise TypeError("run returned None; end it with `return` and its result")
        return self._deliver(result, dataset, wrapped)


class Loader(Stage):
    _interface = Smap.Loader

    @abstractmethod
    def read(self, source: Source | None, sink: Sink, job: Job) -> None:
        """Reads one file. When the user gave no input, it is called once with no source."""

    def probe(self, source: Source) -> int:
        """How sure it is that the file is its own: 0 for no, 10 for any table, up to 100."""
        return 0

    @classmethod
    def _methods(cls) -> dict[str, Callable[..., Any]]:
        return {"read": cls._read, **({} if cls.probe is Loader.probe else {"probe": cls._probe})}

    def _read(self, source: Any, sink: Any, job: Any) -> bool:
        wrapped = Job(job, 0)
        with watching_randomness(wrapped):
            self.read(Source(source) if source else None, Sink(sink), wrapped)
        return True

    def _probe(self, source: Any) -> int:
        return int(self.probe(Source(source))) if source else 0


class GivesDataset(Stage):
    @abstractmethod
    def run(self, data: Dataset, job: Job) -> Dataset:
        """Returns what one of the dataset's `with_` or `take_` methods gave."""

    def _deliver(self, result: Dataset, data: Dataset, job: Job) -> Any:
        if result is data and data._was_derived_from:
            job.warn("the plugin returned the dataset that it was given, which never changes; "
                     "return what its `with_` or `take_` method gave")
        return expect(result, Dataset)._data


class Transform(GivesDataset):
    _interface = Smap.Transform


class Preprocessor(GivesDataset):
    _interface = Smap.Preprocessor


class Similarity(Stage):
    _interface = Smap.Similarity

    @abstractmethod
    def run(self, data: Dataset, job: Job) -> Any:
        """Returns a matrix of items by items, dense or sparse, with 0 where there is no link. A
        link gets the greater of its two weights, and the diagonal is ignored."""

    def _deliver(self, result: Any, data: Dataset, job: Job) -> Any:
        weights = as_sparse("the similarities", result, float, len(data.items), len(data.items))
        if (weights.data < 0).any():
            raise ValueError(f"similarities must not be negative, as {weights.data.min():.3g} is; "
                             "set such ones to 0")
        upper = scipy.sparse.triu(weights.maximum(weights.T), 1, "csr")
        upper.eliminate_zeros()
        upper.sort_indices()
        pairs, links = upper.tocoo(), np.empty(upper.nnz, LINK)
        links["source"], links["target"], links["weight"] = pairs.row, pairs.col, pairs.data
        return Smap.python_make_network(len(data.items), to_block(links, LINK))


class GivesPositions(Stage):
    @abstractmethod
    def run(self, data: Dataset, job: Job) -> ArrayLike:
        """Returns x and y for each item."""

    def _deliver(self, result: ArrayLike, data: Dataset, job: Job) -> Any:
        points = as_array("the positions", result)
        if len(points) or len(data.items):  # an empty list cannot have two columns
            check_shape("the positions", points.shape, (len(data.items), 2))
        return Smap.python_make_positions(
            to_block(as_finite("the positions", points, np.float64), np.float64))


class Reduction(GivesPositions):
    _interface = Smap.Reduction


class Overlap(GivesPositions):
    _interface = Smap.Overlap


class Clustering(Stage):
    _interface = Smap.Clustering

    @abstractmethod
    def run(self, data: Dataset, job: Job) -> ArrayLike:
        """Returns a number for each item, equal within a cluster; or the name of its cluster."""

    def _deliver(self, result: ArrayLike, data: Dataset, job: Job) -> Any:
        given = as_array("the clusters", result)
        check_shape("the clusters", given.shape, (len(data.items),))
        if not all(isinstance(each, str) for each in given):
            if (as_finite("the clusters", given, np.float64) % 1).any():
                raise ValueError("the clusters must be whole numbers or names, not fractions; "
                                 "return each item's cluster, and not its score")
        names, firsts, numbers = np.unique(given, return_index=True, return_inverse=True)
        clusters = Smap.python_make_clusters(to_block(numbers, np.uint32))
        membership = to_array(Smap.python_membership(clusters), np.uint32)
        for name, first in zip(names, firsts):
            if isinstance(name, str) and name:
                clusters.set_name(int(membership[first]), name)
        return clusters


class GivesScene(Stage):
    @abstractmethod
    def run(self, data: Dataset, job: Job) -> Scene:
        """A layout returns `job.new_scene()`, and an overlay `data.scene`, with marks added."""

    def _deliver(self, result: Scene, data: Dataset, job: Job) -> Any:
        return expect(result, Scene)._scene


class Layout(GivesScene):
    _interface = Smap.Layout


class Overlay(GivesScene):
    _interface = Smap.Overlay


class Metric(Stage):
    _interface = Smap.Metric

    @abstractmethod
    def run(self, data: Dataset, job: Job) -> Mapping[str, float]:
        """Returns its figures by name. The .plugin file declares them."""

    def _deliver(self, result: Mapping[str, float], data: Dataset, job: Job) -> bool:
        if not isinstance(result, Mapping):
            raise TypeError(f"run must return its figures by name, not {type(result).__name__}; "
                            'write {"NAME": value}, with the name that X-Figure-1 has')
        for figure, value in result.items():
            job.report(figure, value)
        return True


class Exporter(Stage):
    _interface = Smap.Exporter

    @abstractmethod
    def run(self, data: Dataset, job: Job) -> None:
        """Writes files with `job.write_file`."""

    def _deliver(self, result: None, data: Dataset, job: Job) -> bool:
        if isinstance(result, (str, bytes)):
            raise TypeError("what an exporter returns is not kept; call job.write_file")
        return True
