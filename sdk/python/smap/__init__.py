"""Smap's plugin interface for Python. A plugin is a module with one subclass of a stage.

Only the names in `__all__` are public, only as `smap.NAME`, and with the members that the manual's
Python reference lists. A plugin is given its Dataset, Items, Terms, Table, Job, Scene, Mark, Source
and Sink, and never constructs one.
"""

from .dataset import Dataset, Items, Terms
from .errors import InputError, UsageError
from .inputs import Sink, Source
from .job import Job
from .params import (Boolean, Choice, Colour, Column, Columns, Double, Expression, File, Int,
                     String)
from .scene import Box, Layer, Mark, Scene, Style, measure_text
from .stages import (Clustering, Exporter, Layout, Loader, Metric, Overlap, Overlay, Preprocessor,
                     Reduction, Similarity, Transform)
from .table import Table

__all__ = [
    "Boolean", "Box", "Choice", "Clustering", "Colour", "Column", "Columns", "Dataset", "Double",
    "Exporter", "Expression", "File", "InputError", "Int", "Items", "Job", "Layer", "Layout",
    "Loader", "Mark", "Metric", "Overlap", "Overlay", "Preprocessor", "Reduction", "Scene",
    "Similarity", "Sink", "Source", "String", "Style", "Table", "Terms", "Transform", "UsageError",
    "measure_text",
]
