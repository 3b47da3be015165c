"""SciPy's forms of a Jacobian, as a Problem takes them."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ._library import Array

# Up to this size a sparse matrix gains nothing, and its pattern is not worth following.
LARGEST_DENSE = 12
TIMES_I = np.array([[0.0, -1.0], [1.0, 0.0]])


def is_sparse(matrix: Any) -> bool:
    return sparse.issparse(matrix)


def as_dense(matrix: Any) -> Any:
    return matrix.toarray() if is_sparse(matrix) else matrix


def as_real(matrix: Any, size: int, is_complex: bool, name: str) -> Any:
    """An array or a CSR array. A complex unknown is a pair of real ones."""
    kron: Callable[[Any, Any], Any]
    if is_sparse(matrix) and size > LARGEST_DENSE:
        matrix, kron = sparse.csr_array(matrix), sparse.kron
    else:
        matrix, kron = np.atleast_2d(np.asarray(as_dense(matrix))), np.kron
    if matrix.shape != (size, size):
        raise ValueError(f"`{name}` has the shape {matrix.shape}, and must have {(size, size)}")
    if is_complex:
        matrix = kron(matrix.real, np.eye(2)) + kron(matrix.imag, TIMES_I)
    return matrix


class Pattern:
    """The places of a sparse matrix, as sorted numbers row * size + column."""

    def __init__(self, size: int, places: NDArray[np.int64]) -> None:
        self.size = size
        self.places = np.union1d(places, np.arange(size) * (size + 1))

    @staticmethod
    def entries_of(matrix: Any) -> tuple[NDArray[np.int64], Array]:
        entries = sparse.coo_array(matrix)
        return entries.row.astype(np.int64) * matrix.shape[0] + entries.col, entries.data

    def csr(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        starts = np.searchsorted(self.places, np.arange(self.size + 1) * self.size)
        return starts, self.places % self.size


class Jacobian:
    """Serves a Problem from `evaluate(t, y)`, or from `first` alone if that is None.

    A sparse matrix lacks the entries that happen to be zero. One that turns up later is left out,
    which costs sweeps but no accuracy, and `widen` then adds it to the pattern.
    """

    def __init__(self, first: Any, evaluate: Callable[[float, Array], Any] | None) -> None:
        self._matrix, self._evaluate = first, evaluate
        self.kept = first is not None  # the next request gets the last matrix again
        self._strays: list[NDArray[np.int64]] = []
        self.pattern: Pattern | None = None
        if is_sparse(first):
            self.pattern = Pattern(first.shape[0], Pattern.entries_of(first)[0])

    def __call__(self, t: float, y: Array) -> Any:
        if self._evaluate is not None and not self.kept:
            self._matrix = self._evaluate(t, y)
        matrix, self.kept = self._matrix, False
        if self.pattern is None:
            return as_dense(matrix)
        known = self.pattern.places
        places, values = Pattern.entries_of(matrix)
        slots = np.searchsorted(known, places)  # the last place is the last diagonal entry
        inside = known[slots] == places
        if not inside.all():
            self._strays.append(places[~inside])
        return np.bincount(slots[inside], values[inside], len(known))

    def widen(self) -> bool:
        """True if the pattern has changed."""
        if self.pattern is None or not self._strays:
            return False
        places = np.concatenate([self.pattern.places, *self._strays])
        self.pattern, self._strays = Pattern(self.pattern.size, places), []
        return True
