"""The dataset that goes down the pipeline."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, Literal

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike, NDArray

from ._binding import LINK, Smap, to_array, to_block, to_matrix, to_rows, to_sparse
from .errors import UsageError
from .scene import Scene
from .table import Table, to_column

KINDS = ("terms", "documents", "topics", "nodes")
PARTS = ("records", "terms", "items", "features", "labels", "network", "positions", "clusters",
         "scene")


class Terms:
    """A vocabulary. `counts` is records by terms."""

    def __init__(self, terms: Any) -> None:
        self.keys: list[str] = [terms.key(term) for term in range(terms.length())]
        self.labels: list[str] = [terms.label(term) for term in range(terms.length())]
        self.counts = to_sparse(terms.counts())

    def __len__(self) -> int:
        return len(self.keys)


class Items:
    """What is mapped. `table` has `id`, `label` and `weight`; `occurrences` is items by records."""

    def __init__(self, items: Any) -> None:
        self._items = items
        self.kind = KINDS[items.kind()]
        self.table = Table(items.table())

    def __len__(self) -> int:
        return self._items.length()

    @cached_property
    def occurrences(self) -> scipy.sparse.csr_matrix:
        return to_sparse(self._items.occurrences())


class Dataset:
    """It never changes: arrays are copies, and each `with_` method returns a new dataset."""

    def __init__(self, data: Any) -> None:
        self._data = data
        self._was_derived_from = False

    def __setattr__(self, name: str, value: Any) -> None:
        if not name.startswith("_"):
            raise AttributeError(f"a dataset never changes, so '{name}' cannot be set; return the "
                                 "result, or what a `with_` method gives")
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        return f"<smap.Dataset with {', '.join(filter(self.has, PARTS))}>"

    def _derive(self, data: Any) -> "Dataset":
        self._was_derived_from = True
        return Dataset(data)

    def _part(self, name: str) -> Any:
        part = getattr(self._data, name)()
        if part is None:
            raise UsageError(f"the dataset has no {name} here; add '{name}' to X-Needs in the "
                             "plugin's .plugin file")
        return part

    def has(self, part: str) -> bool:
        """For a plugin with X-Needs-Any: "features", "network" and so on, as it names them."""
        if part not in PARTS:
            raise ValueError(f"there is no part '{part}'; the parts are {', '.join(PARTS)}")
        return getattr(self._data, part)() is not None

    def note(self, key: str) -> str | None:
        return self._data.note(key)

    @cached_property
    def records(self) -> Table:
        return Table(self._data.records())

    @cached_property
    def links(self) -> NDArray[Any]:
        """The input's own links between records, with the fields source, target and weight."""
        links = self._data.links()
        return to_array(Smap.python_links(links), LINK) if links else np.empty(0, LINK)

    @cached_property
    def terms(self) -> Terms:
        return Terms(self._part("terms"))

    @cached_property
    def items(self) -> Items:
        return Items(self._part("items"))

    @cached_property
    def sparse_features(self) -> scipy.sparse.csr_matrix:
        """A row for each item. Prefer it to `features` for many documents."""
        return to_sparse(self._part("features"))

    @cached_property
    def features(self) -> NDArray[np.float32]:
        return self.sparse_features.toarray()

    @cached_property
    def network(self) -> scipy.sparse.csr_matrix:
        """The weights of the links between items, as a symmetric matrix."""
        return to_sparse(self._part("network").to_adjacency())

    @cached_property
    def positions(self) -> NDArray[np.float64]:
        """x and y for each item."""
        return to_array(Smap.python_points(self._part("positions")), np.float64).reshape(-1, 2)

    @cached_property
    def boxes(self) -> NDArray[np.float64]:
        """The width and height of each item's label."""
        return to_array(Smap.python_boxes(self._part("labels")), np.float64).reshape(-1, 2)

    @cached_property
    def clusters(self) -> NDArray[np.uint32]:
        """Each item's cluster, from 0 for the largest."""
        return to_array(Smap.python_membership(self._part("clusters")), np.uint32)

    @cached_property
    def cluster_names(self) -> list[str]:
        clusters = self._part("clusters")
        return [clusters.name(cluster) or "" for cluster in range(clusters.count())]

    @cached_property
    def scene(self) -> Scene:
        """A copy of the last scene, to read or to draw on."""
        return Scene(self._part("scene").copy(), self.records.n_rows)

    def with_note(self, key: str, text: str) -> "Dataset":
        return self._derive(self._data.with_note(key, text))

    def with_column(self, name: str, values: ArrayLike) -> "Dataset":
        records = self._data.records().copy()
        replaced = records.find(name)
        records.add(to_column(replaced.name() if replaced else name, values, self.records.n_rows))
        return self._derive(self._data.with_records(records))

    def take_records(self, rows: ArrayLike) -> "Dataset":
        """Those rows, or those of a mask, and the links among them."""
        kept = to_rows(rows, self.records.n_rows)
        if len(np.unique(kept)) < len(kept):
            raise ValueError("a record can be taken only once")
        return self._derive(Smap.python_take_records(self._data, to_block(kept, np.uint32)))

    def with_terms(self, labels: Sequence[str], counts: Any) -> "Dataset":
        """`counts` is records by terms. Terms are matched by their labels in lower case."""
        keys = [label.lower() for label in labels]
        if len(set(keys) - {""}) < len(keys):
            raise ValueError("terms must not be empty, and must differ by more than their case")
        return self._derive(self._data.with_terms(Smap.Terms.new(
            to_column("key", keys, len(keys), True), to_column("label", labels, len(keys), True),
            to_matrix(counts, "the counts", self.records.n_rows, len(keys)))))

    def with_items(self, kind: Literal["terms", "documents", "topics", "nodes"],
                   columns: Mapping[str, ArrayLike] | Table, occurrences: Any) -> "Dataset":
        """`columns` has `id`, `label`, `weight` and any more. `occurrences` is items by records."""
        if kind not in KINDS:
            raise ValueError(f"there is no kind '{kind}'; the kinds are {', '.join(KINDS)}")
        ids = [str(id) for id in np.asarray(columns["id"])]
        if len(set(ids) - {""}) < len(ids):
            raise ValueError("every item needs an id of its own")
        table = Smap.Table.new(len(ids))
        weights = np.asarray(columns["weight"], float)
        known = {"id": ids, "label": columns["label"], "weight": weights}
        for name, values in {**dict(columns.items()), **known}.items():
            table.add(to_column(name, values, len(ids), name in ("id", "label")))
        return self._derive(self._data.with_items(Smap.Items.new(
            KINDS.index(kind), table,
            to_matrix(occurrences, "the occurrences", len(ids), self.records.n_rows))))

    def with_features(self, features: Any) -> "Dataset":
        """The same items with a new row of features each, dense or sparse."""
        old = self._part("items")
        items = Smap.Items.new(old.kind(), old.table(), old.occurrences())
        items.set_features(to_matrix(features, "the features", old.length()), None)
        return self._derive(self._data.with_items(items))
