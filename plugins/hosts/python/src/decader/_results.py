"""What a solver returns."""

from typing import NamedTuple

from ._library import Array


class Stats(NamedTuple):
    """Totals since the solver was created or its statistics were reset."""

    steps: int
    rejected: int
    rhs_calls: int
    difference_calls: int
    jacobians: int
    factorizations: int
    sweeps: int
    kernel: str
    details: str


class Event(NamedTuple):
    """`crossings` has 1 (rose), -1 (fell) or 0 for each function."""

    t: float
    crossings: tuple[int, ...]


class Solution(NamedTuple):
    """Row i of `y` is the state at `t[i]`."""

    t: Array
    y: Array


class Sensitivities(NamedTuple):
    """Derivatives by the logarithm of each reaction's rate constant, which is the last index.

    `y` is the end state, and row k of `state` belongs to the k-th unknown asked for. `event`
    belongs to `event_time`, the time of the first event; both are NaN if there was none.
    """

    y: Array
    state: Array
    event_time: float
    event: Array
