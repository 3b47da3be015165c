"""One solver's work against precision on one set of cells."""

import json
import math
import time
from bisect import insort
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from binding import Numbers
from contender import Choice, Contender, TooSlow
from own_solvers import own_solver
from points import Point, cost_at
from workloads import Work

# In seconds, for one run over all cells.
QUICK = 0.6  # it is repeated, and the tolerances are half a decade apart
SLOW = 2.0  # no tighter run follows once the goal is met

# Of a peer's settings, against the best so far.
HOPELESS = 3.0  # a run that takes this many times longer is cut off
CLOSE = 1.5  # a finalist costs at most this many times more
FINALISTS = 3

BEYOND = 2  # digits past the goal, for the plots
TIGHTEST_RTOL = 2e-10
REFERENCE_RTOL = 1e-11
WITNESS_CELLS = 64


@dataclass(frozen=True)
class Race:
    row: str
    work: Work
    goal: int
    reference: Numbers
    laggards: float = 0.01  # the share of the cells that may have fewer digits
    quick: bool = False  # fewer cells for the peers, their last settings, and nothing past the goal
    rtol: float | None = None  # if given, the only one that is run

    def first(self, count: int) -> "Race":
        return replace(self, work=self.work.first(count), reference=self.reference[:count])

    def measure(self, contender: Contender, rtol: float, repeats: int) -> Point:
        values, best = contender.run(rtol)
        for _ in range(min(repeats, int(QUICK / best))):
            best = min(best, contender.run(rtol)[1])
        digits = self.work.digits(values, self.reference)
        return Point(
            self.row,
            "",
            rtol,
            best / self.work.count,
            float(np.quantile(digits, self.laggards, method="lower")),
            float(np.median(digits)),
            float(digits.min()),
            self.work.count,
            int(np.isnan(values).any(axis=1).sum()),
            settings=", ".join(
                [contender.remark(), *(f"{k}={v}" for k, v in contender.choice.items())]
            ),
        )

    def sweep(self, contender: Contender, repeats: int, beyond: float) -> list[Point]:
        """Tightens rtol until the goal is met, and `beyond` more digits if that is cheap. Then
        loosens it until the goal is not met."""
        if self.rtol is not None:
            return [self.measure(contender, self.rtol, repeats)]
        points = [self.measure(contender, 10.0 ** (1 - self.goal), repeats)]
        while (last := points[-1]).rtol > TIGHTEST_RTOL:
            seconds = last.seconds * last.cells
            met = cost_at(points, self.goal).seconds > 0
            if met and (last.digits >= self.goal + beyond or seconds > SLOW):
                break
            step = 0.5 if seconds < QUICK or (self.work.ignites and not met) else 1.0
            points.append(self.measure(contender, last.rtol / 10**step, repeats))
        while (first := points[0]).digits >= self.goal and first.rtol < 0.3:
            points.insert(0, self.measure(contender, first.rtol * 10**0.5, repeats))
        return points

    def cost(self, points: list[Point]) -> float:
        seconds = cost_at(points, self.goal).seconds if self.rtol is None else points[0].seconds
        return seconds if seconds > 0 else math.inf

    def trial(self, contender: Contender) -> tuple[float, float]:
        """The cost of a choice, and the seconds of its longest run."""
        if self.work.ignites:
            seconds = contender.run(self.rtol or 1e-5)[1]
            return seconds, seconds
        points = self.sweep(contender, repeats=1 if self.quick else 4, beyond=0)
        return self.cost(points), max(p.seconds * p.cells for p in points)

    def finalists(self, kind: type[Contender]) -> list[Choice]:
        """The combinations of settings with the least time at the goal, on a sample."""
        settings = kind.choices(self.work)
        choices = [dict(zip(settings, row, strict=True)) for row in product(*settings.values())]
        if len(choices) == 1:
            return [choices[0]]
        count = 1 if self.work.ignites else max(self.work.count // 32, 32)
        sample = replace(self.first(count), laggards=0.05)
        trials: list[tuple[float, float, Choice]] = []
        for choice in choices:
            contender = kind(sample.work, choice)
            if trials:
                contender.allowance = HOPELESS * trials[0][1]
            with suppress(TooSlow):
                insort(trials, (*sample.trial(contender), choice), key=lambda trial: trial[0])
        kept = trials[: 1 if self.quick else FINALISTS]
        return [choice for cost, _, choice in kept if cost <= CLOSE * trials[0][0]]

    def run(self, name: str, kind: type[Contender]) -> list[Point]:
        """A sample can mislead, so each finalist runs in full, and the fastest is kept."""
        compiling = kind.compile(self.work)
        record = self.work.folders.output / "cache" / f"{self.row}-{name}.json"
        known = self.quick and record.exists()
        choices = [json.loads(record.read_text())] if known else self.finalists(kind)
        runs = [(self.run_with(kind, choice), choice) for choice in choices]
        points, choice = min(runs, key=lambda run: self.cost(run[0]))
        if choice:
            record.write_text(json.dumps(choice))
        return [replace(point, solver=name, compile_seconds=compiling) for point in points]

    def run_with(self, kind: type[Contender], choice: Choice) -> list[Point]:
        part = self.first(kind.most_quick_cells if self.quick else kind.most_cells)
        began = time.perf_counter()
        contender = kind(part.work, choice)
        setup = time.perf_counter() - began - contender.waiting_seconds
        points = part.sweep(contender, repeats=4, beyond=0 if self.quick else BEYOND)
        return [replace(point, setup_seconds=setup) for point in points]


def reference_of(work: Work, goal: int, witness: type[Contender]) -> Numbers:
    """It is imader's, and a peer must confirm it well beyond the goal."""

    def solve() -> dict[str, Numbers]:
        values = own_solver("imader:precision=double")(work, {"threads": "all"}).run(
            REFERENCE_RTOL
        )[0]
        if np.isnan(values).any():
            raise RuntimeError("imader failed at the reference's tolerance")
        sample = work.first(WITNESS_CELLS)
        plain = {key: choices[0] for key, choices in witness.choices(work).items()}
        confirmed = witness(sample, plain).run(10.0 ** -(goal + 5))[0]
        digits = sample.digits(confirmed, values[: sample.count]).min()
        if digits < goal + BEYOND:
            raise RuntimeError(f"the peer confirms only {digits:.1f} digits of the reference")
        return {"values": values}

    key = (
        work.mechanism.read_bytes()
        + f"{work.interval} {work.scale} {REFERENCE_RTOL} {goal}".encode()
    )
    key += b"".join(array.tobytes() for array in work.cells.values())
    return work.folders.cached(f"{work.mechanism.stem}-reference", key, solve)["values"]
