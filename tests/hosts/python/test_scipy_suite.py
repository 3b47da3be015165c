"""SciPy's own tests of solve_ivp, as installed, with decader in the place of Radau and BDF."""

import inspect
import warnings

import pytest
from scipy.integrate._ivp import ivp

from decader.scipy import Imader

with warnings.catch_warnings():
    warnings.simplefilter("ignore", pytest.PytestUnknownMarkWarning)
    from scipy.integrate._ivp.tests import test_ivp as suite

# It names Radau in a comment, and runs no solver.
NO_SOLVER = {"test_inital_maxstep"}


def stiff_cases():
    for name, test in vars(suite).items():
        if name.startswith("test_") and name not in NO_SOLVER:
            source = inspect.getsource(test)
            if "Radau" in source or "BDF" in source:
                yield pytest.param(test, id=name)


@pytest.mark.parametrize("test", list(stiff_cases()))
def test_scipy_accepts_imader(test, monkeypatch):
    for name in "Radau", "BDF":
        monkeypatch.setitem(ivp.METHODS, name, Imader)
        monkeypatch.setattr(suite, name, Imader)
    arguments = {"method": "Radau", "num_parallel_threads": 1}
    test(**{name: arguments[name] for name in inspect.signature(test).parameters})
