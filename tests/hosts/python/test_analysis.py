import numpy as np
from numpy.testing import assert_allclose

import decader


def test_robertson_has_the_time_scale_of_its_fast_species():
    solver = decader.Solver(decader.Reactor(decader.Mechanism("robertson")))
    analysis = decader.Analysis(solver)
    y = solver.integrate(0, 40)
    scales = analysis.time_scales(40, 40, y=y)
    assert_allclose(scales.loss_rates[1], 1e4 * y[2] + 6e7 * y[1], rtol=1e-12)
    assert_allclose(scales.fastest, 1 / scales.loss_rates[1], rtol=1e-3)
    report = analysis.run(0, 40)
    assert_allclose([report.unknown_shares.sum(), report.reaction_shares.sum()], 1)
    assert np.argmax(report.unknown_shares) == np.argmin(report.suggested_atol) == 1
    assert report.drifts.shape == (1,) and report.drifts[0] < 1e-13


def test_the_ignition_delay_is_canteras():
    reactor = decader.Reactor(decader.Mechanism("hydrogen"))
    reactor.set_composition("H2:2,O2:1,N2:3.76")
    solver = decader.Solver(reactor)
    solver.watch_ignition("rise:400")
    solver.integrate(0, 1e-4)
    assert np.isnan(solver.ignition_delay)
    solver.integrate(0, 1e-3)
    assert_allclose(solver.ignition_delay, 0.22169e-3, rtol=1e-4)


def test_a_batch_finds_its_own_end_time():
    reactor = decader.Reactor(decader.Mechanism("hydrogen"))
    reactor.set_equivalence_ratio(1, "H2:1")
    assert_allclose(reactor.mole_fractions(reactor.start_state).max(), 3.76 / 6.76)
    solver = decader.Solver(reactor)
    solver.watch_ignition("rise:400")
    state, delays = np.tile(reactor.start_state[:-2], (2, 1)), np.zeros(2)
    solver.batch(0, np.inf, state, temperature=np.array([1000.0, 300.0]), ignition_delay=delays)
    assert_allclose(delays, [0.22169e-3, np.nan], rtol=1e-4)
