"""Methods for `scipy.integrate.solve_ivp`: pass `method=Imader` in place of "Radau" or "BDF"."""

import inspect
import math
import warnings
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from scipy.integrate import DenseOutput, OdeSolver, solve_ivp
from scipy.integrate._ivp.common import warn_extraneous  # as OdeSolver prescribes

from . import IntegrationFailed, Problem, Solver
from ._dense import StepPolynomial, sample
from ._jacobian import Jacobian, Pattern, as_real
from ._library import Array

__all__ = ["Imader", "Imdec"]

EPSILON = float(np.finfo(float).eps)
# After a step with no more sweeps than this, a new Jacobian cannot repay a call to Python.
FEWEST_SWEEPS = 2


def request_of_solve_ivp(solver: OdeSolver) -> Mapping[str, Any]:
    """The variables of the `solve_ivp` that runs this solver, which tells it of no events."""
    frame = inspect.currentframe()
    while frame and frame.f_code is not inspect.unwrap(solve_ivp).__code__:
        frame = frame.f_back
    return frame.f_locals if frame and frame.f_locals.get("solver") is solver else {}


class Imader(OdeSolver):
    """Implicit ADER of variable order, with the arguments of SciPy's Radau.

    The state may be complex. Of a vector `rtol`, the smallest holds for all unknowns. `options`
    are decader's own, such as {"stages": 5}. As in SciPy, `nfev` leaves out finite differences:
    those for the Jacobian, and those in t that look for corners.
    """

    _name = "imader"

    def __init__(
        self,
        fun: Callable[[float, Any], ArrayLike],
        t0: float,
        y0: ArrayLike,
        t_bound: float,
        max_step: float = math.inf,
        rtol: ArrayLike = 1e-3,
        atol: ArrayLike = 1e-6,
        jac: Any = None,
        jac_sparsity: Any = None,
        vectorized: bool = False,
        first_step: float | None = None,
        *,
        options: Mapping[str, str | float] | None = None,
        **extraneous: object,
    ) -> None:
        warn_extraneous(extraneous)
        t0, t_bound = float(t0), float(t_bound)
        base: Any = super()
        base.__init__(fun, t0, y0, t_bound, vectorized, support_complex=True)
        if not max_step > 0:
            raise ValueError("`max_step` must be positive.")
        if first_step is not None and not 0 < first_step <= abs(t_bound - t0):
            raise ValueError("`first_step` must be positive, and within the bounds.")
        self.max_step = float(max_step)
        self._options = dict(options or {})
        self._dtype = self.y.dtype
        self._complex = self._dtype.kind == "c"
        # decader's time runs forward: it is sign * t.
        self._sign = float(self.direction)
        self._set_tolerances(np.asarray(rtol, dtype=float), np.asarray(atol, dtype=float))
        if self.n == 0 or t0 == t_bound:
            return
        self._start_time, self._start = self._sign * t0, self._real(self.y).copy()
        self._start_slope = self._evaluate(self._start_time, self._start.copy()).copy()
        self.nfev += 1
        self._pattern: Pattern | None = None
        self._jacobian = self._choose_jacobian(jac, jac_sparsity)
        self._differences = jac is None and self._jacobian is None
        self._events: list[Callable[[float, Any], float]] = []
        self._parts: list[tuple[float, Array]] = []  # the ends of those that are left of a step
        self._restart(first_step or self._choose_first_step())

    def _real(self, values: NDArray[Any]) -> Array:
        return np.ascontiguousarray(values).view(np.float64)

    def _set_tolerances(self, rtol: Array, atol: Array) -> None:
        if rtol.shape not in ((), (self.n,)) or atol.shape not in ((), (self.n,)):
            raise ValueError("`rtol` and `atol` must be numbers, or have the shape of `y0`.")
        if not np.all(atol >= 0):
            raise ValueError("`atol` must not be negative.")
        self.rtol, self.atol = float(rtol.min(initial=0.5)), atol
        if self.rtol < 100 * EPSILON:
            self.rtol = 100 * EPSILON
            message = f"At least one element of `rtol` is too small, and is set to {self.rtol}."
            warnings.warn(message, stacklevel=4)
        # decader's tolerances aim at the end state, and allow the steps before it more at high
        # order. Here every step is a result, so that allowance is taken back.
        factor = min(max((self.rtol / 1e-3) ** 0.25, 1 / 40), 1)
        self._rtol = max(factor * self.rtol, 100 * EPSILON)
        self._atol = factor * np.repeat(np.broadcast_to(atol, self.n), 1 + self._complex)

    def _rhs(self, time: float, y: Array) -> Array:
        if time == self._start_time and np.array_equal(y, self._start):
            return self._start_slope
        self.nfev += 1
        return self._evaluate(time, y)

    def _evaluate(self, time: float, y: Array) -> Array:
        f = self.fun_single(self._sign * time, y.view(self._dtype) if self._complex else y)
        if f.shape != (self.n,):
            f = np.broadcast_to(f, self.n)
        slope: Array = self._real(f) if self._complex else f
        return slope if self._sign > 0 else -slope

    def _choose_first_step(self) -> float:
        """A share of the time in which the state could change by its own size; 0 if unknown."""
        y, slope = self._start, self._start_slope
        scale = np.maximum(self._atol + self._rtol * np.abs(y), 1e-100)
        size, speed = np.max(np.abs(y) / scale), np.max(np.abs(slope) / scale)
        if not 0 < speed < math.inf:
            return 0
        return float(self._rtol**0.25 * min(size / speed, abs(self.t_bound - self.t)))

    def _choose_jacobian(self, jac: Any, sparsity: Any) -> Jacobian | None:
        def evaluate(time: float, y: Array) -> Any:
            self.njev += 1
            matrix = jac(self._sign * time, y.view(self._dtype))
            return self._sign * as_real(matrix, self.n, self._complex, "jac")

        if callable(jac):
            return Jacobian(evaluate(self._start_time, self._start.copy()), evaluate)
        if jac is not None:
            return Jacobian(self._sign * as_real(jac, self.n, self._complex, "jac"), None)
        if sparsity is not None:
            marks = sparse.csr_array(sparsity).astype(bool) * (1 + 1j if self._complex else 1)
            marks = as_real(marks, self.n, self._complex, "jac_sparsity")
            self._pattern = Pattern(marks.shape[0], Pattern.entries_of(marks)[0])
        elif self.vectorized and not self._complex:
            return Jacobian(None, self._difference_at_once)
        return None

    def _difference_at_once(self, time: float, y: Array) -> Array:
        """Forward differences, with all columns from one call of a vectorized function."""
        self.njev += 1
        f = self._evaluate(time, y.copy()).copy()
        scale = np.clip(self._atol + self._rtol * np.abs(y), 1e-100, 1 + np.abs(y))
        # The least increment, in tolerances, that keeps the rounding of f out of h J.
        least = 1000 * EPSILON * abs(time - self._sign * self.t) * np.max(np.abs(f) / scale)
        root = math.sqrt(EPSILON)
        moved = y + np.maximum(root * np.abs(y), min(max(least, root), 1) * scale)
        states = np.repeat(y[:, None], self.n, axis=1)
        np.fill_diagonal(states, moved)
        columns = self._sign * self.fun_vectorized(self._sign * time, states)
        return np.asarray((columns - f[:, None]) / (moved - y))

    def _restart(self, first_step: float) -> None:
        y = self._real(self.y)
        pattern = self._jacobian.pattern if self._jacobian else self._pattern
        starts, indices = pattern.csr() if pattern else (None, None)
        problem = Problem(
            self._rhs,
            y.size,
            jacobian=self._jacobian,
            pattern_starts=starts,
            pattern_indices=indices,
        )
        self._solver = Solver(
            problem, name=self._name, rtol=self._rtol, atol=self._atol, options=self._options
        )
        self._watch_events()
        self._counted = self._solver.stats
        self._solver.start(
            self._sign * self.t, y=y, stop=self._sign * self.t_bound, first_step=first_step
        )
        self._running = True  # a failure or an exception ends decader's integration
        self._count()

    def _watch_events(self) -> None:
        def values_at(time: float, y: Array) -> Array:
            t, state = self._sign * time, y.view(self._dtype)
            values = np.array([np.asarray(event(t, state)).item() for event in self._events])
            return np.where(np.isnan(values), 0.0, values.real)

        if self._events:
            self._solver.set_events(values_at, directions=[0] * len(self._events))

    def _heed_request(self) -> None:
        request = request_of_solve_ivp(self)
        self._events = list(request.get("events") or [])
        self._watch_events()
        times = request.get("t_eval")
        if (
            times is not None
            and len(times) > 1
            and not {"corners", "resolution"} & {*self._options}
        ):
            self._options["resolution"] = float(np.median(np.abs(np.diff(times))))
            self._solver.set_option("resolution", self._options["resolution"])

    def _take_step(self, start: float, limit: float) -> list[tuple[float, Array]]:
        """`solve_ivp` sees only the signs at a step's ends, so it is cut between any two roots."""
        last_roots: dict[int, float] = {}
        cuts = set()
        while True:
            step = self._solver.step(limit=limit)
            crossings = self._solver.event.crossings if self._solver.event else ()
            for index in np.flatnonzero(crossings).tolist():
                if index in last_roots:
                    cuts.add((last_roots[index] + step.t) / 2)
                last_roots[index] = step.t
            if start < step.t >= self._solver.time:  # a step may be too short to show in t
                inner = sorted(cut for cut in cuts if start < cut < step.t)
                return [*((cut, self._solver.interpolate(cut)) for cut in inner), (step.t, step.y)]

    def _count(self) -> None:
        """Adds the work since the last count. `_rhs` cannot tell which calls are differences."""
        before, self._counted = self._counted, self._solver.stats
        self.nfev -= self._counted.difference_calls - before.difference_calls
        self.nfev -= self._counted.search_calls - before.search_calls
        self.nlu += self._counted.factorizations - before.factorizations
        if self._differences:
            self.njev += self._counted.jacobians - before.jacobians

    def _step_impl(self) -> tuple[bool, str | None]:
        if self.t_old is None:
            self._heed_request()
        if not (self._parts and self._running):
            failure = self._find_parts()
            if failure:
                return False, failure
        time, y = self._parts.pop(0)
        self._y_old, self.t, self.y = self.y, self._sign * time, y.view(self._dtype)
        return True, None

    def _find_parts(self) -> str | None:
        if (self._jacobian and self._jacobian.widen()) or not self._running:
            self._restart(float(self.step_size or 0))
        start = self._sign * self.t
        limit = start + self.max_step
        if limit == start:
            if self.t_old is not None:
                return str(self.TOO_SMALL_STEP)
            limit = math.nextafter(start, math.inf)  # SciPy's solvers all take the first step
        sweeps, self._running = self._counted.sweeps, False
        try:
            self._parts = self._take_step(start, limit)
        except IntegrationFailed as failure:
            return str(failure) + ("" if self._sign > 0 else " (its t is the negated time)")
        finally:
            self._count()
        self._running = True
        if self._jacobian:
            self._jacobian.kept = self._counted.sweeps - sweeps <= FEWEST_SWEEPS
        return None

    def _dense_output_impl(self) -> DenseOutput:
        assert self.t_old is not None
        start, end = self._sign * self.t_old, self._sign * self.t
        first, last = self._real(self._y_old), self._real(self.y)
        scale = self._atol + self._rtol * np.maximum(np.abs(first), np.abs(last))

        def state_at(fraction: float) -> Array:
            time = min(start + fraction * (end - start), end)
            if self._running:
                return self._solver.interpolate(time)
            return self._solver.integrate(start, time, y=first)

        values = sample(state_at, first, last, scale)
        self._count()
        return StepPolynomial(self.t_old, self.t, values.view(self._dtype))


class Imdec(Imader):
    """Implicit deferred correction, with the same arguments."""

    _name = "imdec"
