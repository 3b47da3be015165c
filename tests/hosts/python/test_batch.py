import multiprocessing
import tracemalloc

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import decader
from decader import Solver

LAYOUTS = {
    "rows": lambda cells: np.zeros((cells, 4)),
    "columns": lambda cells: np.zeros((4, cells)).T,
    "reversed slice": lambda cells: np.zeros((2 * cells, 9))[::-2, 7::-2],
    "record field": lambda cells: np.zeros(cells, [("tag", "i8"), ("y", "f8", 4)])["y"],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_cell_has_its_own_conditions_in_any_layout(chain, layout):
    cells = 1700
    k, m, end = np.random.default_rng(1).uniform(1, 2, (3, cells))
    state, hints = LAYOUTS[layout](cells), np.zeros(cells)
    state[:, 0] = 1
    chain.select_parameters(["M"])
    rates = np.array([k, np.full(cells, 1e6)]).T
    solver = Solver(chain, atol=1e-16, options={"threads": 2})
    solver.batch(0, end, state, step_hint=hints, rate_constants=rates, parameters=m[:, None])
    assert_allclose(state[:, 0], np.exp(-k * end), rtol=1e-5)
    assert_allclose(state[:, 2], state[:, 0] * k / (1e6 * m - k), rtol=1e-5)
    assert np.all(hints > 0)


def test_no_array_is_copied(chain):
    state, rates = np.ones((4, 50_000)).T, np.ones((2, 100_000)).T[::2]
    solver = Solver(chain, rtol=0.1)
    tracemalloc.start()
    solver.batch(0, 1e-9, state, rate_constants=rates)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < rates.nbytes / 2 and np.all(state[:, 0] < 1)


def test_failed_cells_keep_their_input_and_the_rest_are_done(chain):
    state, rates = np.ones((1500, 4)), np.ones((1500, 2))
    rates[[3, 1400], 0] = np.nan
    with pytest.raises(decader.CellsFailed, match="2 of 1500") as caught:
        Solver(chain, options={"threads": 2}).batch(0, 1, state, rate_constants=rates)
    assert [failure.cell for failure in caught.value.failures] == [3, 1400]
    assert all(failure.status and failure.message for failure in caught.value.failures)
    assert_array_equal(state[[3, 1400]], 1)
    assert_allclose(np.delete(state[:, 0], [3, 1400]), np.exp(-1), rtol=1e-5)


def test_a_failed_cell_tells_of_its_last_good_state():
    with pytest.raises(decader.CellsFailed) as caught:
        solver = Solver(decader.Problem(lambda t, y: [0, y[1] ** 2], 2))
        solver.batch(0, [2, 2, -1], np.array([[1.0, 0], [3, 1], [1, 0]]))
    blown_up, refused = caught.value.failures
    assert (blown_up.cell, blown_up.culprits[0], blown_up.y[0]) == (1, 1, 3)
    assert blown_up.t == pytest.approx(1, abs=1e-4) and blown_up.y[1] > 1e6
    assert (refused.cell, refused.status, refused.y) == (2, decader.Status.BAD_INPUT, None)


def test_a_gas_returns_its_temperature_and_pressure(isomers):
    solver = Solver(decader.Reactor(isomers, type="constant-volume"))
    state, start = np.tile([1.0, 0], (2, 1)), np.array([500.0, 900])
    temperature, pressure = start.copy(), np.full(2, 1e5)
    solver.batch(0, 1, state, temperature=temperature, pressure=pressure)
    assert_allclose(temperature, start + 1e7 / (4e4 - 8314.4626) * (1 - np.exp(-2)), rtol=1e-5)
    assert_allclose(pressure, 1e5 * temperature / start, rtol=1e-5)
    with pytest.raises(decader.BadInput, match="temperature is updated in place"):
        solver.batch(0, 1, state, temperature=500)


def test_threads_work_on_both_sides_of_a_fork(chain):
    def run():
        state = np.ones((256, 4))
        solver.batch(0, 1, state)
        assert_allclose(state[:, 0], np.exp(-1), rtol=1e-5)

    solver = Solver(chain, options={"threads": 2})
    run()
    child = multiprocessing.get_context("fork").Process(target=run, daemon=True)
    child.start()
    child.join(60)
    assert child.exitcode == 0
    run()


def test_a_python_problem_goes_cell_by_cell():
    state = np.arange(6.0).reshape(3, 2)
    solver = Solver(decader.Problem(lambda t, y: -y, 2))
    solver.batch(0, 1, state[:0])
    solver.batch(0, 1, state)
    assert_allclose(state.ravel(), np.arange(6) / np.e, rtol=1e-5)


@pytest.mark.parametrize(
    "arguments",
    [
        {"state": None},
        {"state": [[1.0, 0, 0, 0]]},
        {"state": np.ones(4)},
        {"state": np.ones((2, 3))},
        {"state": np.ones((2, 4), np.float32)},
        {"state": np.broadcast_to(np.ones(4), (2, 4))},
        {"state": np.zeros(2, [("tag", "i1"), ("y", "f8", 4)])["y"]},
        {"step_hint": np.zeros(3)},
        {"rate_constants": np.ones((2, 3))},
        {"parameters": np.ones((2, 1))},
    ],
)
def test_an_unfit_array_is_refused(chain, arguments):
    with pytest.raises(decader.BadInput):
        Solver(chain).batch(0, 1, **({"state": np.ones((2, 4))} | arguments))


def test_the_default_tolerances_are_the_command_lines():
    solver = Solver(decader.Reactor(decader.Mechanism("e5")))
    state = solver.problem.start_state[None, :].copy()
    solver.batch(0, 1e13, state)
    assert_allclose([solver.integrate(0, 1e13)[1], state[0, 1]], 8.86765551764212e-23, rtol=1e-3)
    solver = Solver(decader.Reactor(decader.Mechanism("hydrogen")), rtol=1e-3)
    assert_allclose(solver.tolerances()[1], 1e-28)
