"""What is raced against what."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import workloads
from contender import Contender
from own_solvers import Cvode
from peer_cantera import Cantera
from peer_micm import Micm
from peer_released import Released
from workloads import Folders, Work

CLASSIC_GOALS = (4, 6, 8)
RELEASED = "0.1.0"
PEERS: dict[str, type[Contender]] = {
    RELEASED: Released,
    "cvode": Cvode,
    "cantera": Cantera,
    "micm": Micm,
}


@dataclass(frozen=True)
class Row:
    title: str
    work: Callable[[Folders], Work]
    goal: int  # digits
    peers: tuple[str, ...]  # the first confirms the reference
    tuned: bool = True  # constants of the solvers were chosen with this mechanism in view
    tolerances: tuple[float, float] | None = None  # rtol and atol, in place of equal digits


AIR = ("cvode", RELEASED)
GAS = ("cantera", *AIR)
CELLS = "GEOS-CF, 1024 real cells, 900 s"

ROWS = {
    "mcm": Row("MCM isoprene, 512 cells, 900 s", workloads.mcm, 3, AIR, tuned=False),
    "ammonia": Row("ammonia, 1024 cells, 10 µs", workloads.ammonia, 4, GAS, tuned=False),
    "dodecane": Row("n-dodecane (100), ignition delay", workloads.dodecane, 4, GAS, tuned=False),
    "cells_2": Row(CELLS, workloads.geos_cf, 2, AIR),
    "cells_3": Row(CELLS, workloads.geos_cf, 3, AIR),
    "cells_6": Row(CELLS, workloads.geos_cf, 6, AIR),
    "cells_model": Row(CELLS, workloads.geos_cf, 2, AIR, tolerances=(5e-3, 1e-2)),
    "saprc99": Row("SAPRC-99, 4096 cells, 900 s", workloads.saprc99, 3, (*AIR, "micm")),
    "fullchem": Row("fullchem, 1024 cells, 900 s", workloads.fullchem, 3, AIR),
    "flame_1us": Row("GRI-Mech, 4096 cells, 1 µs", lambda f: workloads.flame(f, 1e-6), 4, GAS),
    "flame_100us": Row("GRI-Mech, 4096 cells, 100 µs", lambda f: workloads.flame(f, 1e-4), 4, GAS),
    "methane": Row("GRI-Mech, ignition delay", workloads.methane, 4, GAS),
    "heptane": Row("n-heptane (631), ignition delay", workloads.heptane, 4, GAS),
    "hexane": Row("n-hexane (1268), ignition delay", workloads.hexane, 4, GAS),
    "c3mech": Row(
        "C3Mech (3761), ignition delay", workloads.c3mech, 4, AIR, tolerances=(1e-4, math.nan)
    ),
}
