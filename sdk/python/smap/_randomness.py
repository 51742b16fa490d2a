"""Notices a plugin that draws random numbers which do not follow the workflow's seed."""

import pickle
import random
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from .job import Job


def shared_state() -> bytes:
    """Of the generators that a library falls back on, as scikit-learn does with no random_state."""
    return pickle.dumps((random.getstate(), np.random.get_state()))


@contextmanager
def watching_randomness(job: Job) -> Iterator[None]:
    before = shared_state()
    yield
    if not job._gave_seed and shared_state() != before:
        # Or a study would run the step once for all its seeds, and find no spread.
        _ = job.seed
        job.warn("the plugin drew random numbers without job.seed, so they do not follow the "
                 "workflow's seed; pass random_state=job.seed, or call numpy.random.seed(job.seed)")
