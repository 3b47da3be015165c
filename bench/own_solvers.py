"""decader's solvers, CVODE among them, on the same reactor and kernels."""

import ctypes
import math
import os
import sys
import time
from collections.abc import Mapping, Sequence
from ctypes import c_double
from pathlib import Path
from typing import ClassVar

import numpy as np
from binding import EVENT, Numbers, batch, converted, stats
from commands import ignite_by_program
from contender import Choice, Contender, TooSlow, clock
from workloads import IGNITION_RISE, Work


class Own(Contender):
    name = "auto"
    options: ClassVar[Choice] = {}
    most_quick_cells = sys.maxsize

    def __init__(self, work: Work, choice: Choice) -> None:
        super().__init__(work, choice)
        self.model = work.model()
        if work.is_gas:
            self.take_on(0)
        if work.ignites:
            self.model.reactor.call("set_evaluation", "tables")
        options = {key: value for key, value in choice.items() if key != "first_step"}
        self.solver = self.model.solver(self.name, {**self.options, **options})
        if work.ignites:
            self.solver.call("prepare")
            self.helper = ctypes.CDLL(str(work.folders.build / "bench/.libs/threshold.so"))
        else:
            batch(self.solver, work.interval, work.first(0).cells)

    @classmethod
    def compile(cls, work: Work) -> float:
        """An ignition is too short to compile for."""
        if work.ignites:
            return math.nan
        cache = Path(os.environ["DECADER_CACHE"])
        before = set(cache.rglob("*.so"))
        solver = cls(work.first(16), {})
        began = time.perf_counter()
        try:
            solver.model.reactor.call("set_evaluation", "compiled")
            for rtol in (1e-2, 1e-7):
                solver.run(rtol)
        except RuntimeError as error:
            print(f"The kernels stay tables: {error}", file=sys.stderr)
            return math.nan
        return time.perf_counter() - began if set(cache.rglob("*.so")) - before else math.nan

    def take_on(self, cell: int) -> None:
        reactor, cells = self.model.reactor, self.work.cells
        reactor.call("set_start_state", cells["state"][cell])
        reactor.call("set_temperature", float(cells["temperature"][cell]))
        reactor.call("set_pressure", float(cells["pressure"][cell]))

    def ignite(self, cell: int) -> tuple[float, float]:
        self.take_on(cell)
        self.model.problem()
        count = len(self.model.species)
        state = self.model.start_state(count + 2)
        arguments = (state, self.work.interval, count, float(state[count]) + IGNITION_RISE)
        began = clock()
        status = self.helper.bench_reach(self.solver.pointer, *map(converted, arguments))
        seconds = clock() - began
        return self.solver.get(c_double, "event", None) if status == EVENT else np.nan, seconds

    def run(self, rtol: float) -> tuple[Numbers, float]:
        work = self.work
        if math.isnan(work.scale):
            options = {**self.options, **self.choice}
            return ignite_by_program(work, self.name, options, rtol)
        self.solver.call("set_tolerances", rtol, rtol * work.scale)
        if work.ignites:
            delays, seconds = np.array([self.ignite(cell) for cell in range(work.count)]).T
            return delays[:, None], float(seconds.sum())
        cells = {name: array.copy() for name, array in work.cells.items()}
        if self.choice.get("first_step", "given") != "given":
            cells["step_hint"] = np.full(work.count, float(self.choice["first_step"]))
        timer = time.perf_counter if "threads" in self.choice else clock
        began = timer()
        failed = batch(self.solver, work.interval, cells)
        spent = timer() - began
        if spent > self.allowance:
            raise TooSlow
        values = cells["state"]
        if work.is_gas:
            values = np.column_stack([values, cells["temperature"]])
        values[failed] = np.nan
        return values, spent

    def remark(self) -> str:
        counted = stats(self.solver)
        parts = counted.kernel.decode(), self.model.reactor.text("evaluation")
        return ", ".join(filter(None, (*parts, counted.details.decode())))


def own_solver(spelling: str) -> type[Own]:
    """For NAME, or NAME:KEY=VALUE:KEY=VALUE with options."""
    name, *settings = spelling.split(":")
    options = dict(setting.partition("=")[::2] for setting in settings)
    return type(name, (Own,), {"name": name, "options": options})


class Cvode(Own):
    name = "cvode"
    most_quick_cells = 1024

    @staticmethod
    def choices(work: Work) -> Mapping[str, Sequence[str]]:
        """A dense LU is hopeless for hundreds of species."""
        linear = ["klu", "dense"] if work.cells["state"].shape[1] < 200 else ["klu"]
        if work.ignites:
            return {"linear": linear}
        hints = [f"{work.interval * 10.0**power:g}" for power in (-8, -6, -5, -4, -3, -2)]
        given = ["given"] if "step_hint" in work.cells else []
        return {"linear": linear, "first_step": ["0", *given, *hints]}

    def remark(self) -> str:
        slow = b"unoptimised" in stats(self.solver).details
        return self.model.reactor.text("evaluation") + (", UNOPTIMISED CVODE" if slow else "")
