"""Rates against Cantera's, and the Jacobian against differences, for the whole corpus."""

import cantera
import corpus
import numpy as np
import pytest
from binding import Reactor

MECHANISMS = list(corpus.mechanisms())
KINDS = ["constant-pressure", "constant-volume", "isothermal"]
MAX_COLUMNS = 200


@pytest.fixture(scope="module", params=MECHANISMS, ids=corpus.label)
def pair(request, build, oracle):
    reactor = Reactor(build / "lib" / ".libs" / "libdecader.so", *request.param)
    yield reactor, oracle(*request.param)
    reactor.close()


def random_state(seed, count):
    """One cold state, one warm and one hot, from 0.01 to 100 bar, with traces down to 1e-8."""
    random = np.random.default_rng(seed)
    temperature = random.uniform(*[(300, 500), (700, 1300), (1500, 2800)][seed])
    fractions = 10 ** random.uniform(-4 * seed - 1, 0, count)
    return temperature, 10 ** random.uniform(3, 7), fractions / fractions.sum()


def rates_of(gas):
    """The net and the gross production of each species."""
    if gas.n_reactions == 0:
        return np.zeros((2, gas.n_species))
    return gas.net_production_rates, abs(gas.creation_rates) + abs(gas.destruction_rates)


def test_the_corpus_is_there():
    assert len(MECHANISMS) > 50


@pytest.mark.parametrize("seed", range(3))
def test_production_matches_cantera(pair, seed):
    reactor, gas = pair
    assert reactor.names == gas.species_names
    gas.TPY = state = random_state(seed, gas.n_species)
    found = reactor.production(reactor.start(KINDS[seed], *state))
    net, gross = rates_of(gas)
    assert np.all(abs(found - net) <= 1e-9 * gross)


@pytest.mark.parametrize("seed", range(2))
def test_warming_matches_cantera(pair, seed):
    reactor, gas = pair
    gas.TPY = state = random_state(seed + 1, gas.n_species)
    found = reactor.rhs(reactor.start(KINDS[seed], *state))[-2]
    rigid = KINDS[seed] == "constant-volume"
    energies = gas.partial_molar_enthalpies - rigid * cantera.gas_constant * gas.T
    energies /= gas.density * (gas.cv if rigid else gas.cp)
    net, gross = rates_of(gas)
    assert abs(found + energies @ net) <= 1e-9 * abs(energies) @ gross


@pytest.mark.parametrize("seed", range(3))
def test_the_jacobian_matches_differences(pair, seed):
    reactor, gas = pair
    gas.TPY = state = random_state(seed, gas.n_species)
    y = reactor.start(KINDS[2 - seed], *state)
    rows, columns, values = reactor.jacobian(y)
    values *= y[columns]
    moles = 1e-9 * np.bincount(rows, abs(values))[:-2] / gas.molecular_weights
    heat = (abs(gas.partial_molar_enthalpies) + cantera.gas_constant * gas.T) @ moles / gas.cv
    rounding = np.array([*moles * gas.molecular_weights, heat, moles.sum()])
    species = np.random.default_rng(seed).permutation(len(y) - 2)[:MAX_COLUMNS]
    for column in [*species, len(y) - 2, len(y) - 1]:
        step = np.zeros(len(y))
        change = 1e-4 if column < len(y) - 2 else 5e-6
        step[column] = change * y[column]
        wanted = (reactor.rhs(y + step) - reactor.rhs(y - step)) / (2 * change)
        found = np.zeros(len(y))
        found[rows[columns == column]] = values[columns == column]
        assert np.all(abs(found - wanted) <= 1e-6 * abs(wanted) + rounding), column
