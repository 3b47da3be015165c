"""Robertson's problem to t = 1e11: SciPy's Radau against decader's two routes, at equal digits.

Each route gets the loosest rtol, in steps of 10^(1/4), from which on it has the digits in every
component. The time is the best of several runs.
"""

import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp

import decader
from decader.scipy import Imader

Array = NDArray[np.float64]
Route = Callable[[float], Array]

END = 1e11
# From the Test Set for IVP Solvers (Mazzia and Magherini).
EXACT = np.array([0.2083340149701255e-7, 0.8333360770334713e-13, 0.9999999791665050])
ATOL_PER_RTOL = 1e-14
REACTOR = decader.Reactor(decader.Mechanism("robertson"))


def rhs(t: float, y: Array) -> list[float]:
    a, b, c = y.tolist()
    first, last = -0.04 * a + 1e4 * b * c, 3e7 * b * b
    return [first, -first - last, last]


def jacobian(t: float, y: Array) -> list[list[float]]:
    _, b, c = y.tolist()
    return [[-0.04, 1e4 * c, 1e4 * b], [0.04, -1e4 * c - 6e7 * b, -1e4 * b], [0, 6e7 * b, 0]]


def through_scipy(method: Any, rtol: float) -> Array:
    options: dict[str, Any] = {"jac": jacobian, "rtol": rtol, "atol": ATOL_PER_RTOL * rtol}
    return np.asarray(solve_ivp(rhs, (0, END), [1.0, 0, 0], method, **options).y[:, -1], float)


def native(solver: decader.Solver | None, rtol: float) -> Array:
    solver = solver or decader.Solver(REACTOR)
    solver.set_tolerances(rtol, ATOL_PER_RTOL * rtol)
    return solver.integrate(0, END)


def loosest_rtol(route: Route, digits: int) -> float:
    """Two in a row must do, so that luck does not count."""
    rtol, run = 0.1, 0
    while run < 2:
        rtol /= 10**0.25
        run = run + 1 if np.max(np.abs(route(rtol) / EXACT - 1)) < 10.0**-digits else 0
    return float(rtol * 10**0.25)


def seconds(route: Route, rtol: float) -> float:
    times: list[float] = []
    while len(times) < 3 or sum(times) < 0.1:
        started = time.perf_counter()
        route(rtol)
        times.append(time.perf_counter() - started)
    return min(times)


def main() -> None:
    routes: dict[str, Route] = {
        "Radau": partial(through_scipy, "Radau"),
        "solve_ivp with Imader": partial(through_scipy, Imader),
        "native, new solver": partial(native, None),
        "native, solver kept": partial(native, decader.Solver(REACTOR)),
    }
    print(f"{'digits':>6}  {'route':22}{'rtol':>9}{'ms':>10}{'gain':>8}")
    for digits in 4, 6, 8:
        times: list[float] = []
        for name, route in routes.items():
            rtol = loosest_rtol(route, digits)
            times.append(seconds(route, rtol))
            gain = times[0] / times[-1]
            print(f"{digits:6}  {name:22}{rtol:9.1e}{1e3 * times[-1]:10.3f}{gain:8.1f}")


if __name__ == "__main__":
    main()
