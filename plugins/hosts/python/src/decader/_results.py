"""What a solver returns. These are no tuples, so that a later release can add attributes."""

from dataclasses import dataclass

from ._library import Array


@dataclass(frozen=True, kw_only=True)
class Stats:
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
    search_calls: int = 0
    double_fallbacks: int = 0


@dataclass(frozen=True, kw_only=True)
class Event:
    """`crossings` has 1 (rose), -1 (fell) or 0 for each function."""

    t: float
    crossings: tuple[int, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class Step:
    """The end of a step."""

    t: float
    y: Array


@dataclass(frozen=True, kw_only=True, eq=False)
class Solution:
    """Row i of `y` is the state at `t[i]`."""

    t: Array
    y: Array


@dataclass(frozen=True, kw_only=True, eq=False)
class Sensitivities:
    """Derivatives by the logarithm of each reaction's rate constant, which is the last index.

    `y` is the end state, and row k of `state` belongs to the k-th unknown asked for. `event`
    belongs to `event_time`, the time of the first event; both are NaN if there was none.
    """

    y: Array
    state: Array
    event_time: float
    event: Array
