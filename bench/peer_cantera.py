"""Cantera's ReactorNet. One network serves all cells, and only its integration is timed."""

from collections.abc import Mapping, Sequence

import numpy as np
from binding import Numbers
from contender import Choice, Contender, TooSlow, clock
from workloads import IGNITION_RISE, Work, peer_module


class Cantera(Contender):
    most_cells = 1024
    most_quick_cells = 256

    @staticmethod
    def choices(work: Work) -> Mapping[str, Sequence[str]]:
        return {"linear": ["preconditioned", "direct"]}

    def __init__(self, work: Work, choice: Choice) -> None:
        super().__init__(work, choice)
        self.cantera = cantera = peer_module("cantera")
        cantera.suppress_thermo_warnings()
        self.gas = cantera.Solution(
            str(work.mechanism), work.sources.get("phase", ""), transport_model=None
        )
        direct = choice["linear"] == "direct"
        kind = "IdealGasConstPressureReactor" if direct else "IdealGasConstPressureMoleReactor"
        self.reactor = getattr(cantera, kind)(self.gas, clone=False)
        self.network = cantera.ReactorNet([self.reactor])
        self.network.max_steps = 10**6
        if not direct:
            self.network.derivative_settings = {"skip-third-bodies": True, "skip-falloff": True}
            self.network.preconditioner = cantera.AdaptivePreconditioner()
        self.network.initialize()
        self.spent = 0.0

    def take_on(self, cell: int) -> None:
        """With one kmol in the reactor, atol means much the same for moles and mass fractions."""
        cells = self.work.cells
        self.gas.TPY = cells["temperature"][cell], cells["pressure"][cell], cells["state"][cell]
        self.reactor.volume = self.gas.volume_mole
        self.reactor.syncState()
        self.network.initial_time = 0.0

    def charge(self, began: float) -> None:
        self.spent += clock() - began
        if self.spent > self.allowance:
            raise TooSlow

    def advance(self) -> Numbers:
        began = clock()
        self.network.advance(self.work.interval)
        self.charge(began)
        return np.append(self.gas.Y, self.gas.T)

    def ignite(self) -> Numbers:
        """ReactorNet has no events, so the delay comes from a quartic through the last steps."""
        goal = self.gas.T + IGNITION_RISE
        steps = [(0.0, self.gas.T)]
        while steps[-1][1] < goal:
            began = clock()
            now = self.network.step()
            self.charge(began)
            steps.append((now, self.gas.T))
            if now > self.work.interval:
                return np.array([np.nan])
        times, temperatures = np.array(steps[-5:]).T
        delay = np.polynomial.Polynomial.fit(temperatures, times, len(times) - 1)(goal)
        return np.array([delay])

    def run(self, rtol: float) -> tuple[Numbers, float]:
        work = self.work
        self.network.rtol, self.network.atol = rtol, rtol * work.scale
        self.spent = 0.0
        values = np.full((work.count, 1 if work.ignites else self.gas.n_species + 1), np.nan)
        for cell in range(work.count):
            self.take_on(cell)
            try:
                values[cell] = self.ignite() if work.ignites else self.advance()
            except self.cantera.CanteraError:
                continue
        return values, self.spent

    def remark(self) -> str:
        return f"Cantera {self.cantera.__version__}"
