import cantera
import numpy as np
import pytest
from numpy.testing import assert_allclose

import decader
import decader.cantera

PEERS = {
    "constant-pressure": cantera.IdealGasConstPressureReactor,
    "constant-volume": cantera.IdealGasReactor,
}


@pytest.fixture
def gas():
    gas = cantera.Solution("h2o2.yaml")
    gas.TPX = 1100, 2e5, "H2:2,O2:1,AR:5"
    return gas


def by_cantera(gas, type, state, interval):
    gas.TPY = state
    reactor = PEERS[type](gas, clone=False)
    network = cantera.ReactorNet([reactor])
    network.rtol, network.atol = 1e-11, 1e-20
    network.advance(interval)
    return gas.TPY


@pytest.mark.parametrize("type", PEERS)
def test_a_solution_array_advances_as_in_cantera(gas, type):
    gas.set_multiplier(0.5, 10)
    solver = decader.Solver(decader.cantera.reactor(gas, type=type), rtol=1e-9, atol=1e-18)
    states = cantera.SolutionArray(gas, (2, 3))
    states.TP = np.linspace(1000, 1500, 3), [[1e5], [3e5]]
    before = states.TPY
    decader.cantera.advance(states, 1e-4, solver)
    after = states.TPY
    for i in np.ndindex(2, 3):
        expected = by_cantera(gas, type, [part[i] for part in before], 1e-4)
        for part, value in zip(after, expected, strict=True):
            assert_allclose(part[i], value, rtol=1e-5, atol=1e-12)
    assert after[0].max() > 2000


def test_states_that_fail_stay_and_the_others_advance(gas):
    solver = decader.Solver(decader.cantera.reactor(gas))
    states = cantera.SolutionArray(gas, 2)
    with pytest.raises(decader.CellsFailed):
        decader.cantera.advance(states, [-1, 1e-2], solver)
    assert states.T[0] == pytest.approx(1100) and states.T[1] > 2000


def test_other_species_are_refused(gas, robertson):
    with pytest.raises(decader.BadInput):
        decader.cantera.advance(cantera.SolutionArray(gas, 2), 1, decader.Solver(robertson))
