"""The results as Markdown tables, for the terminal and the manual."""

import math
import statistics
from collections.abc import Iterable, Sequence

from commands import CLASSICS
from points import Cost, Point, cost_at
from rows import CLASSIC_GOALS, ROWS


def of(points: Iterable[Point], row: str, solver: str) -> list[Point]:
    return [point for point in points if (point.row, point.solver) == (row, solver)]


def solvers_of(points: Iterable[Point], row: str) -> list[str]:
    return list(dict.fromkeys(point.solver for point in points if point.row == row))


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
        peers = [solver for solver in solvers_of(points, name) if solver != "imader"]
        own = cost_at(of(points, name, "imader"), row.goal)
        for peer in (peers or ["-"]) if solvers_of(points, name) else []:
            cost = cost_at(of(points, name, peer), row.goal)
            times = duration(cost.seconds, cost.at_most), duration(own.seconds, own.at_most)
            worst = f"{cost.worst_digits:.1f} / {own.worst_digits:.1f}".replace("nan", "-")
            lines.append([row.title, row.goal, peer, *times, ratio(cost, own), worst])
    return markdown("Work|Digits|Peer|Its time|imader|Ratio|Worst cell, peer / imader", lines)


def classics(points: Sequence[Point]) -> str:
    """A ratio that is known only from above would flatter, so it stays out of the summary."""
    lines: list[list[object]] = []
    ratios: dict[str, list[float]] = {"imader": [], "imdec": []}
    for row in (row for row in CLASSICS if solvers_of(points, row)):
        for goal in CLASSIC_GOALS:
            peer = cost_at(of(points, row, "cvode"), goal)
            lines.append([row, goal, duration(peer.seconds, peer.at_most)])
            for solver, found in ratios.items():
                own = cost_at(of(points, row, solver), goal)
                lines[-1] += [duration(own.seconds, own.at_most), ratio(peer, own)]
                if peer.seconds / own.seconds > 0 and not peer.at_most:
                    found.append(peer.seconds / own.seconds)
    if all(ratios.values()):
        means = [figure(statistics.geometric_mean(found)) for found in ratios.values()]
        least = [figure(min(found)) for found in ratios.values()]
        for title, (first, second) in (("geometric mean", means), ("minimum", least)):
            lines.append([title, "", "", "", first, "", second])
    return markdown("Problem|Digits|cvode|imader|Ratio|imdec|Ratio", lines)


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
            lines.append([row, solver, *times, failed, runs[0].settings])
    for solver in ("imader", "cvode"):
        if runs := [p for p in points if p.row in CLASSICS and p.solver == solver]:
            longest = duration(max(point.setup_seconds for point in runs), at_most=True)
            failed = sum(not point.seconds > 0 for point in runs)
            lines.append(["classics", solver, longest, "-", failed, runs[0].settings])
    return markdown("Row|Solver|Set-up|Compiling, once|Failures|Settings", lines)


TABLES = {"races": races, "classics": classics, "scaling": scaling, "setups": setups}
