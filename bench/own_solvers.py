"""decader's solvers, CVODE among them, on the same reactor and kernels."""

import ctypes
import sys
import time
from collections.abc import Mapping, Sequence
from ctypes import c_double

import numpy as np
from binding import EVENT, Numbers, batch, converted, stats
from contender import Choice, Contender, TooSlow, clock
from workloads import IGNITION_RISE, Work


class Imader(Contender):
    name = "imader"

    def __init__(self, work: Work, choice: Choice) -> None:
        super().__init__(work, choice)
        self.model = work.model()
        if work.is_gas:
            self.take_on(0)
        options = {key: value for key, value in choice.items() if key != "first_step"}
        self.solver = self.model.solver(self.name, options)
        if work.ignites:
            self.solver.call("prepare")
            self.helper = ctypes.CDLL(str(work.folders.build / "bench/.libs/threshold.so"))
        else:
            batch(self.solver, work.interval, work.first(0).cells)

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
        self.solver.call("set_tolerances", rtol, rtol * work.scale)
        if work.ignites:
            delays, seconds = np.array([self.ignite(cell) for cell in range(work.count)]).T
            return delays[:, None], float(seconds.sum())
        cells = {name: array.copy() for name, array in work.cells.items()}
        if "first_step" in self.choice:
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
        return f"{stats(self.solver).kernel.decode()}, {self.model.reactor.text('evaluation')}"


class Imdec(Imader):
    name = "imdec"


class Cvode(Imader):
    name = "cvode"

    @staticmethod
    def choices(work: Work) -> Mapping[str, Sequence[str]]:
        hints = [f"{work.interval * 10.0**power:g}" for power in (-8, -6, -5, -4, -3)]
        return {"linear": ["klu", "dense"], "first_step": ["0", *hints]}

    def remark(self) -> str:
        slow = b"unoptimised" in stats(self.solver).details
        return self.model.reactor.text("evaluation") + (", UNOPTIMISED CVODE" if slow else "")


def compile_kernels(work: Work) -> float:
    """Fills the cache, as a user's first long run does. Gives the seconds, or NaN on failure."""
    reactor = (solver := Imader(work, {})).model.reactor
    began = time.perf_counter()
    try:
        reactor.call("set_evaluation", "compiled")
        solver.work = work.first(8)
        solver.run(1e-3)
    except RuntimeError as error:
        print(f"The kernels stay tables: {error}", file=sys.stderr)
        return np.nan
    return time.perf_counter() - began
