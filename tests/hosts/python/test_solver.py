import copy
import gc
import math
import signal
import threading
import time
import weakref

import numpy as np
import pytest
from numpy.testing import assert_allclose

import decader
from decader import BadInput, Problem, Solver

# Robertson's problem at t = 1e11, from the Test Set for IVP Solvers.
ROBERTSON = [0.2083340149701255e-7, 0.8333360770334713e-13, 0.9999999791665050]


def decay(t, y):
    return -y


@pytest.mark.parametrize("name", ["imader", "imdec"])
def test_the_built_in_solvers_give_the_published_state(robertson, name):
    solver = Solver(robertson, name=name, rtol=1e-8, atol=1e-22)
    assert_allclose(solver.integrate(0, 1e11), ROBERTSON, rtol=1e-6)
    assert solver.stats.steps > 0 and solver.step_hint > 0


def test_a_mechanism_describes_itself(chain, isomers):
    mechanism = chain.mechanism
    assert mechanism.species_names == ("A", "IDLE", "B", "C")
    assert mechanism.species_index("B") == 2 and mechanism.fixed_names == ("M",)
    assert mechanism.reactions[1].label == "quench"
    assert mechanism.reactions[1].place.endswith("model.eqn:9")
    assert mechanism.setting("TEND") is None and not mechanism.is_gas
    assert_allclose(isomers.molar_masses, 39.95, rtol=1e-3)
    assert "robertson" in decader.Mechanism.shipped()


def test_a_faulty_file_raises_with_its_line(tmp_path):
    file = tmp_path / "faulty.eqn"
    file.write_text("#DEFVAR A = IGNORE;\n#EQUATIONS\nA = PROD : K1;\n")
    with pytest.raises(BadInput, match="faulty.eqn:3"):
        decader.Mechanism(file)
    reactor = decader.Reactor(decader.Mechanism(file, definitions="K1=3"), species={"A": 2})
    assert_allclose(reactor.production(0, reactor.start_state), [-6])
    assert_allclose(reactor.rate_constants(0, [1]), [3])
    assert_allclose(reactor.shares(0, [1], [2]), [-6])


def test_a_solver_follows_its_reactor_and_keeps_its_tolerances(chain):
    solver = Solver(chain, rtol=1e-7, atol=[1e-30, 1, 1e-30, 1])
    for k in 1, 40:
        chain.set_multiplier(0, k)
        assert_allclose(solver.integrate(0, 1)[0], math.exp(-k), rtol=1e-5)
    solver.start(0)
    chain.set_species("A", 2)
    with pytest.raises(BadInput, match="no integration is in progress"):
        solver.advance(1)


def test_solve_gives_a_row_for_each_time_up_to_an_event(isomers):
    reactor = decader.Reactor(isomers, temperature=500, pressure=1e5, composition={"A": 1})
    solver = Solver(reactor, rtol=1e-8)
    times = np.linspace(0, 1, 11)
    assert_allclose(solver.solve(times).y[:, 0], np.exp(-2 * times), rtol=1e-6)
    assert solver.event is None
    solver.set_events(lambda t, y: [t - 9, reactor.temperature(y) - 625], directions=[0, 1])
    solution = solver.solve(times)
    assert solver.event.crossings == (0, 1)
    assert_allclose(solution.t, [0, 0.1, 0.2, 0.3, math.log(2) / 2], rtol=1e-6)
    assert_allclose(solution.y[-1, 0], 0.5)


def test_steps_end_on_breakpoints():
    solver = Solver(Problem(lambda t, y: float(t > 1), 1))
    solver.set_breakpoints([1])
    solver.start(0, y=[0], stop=3)
    ends = [0]
    while ends[-1] < 3:
        ends.append(solver.step().t)
    assert 1 in ends
    assert_allclose(solver.interpolate(3), [2], rtol=1e-12)


def test_a_sparse_jacobian_takes_the_place_of_differences():
    problem = Problem(
        lambda t, y: [-y[0], y[0] - 1e6 * y[1]],
        2,
        jacobian=lambda t, y: [-1, 1, -1e6],
        pattern_starts=[0, 1, 3],
        pattern_indices=[0, 0, 1],
        nonnegative=True,
    )
    solver = Solver(problem, atol=1e-16)
    assert_allclose(solver.integrate(0, 1, y=[1, 0]) * math.e, [1, 1 / (1e6 - 1)], rtol=1e-5)
    assert solver.stats.difference_calls == 0 and solver.stats.steps < 100


def test_a_failure_carries_the_last_good_state():
    with pytest.raises(decader.IntegrationFailed) as caught:
        Solver(Problem(lambda t, y: [0, y[1] ** 2], 2)).integrate(0, 2, y=[1, 1])
    failure = caught.value
    assert failure.status == decader.Status.STEP_TOO_SMALL and failure.culprits[0] == 1
    assert failure.t == pytest.approx(1, abs=1e-4) and failure.y[1] > 1e6


@pytest.mark.parametrize("kind", [ZeroDivisionError, KeyboardInterrupt])
@pytest.mark.parametrize("place", ["rhs", "jacobian", "events", "batch"])
def test_an_exception_in_a_callback_reaches_the_caller(place, kind):
    thrown = []

    def fail_once(t, y):
        if not thrown:
            thrown.append(kind())
            raise thrown[0]
        return -y

    rhs = fail_once if place in ("rhs", "batch") else decay
    solver = Solver(Problem(rhs, 1, jacobian=fail_once if place == "jacobian" else None))
    solver.set_events(fail_once if place == "events" else None)
    with pytest.raises(kind) as caught:
        solver.batch(0, 1, np.ones((3, 1))) if place == "batch" else solver.integrate(0, 1, y=[1])
    assert caught.value is thrown[0] and caught.traceback[-1].name == "fail_once"
    assert_allclose(solver.integrate(0, 1, y=[1]), [1 / math.e], rtol=1e-5)


@pytest.mark.parametrize("batch", [False, True])
def test_ctrl_c_ends_native_work_that_would_take_hours(robertson, batch):
    solver = Solver(robertson, options={"max_step": 1e-3, "max_steps": 1e15})
    state = np.tile([1.0, 0, 0], (2_000_000 if batch else 0, 1))
    # A shell starts background jobs with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.05, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        solver.batch(0, 1, state) if batch else solver.integrate(0, 1e11)
    assert not batch or state[-1, 0] == 1


def test_other_threads_run_during_a_batch_but_cannot_use_its_reactor(robertson):
    solver = Solver(robertson, options={"max_step": 1e-4})
    worker = threading.Thread(target=solver.batch, args=(0, 1, np.tile([1.0, 0, 0], (64, 1))))
    refusals = 0
    worker.start()
    while worker.is_alive():
        time.sleep(1e-4)
        try:
            robertson.set_temperature(300)
        except RuntimeError:
            refusals += 1
    assert refusals > 10


def test_a_callback_cannot_use_its_own_solver():
    solver = Solver(Problem(lambda t, y: solver.set_option("stages", 3), 1))
    with pytest.raises(RuntimeError, match="in use"):
        solver.integrate(0, 1, y=[1])


def test_a_solver_keeps_what_it_needs_and_is_freed_with_it():
    solver = Solver(decader.Reactor(decader.Mechanism("robertson")), atol=1e-22)
    solver.set_events(lambda t, y, cycle=solver: 1)
    gc.collect()
    assert_allclose(solver.integrate(0, 1e11), ROBERTSON, rtol=1e-4)
    mechanism = weakref.ref(solver.problem.mechanism._handle)
    del solver
    gc.collect()
    assert mechanism() is None


@pytest.mark.parametrize(
    "misuse",
    [
        lambda reactor: Solver(reactor, name="nonesuch"),
        lambda reactor: Solver(reactor, options={"nonesuch": 1}),
        lambda reactor: Solver(reactor, rtol=-1),
        lambda reactor: Solver(reactor, atol=[1, 1]),
        lambda reactor: Solver(reactor, atol=[1, 1, -1]),
        lambda reactor: Solver(reactor).integrate(0, 1, y=[1, 0]),
        lambda reactor: Solver(reactor).integrate(0, 1, y=[1j, 0, 0]),
        lambda reactor: Solver(reactor).integrate(1, 0),
        lambda reactor: Solver(reactor).advance(1),
        lambda reactor: Solver(reactor).solve([1, 0]),
        lambda reactor: Solver(reactor).set_events(decay, directions=[2]),
        lambda reactor: Solver(Problem(decay, 0)),
        lambda reactor: Solver(Problem(decay, 1)).integrate(0, 1),
        lambda reactor: Solver(Problem(lambda t, y: [1, 2], 1)).integrate(0, 1, y=[1]),
        lambda reactor: Solver(Problem(lambda t, y: None, 1)).integrate(0, 1, y=[1]),
        lambda reactor: Solver(Problem(decay, 1, pattern_starts=[0, 1], pattern_indices=[7])),
        lambda reactor: Problem(decay, 2, pattern_starts=[0, 1, 9], pattern_indices=[0]),
        lambda reactor: Problem(decay, 1, pattern_starts=[0, 1]),
        lambda reactor: Problem(decay, 1, pattern_starts=[0, 1], pattern_indices=[0.5]),
        lambda reactor: Problem(decay, -1, nonnegative=True),
        lambda reactor: reactor.set_species("y1\0", 1),
        lambda reactor: reactor.set_multiplier(3, 1),
        lambda reactor: reactor.set_rate_constants([1]),
        lambda reactor: reactor.mechanism.species_index("nonesuch"),
    ],
)
def test_misuse_raises(robertson, misuse):
    with pytest.raises(BadInput):
        misuse(robertson)


def test_objects_cannot_be_copied(robertson):
    for item in robertson, robertson.mechanism, Solver(robertson):
        with pytest.raises(TypeError):
            copy.copy(item)


def test_sensitivities_of_the_state_and_an_event_have_their_closed_form(chain):
    solver = Solver(chain, rtol=1e-8, atol=1e-16)
    assert math.isnan(solver.sensitivities(0, 2, unknowns=[0]).event_time)
    solver.set_events(lambda t, y: y[0] - 0.5)
    found = solver.sensitivities(0, 2, unknowns=["A", "B"])
    assert_allclose(found.state / found.y[[0, 2], None], [[-2, 0], [-1, -1]], atol=1e-5)
    assert_allclose([found.event_time, *found.event], np.log([2, 0.5, 1]), atol=1e-5)
    assert solver.sensitivities(0, 2, unknowns="IDLE").state.shape == (1, 2)
    assert_allclose(solver.integrate(0, 2)[0], 0.5)


def test_a_stirred_gas_settles_where_its_budget_closes(isomers):
    reactor = decader.Reactor(isomers, type="stirred", residence_time=2)
    y = Solver(reactor, rtol=1e-8).steady_state(2)
    assert_allclose(y[:3], [0.2, 0.8, 1200])
    assert reactor.source_names == ("inflow", "outflow")
    assert_allclose(reactor.budget(0, y, "A"), [-0.4, 0.5, -0.1])
    made = isomers.stoichiometry("B") * reactor.reaction_rates(0, y)
    assert_allclose(made, reactor.production(0, y)[1])
    assert_allclose(reactor.fill_held(0, y), y)


def test_a_gas_follows_a_history(isomers):
    reactor = decader.Reactor(isomers, composition="B:1")
    reactor.set_history("pressure", [0, 1], [1e5, 1e6])
    y = Solver(reactor, rtol=1e-9).integrate(0, 1)
    assert_allclose(reactor.temperature(y), 1000 * 10 ** (8314.46261815324 / 4e4))
    assert_allclose(reactor.pressure(y, t=1), 1e6)
    with pytest.raises(BadInput, match="a dilution applies only"):
        decader.Mechanism("hydrogen", dilution=1e-5)
