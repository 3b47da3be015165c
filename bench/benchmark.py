"""What `make bench` runs: measures rows, saves their points, and prints the tables."""

import argparse
import math
import os
import shutil
import sys
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from commands import CLASSICS, classic, scaling
from contender import Contender
from own_solvers import Imader, Imdec, compile_kernels
from points import Point, read_points, save_points
from race import start_race
from rows import ROWS
from tables import TABLES
from workloads import Folders, Unavailable, flame

DEFAULT_SOLVERS = ("imader", "cvode", "cantera", "micm")
SOLVERS = (*DEFAULT_SOLVERS, "imdec")
SCALING_CELLS = 30720


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def race_row(folders: Folders, name: str, solvers: Sequence[str]) -> list[Point]:
    row = ROWS[name]
    work = row.work(folders)
    compiling = math.nan if work.ignites else compile_kernels(work)
    race = start_race(name, work, row.goal, next(iter(row.peers.values())))
    points = []
    kinds: dict[str, type[Contender]] = {"imader": Imader, "imdec": Imdec, **row.peers}
    for solver, kind in kinds.items():
        try:
            points += race.run(solver, kind) if solver in solvers else []
        except Unavailable as error:
            note(f"{solver} is skipped: {error}")
    return [replace(p, compile_seconds=compiling) if p.solver == "imader" else p for p in points]


def measure(folders: Folders, name: str, solvers: Sequence[str]) -> list[Point]:
    if name in CLASSICS:
        return classic(folders, name)
    if name == "scaling":
        compile_kernels(flame(folders, 1e-4))
        return scaling(folders, SCALING_CELLS)
    return race_row(folders, name, solvers)


def refresh(folders: Folders, name: str, solvers: Sequence[str]) -> bool:
    """Each row has its own cache of kernels, which only a run of chosen solvers finds filled."""
    kernels = folders.output / "kernels" / name
    os.environ["DECADER_CACHE"] = str(kernels)
    if not solvers:
        shutil.rmtree(kernels, ignore_errors=True)
    began = time.perf_counter()
    points, sound = [], True
    try:
        points = measure(folders, name, solvers or DEFAULT_SOLVERS)
        note(f"{name} took {time.perf_counter() - began:.0f} s")
    except Unavailable as error:
        note(f"{name} is skipped: {error}")
    except RuntimeError as error:
        note(f"{name} FAILED: {error}")
        sound = False
    save_points(folders.output / "points.csv", name, points, bool(solvers and points))
    return sound


def main() -> int:
    everything = (*CLASSICS, *ROWS, "scaling")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True)
    parser.add_argument("--mechanisms", type=Path, required=True)
    parser.add_argument("--rows", default="", help=f"among: classics {' '.join(everything)}")
    parser.add_argument("--solvers", default="", help=f"among: {' '.join(SOLVERS)}")
    arguments = parser.parse_args()
    rows = arguments.rows.replace("classics", " ".join(CLASSICS)).replace(",", " ").split()
    solvers = arguments.solvers.replace(",", " ").split()
    for names, known in ((rows, ("classics", *everything)), (solvers, SOLVERS)):
        if unknown := [name for name in names if name not in known]:
            parser.error(f"'{unknown[0]}' is not among: {' '.join(known)}")
    rows = rows or everything
    folders = Folders(arguments.build.resolve(), arguments.mechanisms)
    outcomes = [refresh(folders, name, solvers) for name in rows]
    points = [point for point in read_points(folders.output / "points.csv") if point.row in rows]
    print("\n".join(filter(None, (table(points) for table in TABLES.values()))), end="")
    if solvers:
        note("The times of the other solvers are from an earlier run.")
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
