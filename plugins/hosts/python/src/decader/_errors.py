"""What a failure raises."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray


class Status(IntEnum):
    """`decader_status`. Later releases may add failures."""

    OK = 0
    BAD_INPUT = 1
    NOT_FOUND = 2
    UNSUPPORTED = 3
    NO_MEMORY = 4
    CALLBACK_FAILED = 5
    RETRY = 6
    STEP_TOO_SMALL = 7
    TOO_MANY_STEPS = 8
    DIVERGED = 9
    TOO_STIFF = 10
    EVENT = 11
    CELLS_FAILED = 12


class Error(Exception):
    """The base of decader's errors."""

    status: Status = Status.BAD_INPUT


class BadInput(Error, ValueError):
    """An argument, option or file is wrong, missing or not supported."""


class IntegrationFailed(Error, RuntimeError):
    """`y` at `t` is the last good state, and `culprits` are the unknowns at fault."""

    t: float
    y: NDArray[np.float64]
    culprits: tuple[int, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class CellFailure:
    """A cell of a batch that failed, and kept its input.

    `y` at `t` is its last good state, or None if the cell was refused.
    """

    cell: int
    status: Status
    message: str
    culprits: tuple[int, ...]
    t: float
    y: NDArray[np.float64] | None


class CellsFailed(Error, RuntimeError):
    """Some cells of a batch failed. All others are done."""

    status = Status.CELLS_FAILED
    failures: list[CellFailure]


def refusal(status: int, message: str) -> Exception:
    if status == Status.NO_MEMORY:
        return MemoryError(message)
    error = BadInput(message)
    error.status = Status(status)
    return error
