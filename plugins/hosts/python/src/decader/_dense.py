"""A step's dense output as an object that outlives the step."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import DenseOutput

from ._library import Array

MAX_POINTS = 33
# The error falls geometrically with the degree. If a polynomial is within this many tolerances,
# the one of twice its degree is well within one.
CLOSE_ENOUGH = 10


@cache
def chebyshev(count: int) -> tuple[Array, Array]:
    """Chebyshev's extreme points on [0, 1], and their barycentric weights."""
    weights = np.where(np.arange(count) % 2, -1.0, 1.0)
    weights[[0, -1]] /= 2
    return (1 - np.cos(np.linspace(0, np.pi, count))) / 2, weights


def basis(count: int, x: Array) -> Array:
    """Row i holds the Lagrange polynomials of `count` points at x[i]."""
    points, weights = chebyshev(count)
    gaps = x[:, None] - points
    hits = np.abs(gaps) < 1e-100
    terms = np.where(hits.any(axis=1, keepdims=True), hits, weights / np.where(hits, 1, gaps))
    return np.asarray(terms / terms.sum(axis=1, keepdims=True))


@cache
def refinement(count: int) -> tuple[list[float], Array]:
    """The points between those of `count`, and the matrix that interpolates to them."""
    between = chebyshev(2 * count - 1)[0][1::2]
    return between.tolist(), basis(count, between)


def sample(state_at: Callable[[float], Array], first: Array, last: Array, scale: Array) -> Array:
    """The state at as many of Chebyshev's points as resolve it to `scale`, one in each row."""
    values = np.array([first, state_at(0.5), last])
    while len(values) < MAX_POINTS:
        between, predict = refinement(len(values))
        finer = np.empty((2 * len(values) - 1, len(first)))
        finer[::2], finer[1::2] = values, [state_at(x) for x in between]
        resolved = np.all(np.abs(predict @ values - finer[1::2]) <= CLOSE_ENOUGH * scale)
        values = finer
        if resolved:
            break
    return values


class StepPolynomial(DenseOutput):
    """Passes through the rows of `values`, which `sample` gave."""

    def __init__(self, t_old: float, t: float, values: NDArray[Any]) -> None:
        super().__init__(t_old, t)
        self._values = values

    def _call_impl(self, t: Array) -> NDArray[Any]:
        x = (np.atleast_1d(t) - self.t_old) / (self.t - self.t_old)
        states: NDArray[Any] = (basis(len(self._values), x) @ self._values).T
        return states if t.ndim else states[:, 0]
