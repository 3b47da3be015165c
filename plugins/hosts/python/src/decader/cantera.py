"""Cantera's objects, integrated wholly in C."""

import tempfile
from pathlib import Path

import cantera
import numpy as np
from numpy.typing import ArrayLike

from . import BadInput, CellsFailed, Mechanism, Reactor, Solver
from ._library import Array
from ._reactor import ReactorType

__all__ = ["advance", "reactor"]


def reactor(gas: cantera.Solution, *, type: ReactorType = "constant-pressure") -> Reactor:
    """A reactor with the species, reactions, multipliers and state that `gas` has now."""
    writer = cantera.YamlWriter()
    writer.add_solution(gas)
    writer.precision = 17
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "solution.yaml")
        writer.to_file(str(file))
        mechanism = Mechanism(file)
    made = Reactor(mechanism, type=type, temperature=gas.T, pressure=gas.P)
    made.set_start_state(gas.Y)
    return made


def advance(
    states: "cantera.SolutionArray[cantera.Solution]",
    interval: ArrayLike,
    solver: Solver,
    *,
    step_hint: Array | None = None,
) -> None:
    """Lets each of `states` react for `interval` seconds, in the solver's type of reactor.

    `step_hint` is a vector with one item for each state. States that fail stay as they were, and
    raise CellsFailed, which numbers them as in the flattened array.
    """
    problem = solver.problem
    names = tuple(states.species_names)
    if not isinstance(problem, Reactor) or problem.mechanism.species_names != names:
        raise BadInput("the solver's reactor does not have the species of these states")
    shape = np.shape(states.T)
    if 0 in shape:
        return
    temperature, pressure, fractions = (np.array(part, order="C") for part in states.TPY)
    try:
        solver.batch(
            0,
            np.broadcast_to(interval, shape).reshape(-1),
            fractions.reshape(-1, len(names)),
            temperature=temperature.reshape(-1),
            pressure=pressure.reshape(-1),
            step_hint=step_hint,
        )
    except CellsFailed:
        states.TPY = temperature, pressure, fractions
        raise
    states.TPY = temperature, pressure, fractions
