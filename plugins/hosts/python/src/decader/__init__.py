"""A stiff chemical-kinetics integrator. Names follow the C interface.

`decader.scipy` has methods for `solve_ivp`, and `decader.cantera` advances Cantera's states.
"""

from ._analysis import Analysis, StepReport, TimeScales
from ._errors import BadInput, CellFailure, CellsFailed, Error, IntegrationFailed, Status
from ._library import lib as _lib
from ._library import text as _text
from ._mechanism import Mechanism, Reaction
from ._problem import Problem
from ._reactor import Reactor
from ._results import Event, Sensitivities, Solution, Stats, Step
from ._solver import Solver

__version__: str = _text(_lib.decader_version())
__all__ = [
    "Analysis",
    "BadInput",
    "CellFailure",
    "CellsFailed",
    "Error",
    "Event",
    "IntegrationFailed",
    "Mechanism",
    "Problem",
    "Reaction",
    "Reactor",
    "Sensitivities",
    "Solution",
    "Solver",
    "Stats",
    "Status",
    "Step",
    "StepReport",
    "TimeScales",
]
