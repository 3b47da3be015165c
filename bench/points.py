"""Measured points, their file, and the time that they imply for a number of digits."""

import csv
import math
from collections.abc import Sequence
from dataclasses import astuple, dataclass, fields
from pathlib import Path

import numpy as np
from binding import Numbers


@dataclass(frozen=True)
class Point:
    row: str
    solver: str
    rtol: float
    seconds: float  # for each cell
    digits: float  # that 99 of 100 cells reach
    median_digits: float = math.nan
    worst_digits: float = math.nan
    cells: int = 1
    failed_cells: int = 0
    setup_seconds: float = math.nan
    compile_seconds: float = math.nan
    peak_bytes: float = math.nan
    settings: str = ""


def read_points(path: Path) -> list[Point]:
    if not path.exists():
        return []
    with path.open(newline="") as file:
        kinds = {field.name: field.type for field in fields(Point) if callable(field.type)}
        return [
            Point(**{key: kinds[key](text) for key, text in line.items()})
            for line in csv.DictReader(file)
        ]


def save_points(path: Path, row: str, new: Sequence[Point], keep_others: bool) -> None:
    """The new points replace those of their solvers in that row, or else all of the row."""
    fresh = {point.solver for point in new}
    kept = [p for p in read_points(path) if p.row != row or (keep_others and p.solver not in fresh)]
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.with_suffix(".new").open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(field.name for field in fields(Point))
        for point in [*kept, *new]:
            writer.writerow(f"{x:.4g}" if isinstance(x, float) else x for x in astuple(point))
    path.with_suffix(".new").replace(path)


@dataclass(frozen=True)
class Cost:
    seconds: float = math.nan
    worst_digits: float = math.nan
    at_most: bool = False  # even the loosest tolerance gave more digits


def smoothed(x: Numbers, y: Numbers) -> Numbers:
    """Each y as the Theil-Sen line through the five nearest has it, as in `decader compare`."""
    result = y.copy()
    for at in range(len(x) if len(x) > 1 else 0):
        first = max(0, min(at - 2, len(x) - 5))
        near_x, near_y = x[first : first + 5], y[first : first + 5]
        i, j = np.triu_indices(len(near_x), 1)
        slope = np.median((near_y[i] - near_y[j]) / (near_x[i] - near_x[j]))
        result[at] = np.median(near_y + slope * (x[at] - near_x))
    return result


def cost_at(points: Sequence[Point], goal: float) -> Cost:
    """Interpolates log time where the digits first reach the goal. Nothing is extrapolated."""
    usable = sorted((p for p in points if p.digits > 0), key=lambda point: -point.rtol)
    if not any(point.digits >= goal for point in usable):
        return Cost()
    rtol, seconds, digits, worst = np.array(
        [(p.rtol, p.seconds, p.digits, p.worst_digits) for p in usable]
    ).T
    time = np.log(seconds)
    if usable[0].cells < 20:  # the error of so few can be small by luck
        digits, time = smoothed(np.log(rtol), digits), smoothed(np.log(rtol), time)
        worst = digits
    if not (digits >= goal).any():
        return Cost()
    above = int(np.argmax(digits >= goal))
    # Where `auto` changes its method, no tolerance gives a time in between.
    methods = {"rodas" in point.settings for point in usable[max(above - 1, 0) : above + 1]}
    below = above - 1 if above > 0 and len(methods) == 1 else above
    pair = slice(below, above + 1)
    return Cost(
        math.exp(np.interp(goal, digits[pair], time[pair])),
        float(np.interp(goal, digits[pair], worst[pair])),
        at_most=above == 0,
    )
