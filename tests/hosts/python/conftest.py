from pathlib import Path

import pytest

import decader

HOSTS = Path(__file__).parent.parent


@pytest.fixture
def robertson():
    return decader.Reactor(decader.Mechanism("robertson"))


@pytest.fixture
def chain():
    """A -> B at the first rate constant, and B -> C at the second times M. IDLE takes no part."""
    mechanism = decader.Mechanism(HOSTS / "kpp/model.eqn", host_rates=True)
    reactor = decader.Reactor(mechanism, species={"A": 1, "M": 1e6})
    reactor.set_rate_constants([1, 1])
    return reactor


@pytest.fixture
def isomers():
    """A => B at 2/s, which heats the gas by 250 K."""
    return decader.Mechanism(HOSTS / "fortran/isomers.yaml")
