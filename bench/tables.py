"""The results as Markdown tables, for the terminal and the manual."""

import math
import statistics
from collections.abc import Iterable, Sequence

from commands import CLASSICS
from points import Cost, Point, cost_at
from rows import CLASSIC_GOALS, PEERS, RELEASED, ROWS

LABELS = {RELEASED: "decader 0.1.0", "cvode": "CVODE", "cantera": "Cantera", "micm": "MICM"}


def of(points: Iterable[Point], row: str, solver: str) -> list[Point]:
    return [point for point in points if (point.row, point.solver) == (row, solver)]


def solvers_of(points: Iterable[Point], row: str) -> list[str]:
    """The first is the one that the others are compared with: `auto`, if it ran."""
    names = dict.fromkeys(point.solver for point in points if point.row == row)
    order = list(PEERS)
    return sorted(names, key=lambda s: order.index(s) if s in PEERS else -1 - (s == "auto"))


def cost_of(points: Iterable[Point], row: str, solver: str) -> Cost:
    """At the row's digits, or at its tolerances if it has those."""
    runs = of(points, row, solver)
    if runs and ROWS[row].tolerances is not None:
        return Cost(runs[0].seconds, runs[0].worst_digits)
    return cost_at(runs, ROWS[row].goal)


def accuracy_of(row: str) -> str:
    if (tolerances := ROWS[row].tolerances) is None:
        return f"{ROWS[row].goal} digits"
    rtol, atol = tolerances
    return f"rtol {rtol:g}, " + ("default atol" if math.isnan(atol) else f"atol {atol:g}")


def figure(value: float) -> str:
    return f"{value:.{int(value < 99.95) + int(value < 9.995)}f}" if math.isfinite(value) else "-"


def duration(seconds: float, at_most: bool = False) -> str:
    for unit, size in (("µs", 1e-6), ("ms", 1e-3), ("s", 1.0)):
        if seconds < 999.5 * size:
            return f"{'<' if at_most else ''}{figure(seconds / size)} {unit}"
    return "-"


def ratio(peer: Cost, own: Cost) -> str:
    if math.isnan(peer.seconds + own.seconds) or (peer.at_most and own.at_most):
        return "-"
    return (">" if own.at_most else "<" if peer.at_most else "") + figure(
        peer.seconds / own.seconds
    )


def markdown(header: str, lines: Sequence[Sequence[object]]) -> str:
    if not lines:
        return ""
    table = [header.split("|"), *([str(cell) for cell in line] for line in lines)]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    table.insert(1, ["-" * width for width in widths])
    return "".join(f"| {' | '.join(map(str.ljust, line, widths))} |\n" for line in table)


def races(points: Sequence[Point]) -> str:
    lines = []
    for name, row in ROWS.items():
        solvers = solvers_of(points, name) if row.tolerances is None else []
        for solver in solvers:
            cost, own = cost_of(points, name, solver), cost_of(points, name, solvers[0])
            first = solver == solvers[0]
            lines.append(
                [
                    *((row.title, row.goal) if first else ("", "")),
                    solver,
                    duration(cost.seconds, cost.at_most),
                    "" if first else ratio(cost, own),
                    f"{cost.worst_digits:.1f}".replace("nan", "-"),
                ]
            )
    return markdown("Work|Digits|Solver|Time|Ratio|Digits of the worst cell", lines)


def given_tolerances(points: Sequence[Point]) -> str:
    lines = []
    for name in (name for name, row in ROWS.items() if row.tolerances is not None):
        runs = [of(points, name, solver)[0] for solver in solvers_of(points, name)]
        for run in runs:
            first = run is runs[0]
            lines.append(
                [
                    *((ROWS[name].title, accuracy_of(name)) if first else ("", "")),
                    run.solver,
                    duration(run.seconds),
                    "" if first else figure(run.seconds / runs[0].seconds),
                    f"{run.digits:.1f}",
                    f"{run.worst_digits:.1f}",
                ]
            )
    return markdown("Work|Tolerances|Solver|Time|Ratio|Digits|Of the worst cell", lines)


def classic_ratios(points: Sequence[Point], solver: str, peer: str) -> list[float]:
    """A ratio that is known only from above would flatter, so it is left out."""
    pairs = [
        (cost_at(of(points, row, peer), goal), cost_at(of(points, row, solver), goal))
        for row in CLASSICS
        for goal in CLASSIC_GOALS
    ]
    ratios = [other.seconds / own.seconds for other, own in pairs if not other.at_most]
    return [value for value in ratios if value > 0]


def classics(points: Sequence[Point]) -> str:
    rows = [row for row in CLASSICS if solvers_of(points, row)]
    if not rows:
        return ""
    first, *others = solvers_of(points, rows[0])
    lines: list[list[object]] = []
    for row in rows:
        for goal in CLASSIC_GOALS:
            own = cost_at(of(points, row, first), goal)
            lines.append([row, goal, duration(own.seconds, own.at_most)])
            for solver in others:
                cost = cost_at(of(points, row, solver), goal)
                lines[-1] += [duration(cost.seconds, cost.at_most), ratio(cost, own)]
    for title, summary in (("geometric mean", statistics.geometric_mean), ("minimum", min)):
        lines.append([title, "", ""])
        for solver in others:
            lines[-1] += ["", figure(summary(classic_ratios(points, first, solver) or [math.inf]))]
    return markdown("|".join(["Problem|Digits", first, *(f"{s}|Ratio" for s in others)]), lines)


def headline(points: Sequence[Point]) -> str:
    """The README's table: first the work that no constant was tuned on."""
    peers = [peer for peer in PEERS if any(point.solver == peer for point in points)]
    lines = []
    for name, row in sorted(ROWS.items(), key=lambda item: item[1].tuned):
        own = cost_of(points, name, "auto")
        ratios = [ratio(cost_of(points, name, peer), own) for peer in peers]
        title = row.title if row.tuned else f"**{row.title}**"
        lines.append([title, accuracy_of(name), duration(own.seconds, own.at_most), *ratios])
    found = [classic_ratios(points, "auto", peer) or [math.inf] for peer in peers]
    means = [figure(statistics.geometric_mean(ratios)) for ratios in found]
    lines.append(["seven small problems, one cell, in the mean", "4, 6 and 8 digits", "", *means])
    header = "|".join(["Work|At|Time for a cell", *(f"Over {LABELS[peer]}" for peer in peers)])
    return markdown(header, lines) + (
        "\nThe solvers' constants were tuned on the other rows, but not on those in bold. A batch's "
        "digits are\nthose that 99 of 100 cells reach. The times leave out compiling a mechanism's "
        "kernels, which takes\nsome seconds, once. CVODE runs on decader's kernels, so its ratio is "
        "the integrator's gain alone.\n"
    )


def scaling(points: Sequence[Point]) -> str:
    runs = {point.solver: point for point in points if point.row == "scaling"}
    lines = [
        [
            point.cells,
            "1 thread" if name == "a tenth" else name,
            duration(point.seconds * point.cells),
            figure(runs["1 thread"].seconds / point.seconds),
            f"{point.peak_bytes / 1e6:.1f} MB" if point.peak_bytes > 0 else "-",
        ]
        for name, point in runs.items()
    ]
    return markdown("Cells|On|Wall time|Relative speed for each cell|Peak memory", lines)


def setups(points: Sequence[Point]) -> str:
    lines = []
    for row in ROWS:
        for solver in solvers_of(points, row):
            runs = of(points, row, solver)
            times = duration(runs[0].setup_seconds), duration(runs[0].compile_seconds)
            failed = sum(point.failed_cells for point in runs)
            enough = [point for point in runs if point.digits >= ROWS[row].goal] or runs
            loosest = max(enough, key=lambda point: point.rtol)
            lines.append([row, solver, *times, failed, loosest.settings])
    for solver in solvers_of(points, CLASSICS[0]):
        if runs := [p for p in points if p.row in CLASSICS and p.solver == solver]:
            longest = duration(max(point.setup_seconds for point in runs), at_most=True)
            failed = sum(not point.seconds > 0 for point in runs)
            lines.append(["classics", solver, longest, "-", failed, runs[0].settings])
    return markdown("Row|Solver|Set-up|Compiling, once|Failures|Settings", lines)


TABLES = {
    "races": races,
    "tolerances": given_tolerances,
    "classics": classics,
    "scaling": scaling,
    "setups": setups,
}
