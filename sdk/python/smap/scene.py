"""Scenes: what a layout makes and an overlay adds to."""

import math
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._binding import Smap, check_shape, to_array, to_block, to_rows


class Box(NamedTuple):
    """y grows downwards."""

    left: float
    top: float
    right: float
    bottom: float


class Layer(IntEnum):
    """Marks are painted by layer, and within one in the order they were added."""

    GROUND = -100
    AREAS = 0
    LINES = 100
    POINTS = 200
    LABELS = 300
    PAGE = 400


@dataclass(frozen=True, kw_only=True)
class Style:
    """As SmapStyle. A colour is "#rrggbb", "#rrggbbaa" or a CSS name; "" draws nothing."""

    fill: str = ""
    stroke: str = ""
    stroke_width: float = 1
    layer: int = Layer.AREAS
    on_page: bool = False
    font: str | None = None
    font_size: float = 12
    align: Literal["centre", "left", "right"] = "centre"
    angle: float = 0


def to_style(style: Style) -> Any:
    made = Smap.Style()
    made.fill, made.stroke = (Smap.colour_parse(colour)[1] if colour else 0
                              for colour in (style.fill, style.stroke))
    made.stroke_width, made.layer, made.on_page = style.stroke_width, style.layer, style.on_page
    made.font_size, made.angle = style.font_size, style.angle
    made.align = getattr(Smap.Align, style.align.upper())
    return made


def to_numbers(values: ArrayLike, *shape: int) -> Any:
    array = np.asarray(values, np.float64)
    check_shape("the geometry", array.shape, shape)
    if not np.isfinite(array).all():
        raise ValueError("the geometry must be finite numbers")
    return to_block(array, np.float64)


def measure_text(text: str, size: float, font: str | None = None) -> tuple[float, float]:
    width, height = to_array(Smap.python_measure(text, font, size), np.float64)
    return width, height


class Mark:
    """One thing that is drawn."""

    def __init__(self, scene: "Scene", mark: Any) -> None:
        self._scene, self._mark = scene, mark  # the scene owns the mark

    def identify(self, role: str, id: str | None = None, parent: str | None = None) -> "Mark":
        """The id is unique in the scene, and the same whenever the layout runs again."""
        self._mark.identify(role, id, parent)
        return self

    def describe(self, label: str, value: float = math.nan,
                 records: ArrayLike | None = None) -> "Mark":
        """What a tooltip says, and the rows that a click selects."""
        self._mark.describe(label, value)
        if records is not None:
            rows = to_rows(records, self._scene._n_records)
            Smap.python_set_mark_records(self._mark, to_block(rows, np.uint32))
        return self

    @property
    def role(self) -> str:
        return self._mark.role()

    @property
    def id(self) -> str | None:
        return self._mark.id()

    @property
    def label(self) -> str | None:
        return self._mark.label()

    @property
    def value(self) -> float:
        return self._mark.value()

    @property
    def records(self) -> NDArray[np.uint32]:
        return to_array(Smap.python_mark_records(self._mark), np.uint32)

    @property
    def bounds(self) -> Box:
        return Box(*to_array(Smap.python_bounds(self._mark), np.float64))


class Scene:
    """Get one from `job.new_scene()` or `data.scene`. Points are pairs of x and y."""

    def __init__(self, scene: Any, n_records: int) -> None:
        self._scene, self._n_records = scene, n_records

    @property
    def marks(self) -> list[Mark]:
        return [Mark(self, self._scene.mark(index)) for index in range(self._scene.n_marks())]

    def fit(self, content: Box, frame: Box) -> None:
        """Scales the scene's coordinates so that `content` fills `frame`, a box on the page."""
        Smap.python_fit(self._scene, to_numbers(content, 4), to_numbers(frame, 4))

    def _add(self, shape: int, geometry: Any, style: Style, text: str | None = None) -> Mark:
        return Mark(self, Smap.python_add_mark(self._scene, shape, geometry, to_style(style), text,
                                               style.font))

    def add_box(self, box: Box, style: Style) -> Mark:
        return self._add(Smap.Shape.BOX, to_numbers(box, 4), style)

    def add_circle(self, centre: ArrayLike, radius: float, style: Style) -> Mark:
        return self._add(Smap.Shape.CIRCLE, to_numbers(np.append(centre, radius), 3), style)

    def add_wedge(self, centre: ArrayLike, radii: tuple[float, float], angles: tuple[float, float],
                  style: Style) -> Mark:
        """Angles are in radians, clockwise from the x axis."""
        geometry = to_numbers(np.append(centre, (*radii, *angles)), 6)
        return self._add(Smap.Shape.WEDGE, geometry, style)

    def add_polygon(self, points: ArrayLike, style: Style) -> Mark:
        return self._add(Smap.Shape.POLYGON, to_numbers(points, np.shape(points)[0], 2), style)

    def add_path(self, points: ArrayLike, style: Style) -> Mark:
        return self._add(Smap.Shape.PATH, to_numbers(points, np.shape(points)[0], 2), style)

    def add_text(self, point: ArrayLike, text: str, style: Style) -> Mark:
        return self._add(Smap.Shape.TEXT, to_numbers(point, 2), style, str(text))
