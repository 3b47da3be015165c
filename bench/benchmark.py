"""What `make bench` runs: measures rows, saves their points, and prints the tables."""

import argparse
import os
import shutil
import sys
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from commands import CLASSICS, classic, scaling
from own_solvers import Own, own_solver
from points import Point, read_points, save_points
from race import Race, reference_of
from rows import PEERS, RELEASED, ROWS
from tables import TABLES
from workloads import Folders, Unavailable, flame

DEFAULT_SOLVERS = ("auto", *PEERS)
SCALING_CELLS = 30720
SCALING_ROUNDS = 3


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def race_row(folders: Folders, name: str, solvers: Sequence[str], quick: bool) -> list[Point]:
    row = ROWS[name]
    work = row.work(folders)
    race = Race(
        name, work, row.goal, reference_of(work, row.goal, PEERS[row.peers[0]]), quick=quick
    )
    if row.tolerances is not None:
        rtol, atol = row.tolerances
        race = replace(race, work=replace(work, scale=atol / rtol), rtol=rtol)
    points = []
    for solver in (solver for solver in solvers if solver in row.peers or solver not in PEERS):
        try:
            points += race.run(solver, PEERS.get(solver) or own_solver(solver))
        except Unavailable as error:
            note(f"{solver} is skipped: {error}")
    return points


def classic_row(folders: Folders, name: str, solvers: Sequence[str]) -> list[Point]:
    """`compare` gives all its solvers the same options, so those with their own are left out."""
    plain = [s for s in solvers if s == "cvode" or (s not in PEERS and ":" not in s)]
    points = classic(folders, name, plain) if plain else []
    try:
        old = classic(folders.of_release(), name, ["imader"]) if RELEASED in solvers else []
        points += [replace(point, solver=RELEASED) for point in old]
    except Unavailable as error:
        note(f"{RELEASED} is skipped: {error}")
    return points


def measure(folders: Folders, name: str, solvers: Sequence[str], quick: bool) -> list[Point]:
    if name in CLASSICS:
        return classic_row(folders, name, solvers)
    if name == "scaling":
        Own.compile(flame(folders, 1e-4))
        if quick:
            return scaling(folders, SCALING_CELLS // 4, rounds=1)
        return scaling(folders, SCALING_CELLS, SCALING_ROUNDS)
    return race_row(folders, name, solvers, quick)


def refresh(folders: Folders, name: str, solvers: Sequence[str], quick: bool) -> bool:
    """A full run empties the cache of kernels before each row, to time the compiling."""
    kernels = folders.output / "kernels"
    os.environ["DECADER_CACHE"] = str(kernels)
    if not solvers and not quick:
        shutil.rmtree(kernels, ignore_errors=True)
    began = time.perf_counter()
    points, sound = [], True
    try:
        points = measure(folders, name, solvers or DEFAULT_SOLVERS, quick)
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
    for folder in ("build", "released", "mechanisms", "cells", "output"):
        parser.add_argument(f"--{folder}", type=lambda text: Path(text).resolve(), required=True)
    parser.add_argument("--rows", default="", help=f"among: classics {' '.join(everything)}")
    parser.add_argument(
        "--solvers", default="", help=f"decader's, as NAME or NAME:KEY=VALUE; {' '.join(PEERS)}"
    )
    parser.add_argument("--quick", action="store_true", help="measure only around each row's goal")
    given = parser.parse_args()
    rows = given.rows.replace("classics", " ".join(CLASSICS)).replace(",", " ").split()
    solvers = given.solvers.replace(",", " ").split()
    if unknown := [name for name in rows if name not in everything]:
        parser.error(f"'{unknown[0]}' is not among: classics {' '.join(everything)}")
    rows = rows or everything
    folders = Folders(given.build, given.released, given.mechanisms, given.cells, given.output)
    outcomes = [refresh(folders, name, solvers, given.quick) for name in rows]
    points = [point for point in read_points(folders.output / "points.csv") if point.row in rows]
    print("\n".join(filter(None, (table(points) for table in TABLES.values()))), end="")
    if any(point.solver not in solvers for point in points if solvers and point.row != "scaling"):
        note("The times of the other solvers are from an earlier run.")
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
