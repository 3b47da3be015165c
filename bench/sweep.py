"""A sweep of n-heptane's ignition delays as a whole command on one thread, against Cantera.

Each program runs at the fastest of its settings whose worst delay is right to ACCURACY. The
settings are chosen on every fifth temperature. The times are processor times, and include reading
the mechanism. Cantera has its sparse preconditioner, and stops at the same point as decader.
"""

import argparse
import csv
import os
import resource
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

FUEL, AIR, PRESSURE = "NC7H16:1", "O2:1,N2:3.76", 20 * 101325.0
ACCURACY = 1e-3
Setting = tuple[str, ...]
Command = Callable[[Sequence[float], Setting], list[str]]


def cantera_sweep(file: str, temperatures: Sequence[float], rtol: float, atol: float) -> None:
    import cantera

    cantera.suppress_thermo_warnings()
    gas = cantera.Solution(file, transport_model=None)
    print("ignition_delay")
    for temperature in temperatures:
        gas.TP = temperature, PRESSURE
        gas.set_equivalence_ratio(1, FUEL, AIR)
        reactor = cantera.IdealGasMoleReactor(gas, clone=False, volume=gas.volume_mole)
        network = cantera.ReactorNet([reactor])
        network.derivative_settings = {"skip-third-bodies": True, "skip-falloff": True}
        network.preconditioner = cantera.AdaptivePreconditioner()
        network.rtol, network.atol = rtol, atol
        times: list[float] = []
        slopes: list[float] = []
        steepest = 0.0
        while network.time < 10 and (reactor.T < 1800 or slopes[-1] > 0.1 * steepest):
            t, before = network.time, reactor.T
            times.append((t + network.step()) / 2)
            slopes.append((reactor.T - before) / (network.time - t))
            steepest = max(steepest, slopes[-1])
        print(times[slopes.index(steepest)])


def run(command: list[str]) -> tuple[float, list[float]]:
    """The processor time and the delays; none if the program fails."""
    alone = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, capture_output=True, text=True, env=alone, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    rows = csv.DictReader(done.stdout.splitlines() if done.returncode == 0 else [])
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return seconds, [float(row["ignition_delay"] or "inf") for row in rows]


def error_of(delays: list[float], truth: list[float]) -> float:
    return float(np.max(np.abs(np.divide(delays, truth) - 1))) if delays else np.inf


def measure(
    name: str,
    command: Command,
    settings: list[Setting],
    temperatures: list[float],
    truth: list[float],
) -> float:
    trials = []
    for setting in settings:
        seconds, delays = run(command(temperatures[::5], setting))
        if error_of(delays, truth[::5]) <= ACCURACY:
            trials.append((seconds, setting))
    for _, setting in sorted(trials):
        seconds, delays = run(command(temperatures, setting))
        if (error := error_of(delays, truth)) <= ACCURACY:
            print(f"{name}: {seconds:.2f} s, worst error {error:.1e}, with {' '.join(setting)}")
            return seconds
    sys.exit(f"{name} is right to {ACCURACY} with none of its settings")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mechanism", help="LLNL's n-heptane 3.1, as YAML")
    parser.add_argument("--build", type=Path, default=Path("build"))
    parser.add_argument("--peer", nargs="+", type=float, help="only Cantera: rtol, atol, T...")
    asked = parser.parse_args()
    if asked.peer:
        cantera_sweep(asked.mechanism, asked.peer[2:], *asked.peer[:2])
        return

    def own(temperatures: Sequence[float], setting: Setting) -> list[str]:
        conditions = ["--fuel", FUEL, "--oxidizer", AIR, "--pressure", str(PRESSURE)]
        conditions += ["--temperature", ",".join(map(str, temperatures)), "--threads", "1"]
        return [str(asked.build / "decader"), "ignition", asked.mechanism, *conditions, *setting]

    def peer(temperatures: Sequence[float], setting: Setting) -> list[str]:
        return [
            sys.executable,
            __file__,
            asked.mechanism,
            "--peer",
            *setting,
            *map(str, temperatures),
        ]

    temperatures = np.linspace(700, 1400, 30).tolist()
    truth = run(own(temperatures, ("--rtol", "1e-6")))[1]
    pairs = [("--rtol", r, "--atol", a) for r in ("1e-1", "1e-2") for a in ("1e-11", "1e-13")]
    ours = measure("decader", own, [*pairs], temperatures, truth)
    plain = run(own(temperatures, ()))[0]
    print(f"decader: {plain:.2f} s with its default tolerances")
    loose: list[Setting] = [(r, a) for r in ("1e-3", "1e-4") for a in ("1e-14", "1e-16")]
    print(
        f"decader is {measure('Cantera', peer, loose, temperatures, truth) / ours:.1f} times faster"
    )


if __name__ == "__main__":
    main()
