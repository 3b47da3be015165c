"""The rows that run the program itself: `compare`, the scaling of `batch`, and `run` with its own atol."""

import csv
import io
import json
import math
import os
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from binding import Numbers
from points import Point
from workloads import IGNITION_RISE, Folders, Work, flame

CLASSICS = ("robertson", "hires", "pollu", "orego", "e5", "chemakzo", "saprc99_split")
SCALING_RTOL = 1e-4


def decader(folders: Folders, *arguments: str) -> subprocess.CompletedProcess[str]:
    command = [str(folders.build / "decader"), *arguments]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise RuntimeError(result.stderr.strip())
    return result


def classic(folders: Folders, row: str, solvers: Sequence[str]) -> list[Point]:
    job, floor = [row], []
    if row == "saprc99_split":
        job = [str(folders.mechanism("saprc99.def")), "--split", "900", "--to", "129600"]
        floor = ["--floor", "1e6"]
    setups = {}
    with tempfile.NamedTemporaryFile() as stats:
        for solver in solvers:
            decader(folders, "run", *job, "--solver", solver, "--stats", stats.name)
            setups[solver] = json.loads(Path(stats.name).read_text())
    result = decader(
        folders, "compare", *job, *floor, "--solvers", ",".join(solvers), "--format=csv"
    )
    slow = "UNOPTIMISED CVODE" if "unoptimised" in result.stdout + result.stderr else ""
    return [
        Point(
            row,
            line["solver"],
            float(line["rtol"]),
            float(line["seconds"] or "nan"),
            float(line["digits"] or "nan"),
            setup_seconds=setups[line["solver"]]["setup_seconds"],
            settings=slow if line["solver"] == "cvode" else setups[line["solver"]]["kernel"],
        )
        for line in csv.DictReader(io.StringIO(result.stdout))
    ]


def ignite_by_program(
    work: Work, solver: str, options: Mapping[str, str], rtol: float
) -> tuple[Numbers, float]:
    """The delays, and the seconds of solving, with the atol that the program chooses."""
    command = ["run", str(work.mechanism), f"--solver={solver}", f"--rtol={rtol}"]
    command += ["--evaluation=tables"]
    command += [f"--{key}={value}" for key, value in work.sources.items()]
    command += [f"--set={key}={value}" for key, value in options.items()]
    command += [f"--composition={work.moles}", f"--to={work.interval}", f"--every={work.interval}"]
    runs = []
    for kelvin, pascal in zip(work.cells["temperature"], work.cells["pressure"], strict=True):
        start = [f"--temperature={kelvin}", f"--pressure={pascal}"]
        end = f"--stop-when=temperature>{kelvin + IGNITION_RISE}"
        with tempfile.NamedTemporaryFile() as stats:
            decader(work.folders, *command, *start, end, "--stats", stats.name)
            runs.append(json.loads(Path(stats.name).read_text()))
    delays = np.array([[run["stop_time"]] for run in runs])
    return delays, sum(run["solve_seconds"] for run in runs)


def write_cells(work: Work, path: Path) -> None:
    table = np.column_stack([work.cells[name] for name in ("temperature", "pressure", "state")])
    header = ",".join(["temperature", "pressure", *work.model().species])
    np.savetxt(path, table, fmt="%.10g", delimiter=",", header=header, comments="")


def peak_bytes(pid: int) -> float:
    """From /proc, since getrusage counts the memory of the parent that forked it."""
    try:
        found = re.search(r"VmHWM:\s*(\d+) kB", Path(f"/proc/{pid}/status").read_text())
    except OSError:
        return 0.0
    return 1024.0 * int(found[1]) if found else 0.0


def timed(command: Sequence[str], watch: bool) -> tuple[float, float]:
    """The wall time from start to exit and, if it is watched, the peak memory."""
    peak = 0.0
    with tempfile.TemporaryFile("w+") as errors:
        began = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors) as process:
            while watch and process.poll() is None:
                peak = max(peak, peak_bytes(process.pid))
                time.sleep(0.002)
        seconds = time.perf_counter() - began
        if process.returncode != 0:
            errors.seek(0)
            raise RuntimeError(errors.read().strip())
    return seconds, peak or math.nan


def launcher(folders: Folders) -> list[str]:
    """Empty if two ranks cannot be had."""
    mpirun = shutil.which("mpirun")
    if mpirun is None or not (folders.build / "decader-mpi").exists():
        print("Two ranks are skipped: there is no mpirun, or decader was built without MPI.")
        return []
    if os.geteuid() == 0:
        os.environ.update(OMPI_ALLOW_RUN_AS_ROOT="1", OMPI_ALLOW_RUN_AS_ROOT_CONFIRM="1")
    os.environ.setdefault("OMPI_MCA_rmaps_base_oversubscribe", "1")
    return [mpirun, "-n", "2"]


def scaling(folders: Folders, count: int, rounds: int) -> list[Point]:
    runs: list[tuple[str, int, int, list[str]]] = [
        ("a tenth", count // 10, 1, []),
        ("1 thread", count, 1, []),
        ("2 threads", count, 2, []),
    ]
    if ranks := launcher(folders):
        runs.append(("2 ranks", count, 1, ranks))
    points = []
    with tempfile.TemporaryDirectory() as scratch:
        for name, cells, threads, prefix in runs * rounds:
            work = flame(folders, 1e-4, cells)
            if not (path := Path(scratch) / f"{cells}.csv").exists():
                write_cells(work, path)
            command = [*prefix, str(folders.build / "decader"), "batch", str(work.mechanism)]
            command += [str(path), f"--to={work.interval}", f"--threads={threads}"]
            command += [f"--rtol={SCALING_RTOL}", f"--atol={SCALING_RTOL * work.scale}"]
            seconds, peak = timed(command, watch=threads == 1 and not prefix)
            each = seconds / cells
            points.append(
                Point("scaling", name, SCALING_RTOL, each, math.nan, cells=cells, peak_bytes=peak)
            )
    return [min(points[run :: len(runs)], key=lambda p: p.seconds) for run in range(len(runs))]
