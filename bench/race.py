"""One solver's work against precision on one set of cells."""

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from binding import Numbers
from contender import Choice, Contender, TooSlow
from points import Point, cost_at
from workloads import Work

from plugins import Imader

# In seconds, for one run over all cells.
QUICK = 0.6  # it is repeated, and the tolerances are half a decade apart
SLOW = 6.0  # no tighter run follows once the first goal is met
REFERENCE_RTOL = 1e-11
WITNESS_CELLS = 64


@dataclass(frozen=True)
class Race:
    row: str
    work: Work
    goals: Sequence[int]
    reference: Numbers
    laggards: float = 0.01  # the share of the cells that may have fewer digits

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
        )

    def sweep(self, contender: Contender, repeats: int) -> list[Point]:
        """Tightens rtol until the goals are passed, and loosens it until they are not met."""

        def spacing(point: Point) -> float:
            return 0.5 if point.seconds * point.cells < QUICK else 1.0

        def is_enough(last: Point) -> bool:
            slow = last.seconds * last.cells > SLOW and last.digits >= self.goals[0]
            known = all(cost_at(points, goal).seconds > 0 for goal in self.goals)
            margin = 0.5 if self.work.ignites else 0.0
            return slow or last.rtol < 2e-10 or (known and last.digits >= self.goals[-1] + margin)

        points = [self.measure(contender, 10.0 ** (1 - self.goals[0]), repeats)]
        while not is_enough(last := points[-1]):
            points.append(self.measure(contender, last.rtol / 10 ** spacing(last), repeats))
        while (first := points[0]).digits >= self.goals[0] and first.rtol < 0.3:
            points.insert(0, self.measure(contender, first.rtol * 10**0.5, repeats))
        return points

    def trial(self, contender: Contender) -> tuple[float, float]:
        """The cost of a choice, and the seconds of its longest run."""
        if self.work.ignites:
            seconds = contender.run(1e-5)[1]
            return seconds, seconds
        points = self.sweep(contender, repeats=1)
        cost = cost_at(points, self.goals[0]).seconds
        return cost if cost > 0 else math.inf, max(p.seconds * p.cells for p in points)

    def tuned(self, kind: type[Contender]) -> Choice:
        """Tries each setting in turn on a sample, for the least time at the first goal."""
        count = 1 if self.work.ignites else max(self.work.count // 32, 32)
        work, reference = self.work.first(count), self.reference[:count]
        sample = Race(self.row, work, self.goals[:1], reference, laggards=0.05)
        choices = kind.choices(self.work)
        best = {key: values[0] for key, values in choices.items()}
        least, longest = sample.trial(kind(sample.work, best)) if best else (0, 0)
        for key, values in choices.items():
            for choice in [best | {key: value} for value in values[1:]]:
                contender = kind(sample.work, choice)
                contender.allowance = 1.5 * longest
                try:
                    cost, seconds = sample.trial(contender)
                except TooSlow:
                    continue
                if cost < least:
                    best, least, longest = choice, cost, seconds
        return best

    def run(self, name: str, kind: type[Contender], given: Choice | None = None) -> list[Point]:
        choice = self.tuned(kind) if given is None else given
        began = time.perf_counter()
        contender = kind(self.work, choice)
        setup = time.perf_counter() - began
        points = self.sweep(contender, repeats=4)
        settings = ", ".join([contender.remark(), *(f"{k}={v}" for k, v in choice.items())])
        return [replace(p, solver=name, setup_seconds=setup, settings=settings) for p in points]


def start_race(row: str, work: Work, goals: Sequence[int], witness: type[Contender]) -> Race:
    """The reference is imader's, and a peer must confirm it to a digit beyond the last goal."""

    def solve() -> dict[str, Numbers]:
        values = Imader(work, {"threads": "all"}).run(REFERENCE_RTOL)[0]
        if np.isnan(values).any():
            raise RuntimeError("imader failed at the reference's tolerance")
        sample = work.first(WITNESS_CELLS)
        plain = {key: choices[0] for key, choices in witness.choices(work).items()}
        confirmed = witness(sample, plain).run(10.0 ** -(goals[-1] + 5))[0]
        digits = sample.digits(confirmed, values[: sample.count]).min()
        if digits < goals[-1] + 1:
            raise RuntimeError(f"the peer confirms only {digits:.1f} digits of the reference")
        return {"values": values}

    key = work.mechanism.read_bytes() + work.cells["state"].tobytes()
    return Race(row, work, goals, work.folders.cached(f"{row}-reference", key, solve)["values"])
