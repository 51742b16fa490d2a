"""The figures of overlap removal, from NumPy and SciPy instead of the program's own code."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import ConvexHull, Delaunay, KDTree

import harness

Array = NDArray[np.float64]


def read_boxes(path: Path) -> tuple[Array, Array]:
    """The centres and the sizes."""
    table = np.array([[float(row[name]) for name in ("x", "y", "width", "height")]
                      for row in harness.read_csv(path)])
    return table[:, :2], table[:, 2:]


def corners(centres: Array, sizes: Array) -> Array:
    return np.vstack([centres + sizes * [x, y] for x in (-0.5, 0.5) for y in (-0.5, 0.5)])


def differences(values: Array) -> Array:
    return values[:, None] - values


def stretches(before: Array, after: Array) -> Array:
    starts, others = Delaunay(before).vertex_neighbor_vertices
    ones = np.repeat(np.arange(len(before)), np.diff(starts))
    return np.hypot(*(after[ones] - after[others]).T) / np.hypot(*(before[ones] - before[others]).T)


def measure(before: Array, after: Array, sizes: Array) -> dict[str, float]:
    n = len(before)
    overlap = (2 * np.abs(differences(after)) < sizes[:, None] + sizes).all(axis=2)
    growth = np.ptp(after, axis=0) / np.ptp(before, axis=0)
    stretch = stretches(before, after)
    old, new = (KDTree(points).query(points, 11)[1][:, 1:] for points in (before, after))
    return {
        "overlapping-pairs": np.triu(overlap, 1).sum(),
        "compactness": sizes.prod(axis=1).sum() / np.ptp(corners(after, sizes), axis=0).prod(),
        "hull-area-ratio": (ConvexHull(corners(after, sizes)).volume
                            / ConvexHull(corners(before, sizes)).volume),
        "aspect-change": growth.max() / growth.min(),
        "edge-spread": stretch.std() / stretch.mean(),
        "order-inversions": (differences(before) * differences(after) < 0).sum() / 2 / n / (n - 1),
        "neighbours-kept": (old[:, :, None] == new[:, None, :]).sum() / old.size,
    }
