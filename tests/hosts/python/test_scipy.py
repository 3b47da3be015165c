import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import linalg, sparse
from scipy.integrate import solve_ivp

from decader.scipy import Imader, Imdec


@pytest.mark.parametrize("method", [Imader, Imdec])
@pytest.mark.parametrize("rtol", [1e-3, 1e-6, 1e-10])
@pytest.mark.parametrize("sign", [1, -1])
def test_dense_output_of_a_stiff_problem_meets_the_tolerance(method, rtol, sign):
    def prothero_robinson(t, y):
        return -sign * 1e5 * (y - 2 - np.sin(t)) + np.cos(t)

    times = np.linspace(0, sign * 10, 400)
    result = solve_ivp(
        prothero_robinson, times[[0, -1]], [2], method, dense_output=True, rtol=rtol, atol=1e-14
    )
    assert_allclose(result.sol(times)[0], 2 + np.sin(times), rtol=5 * rtol)


@pytest.mark.parametrize("form", ["none", "vectorized", "sparsity", "dense", "sparse", "callable"])
@pytest.mark.parametrize("factor", [1, 1 + 0.5j])
def test_each_form_of_jacobian_solves_a_stiff_system_in_few_steps(form, factor):
    n = 20
    matrix = factor * sparse.diags_array([1e4, -3e4, 2e4], offsets=[-1, 0, 1], shape=(n, n))
    options = {
        "none": {},
        "vectorized": {"vectorized": True},
        "sparsity": {"jac_sparsity": matrix.toarray() != 0},
        "dense": {"jac": matrix.toarray()},
        "sparse": {"jac": matrix},
        "callable": {"jac": lambda t, y: matrix},
    }[form]
    start = factor * np.ones(n)
    result = solve_ivp(
        lambda t, y: matrix @ y + 1, [0, 10], start, Imader, rtol=1e-6, atol=1e-12, **options
    )
    assert_allclose(result.y[:, -1], linalg.solve(matrix.toarray(), -np.ones(n)), rtol=1e-5)
    assert len(result.t) < 100 and (result.njev == 0) == (form in ("dense", "sparse"))


def test_a_sparse_jacobian_may_gain_entries():
    """Eight copies of Robertson's problem, whose stiff entries are zero at the start."""

    def robertson(t, y):
        a, b, c = y.reshape(3, -1)
        first, last = -0.04 * a + 1e4 * b * c, 3e7 * b * b
        return np.concatenate([first, -first - last, last])

    def jacobian(t, y):
        _, b, c = y[::8]
        first, last = np.array([-0.04, 1e4 * c, 1e4 * b]), np.array([0, 6e7 * b, 0])
        return sparse.csc_array(np.kron([first, -first - last, last], np.eye(8)))

    atol = np.repeat([1e-8, 1e-14, 1e-8], 8)
    start = np.repeat([1.0, 0, 0], 8)
    result = solve_ivp(robertson, [0, 40], start, Imader, jac=jacobian, rtol=1e-6, atol=atol)
    assert_allclose(result.y[::8, -1], [0.7158271, 9.185535e-6, 0.2841637], rtol=1e-5)
    assert len(result.t) < 100


def test_the_counts_are_those_of_the_calls():
    calls = {"fun": 0, "jac": 0}

    def counted(name, value):
        calls[name] += 1
        return value

    result = solve_ivp(
        lambda t, y: counted("fun", -(y**3)),
        [0, 100],
        [1],
        Imader,
        jac=lambda t, y: counted("jac", [-3 * y**2]),
        t_eval=[1, 50],
        options={"corners": "announced"},
    )
    assert (result.nfev, result.njev) == (calls["fun"], calls["jac"]) and result.nlu > 0


def test_a_blow_up_is_a_failure_with_a_cause():
    result = solve_ivp(lambda t, y: y**2, [0, 2], [1], Imader)
    assert result.status == -1 and "blowing up" in result.message
    assert result.t[-1] == pytest.approx(1, abs=1e-2)


def test_a_late_start_resolves_what_t_cannot():
    result = solve_ivp(
        lambda t, y: [-1e12 * y[0], 1e12 * y[0] - y[1]], [1e9, 1e9 + 1], [1, 0], Imader, rtol=1e-8
    )
    assert np.all(np.diff(result.t) > 0)
    assert_allclose(result.y[1, -1], np.exp(-1), rtol=1e-5)


def test_an_exception_reaches_the_caller_of_solve_ivp():
    with pytest.raises(ZeroDivisionError):
        solve_ivp(lambda t, y: [1 / (t < 1)], [0, 2], [1], Imader)


def test_stepping_goes_on_after_an_exception():
    interruptions = []

    def decay(t, y):
        if interruptions:
            raise interruptions.pop()
        return -y

    solver = Imader(decay, 0, [1], 9, rtol=1e-6, atol=1e-12)
    solver.step()
    interruptions.append(KeyboardInterrupt)
    with pytest.raises(KeyboardInterrupt):
        solver.step()
    assert_allclose(solver.dense_output()(solver.t / 2), np.exp(-solver.t / 2), rtol=1e-5)
    while solver.status == "running":
        assert solver.step() is None
    assert_allclose(solver.y, np.exp(-9), rtol=1e-5)


def test_after_a_failure_dense_output_covers_the_last_successful_step():
    solver = Imader(lambda t, y: [np.nan if t > 0.5 else 1], 0, [1], 2)
    while solver.status == "running":
        message = solver.step()
    assert solver.status == "failed" and "not finite" in message
    assert_allclose(solver.dense_output()([solver.t_old, solver.t]), [[1.5, 1.5]])


def test_nfev_has_the_calls_of_the_method_fun_and_not_the_differences():
    calls = []
    options = {"corners": "announced"}
    solver = Imader(lambda t, y: calls.append(t) or -y, 0, np.ones(50), 1, options=options)
    for _ in range(100):
        solver.fun(0, solver.y)
    solver.step()
    assert solver.njev == 1 and len(calls) - solver.nfev in (50, 51)


@pytest.mark.parametrize("sign", [1, -1])
def test_first_step_is_taken_and_an_endless_span_ends_at_an_event(sign):
    def half(t, y):
        return y[0] - 0.5

    half.terminal = True
    span = (0, sign * np.inf)
    result = solve_ivp(lambda t, y: -sign * y, span, [1], Imader, first_step=0.01, events=half)
    assert_allclose(result.t[[1, -1]], [sign * 0.01, sign * np.log(2)], rtol=1e-3)


@pytest.mark.parametrize("options", [{"max_step": np.float32(0.25)}, {"first_step": 1e-320}])
def test_steps_of_any_type_and_size_may_be_asked_for(options):
    result = solve_ivp(lambda t, y: -y, [1e8, 1e8 + 1], [1], Imader, **options)
    assert_allclose(result.y[0, -1], np.exp(-1), rtol=1e-3)


def test_max_step_may_leave_a_sliver_before_the_bound():
    for span in np.random.default_rng(0).normal(size=(40, 2)):
        result = solve_ivp(
            lambda t, y: -y, span, [1], Imader, max_step=np.ptp(span) / 7, dense_output=True
        )
        assert result.success and result.t[-1] == span[1]
        assert_allclose(result.sol(span[1]), np.exp(span[0] - span[1]), rtol=1e-3)


def test_wrong_arguments_raise_or_warn():
    for options in {"jac": np.eye(2)}, {"atol": [1, 1]}, {"options": {"stages": 99}}:
        with pytest.raises(ValueError):
            solve_ivp(lambda t, y: -y, [0, 1], [1], Imader, **options)
    with pytest.warns(UserWarning, match="no effect for a chosen solver: `lband`"):
        solve_ivp(lambda t, y: -y, [0, 1], [1], Imader, lband=1)


@pytest.mark.parametrize("method", [Imader, Imdec])
@pytest.mark.parametrize("sign", [1, -1])
def test_finds_the_roots_inside_long_steps(method, sign):
    def sine(t, y, rate):
        return np.sin(t + 0.5)

    def switch(t, y, rate):
        return 1 if np.sin(0.2 * np.pi * abs(t)) > 0.9 else -1

    result = solve_ivp(
        lambda t, y, rate: -rate * y,
        (0, sign * 99),
        [1],
        method,
        events=[sine, switch],
        args=(sign * 0.1,),
        rtol=1e-6,
        atol=1e-12,
    )
    assert [len(times) for times in result.t_events] == [31 + (sign < 0), 20]
    assert_allclose(np.sin(result.t_events[0] + 0.5), 0, atol=1e-9)
    assert_allclose(result.y[0], np.exp(-0.1 * np.abs(result.t)), rtol=1e-5)


@pytest.mark.parametrize("method", [Imader, Imdec])
def test_finds_doses_as_long_as_the_time_between_outputs(method):
    def doses(t, y):
        return [2.0 if t % 24 > 22.5 else 0.0]

    result = solve_ivp(doses, (0, 241), [1], method, t_eval=np.arange(242), rtol=1e-6)
    assert_allclose(result.y[0, -1], 31, rtol=1e-5)
