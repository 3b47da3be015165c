"""What is raced against what."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import workloads
from contender import Contender
from own_solvers import Cvode
from peer_cantera import Cantera
from peer_micm import Micm
from workloads import Folders, Work

CLASSIC_GOALS = (4, 6, 8)


@dataclass(frozen=True)
class Row:
    title: str
    work: Callable[[Folders], Work]
    goal: int  # digits
    peers: Mapping[str, type[Contender]]  # the first confirms the reference


def gas_row(title: str, work: Callable[[Folders], Work]) -> Row:
    return Row(title, work, 4, {"cantera": Cantera})


ROWS = {
    "saprc99": Row(
        "SAPRC-99, 4096 cells, 900 s", workloads.saprc99, 3, {"cvode": Cvode, "micm": Micm}
    ),
    "fullchem": Row("fullchem, 1024 cells, 900 s", workloads.fullchem, 3, {"cvode": Cvode}),
    "flame_1us": gas_row("GRI-Mech, 4096 cells, 1 µs", lambda f: workloads.flame(f, 1e-6)),
    "flame_100us": gas_row("GRI-Mech, 4096 cells, 100 µs", lambda f: workloads.flame(f, 1e-4)),
    "methane": gas_row("GRI-Mech, ignition delay", workloads.methane),
    "heptane": gas_row("n-heptane (631), ignition delay", workloads.heptane),
    "hexane": gas_row("n-hexane (1268), ignition delay", workloads.hexane),
}
