"""Runs the paper's experiments, and writes NAME.csv and NAME.svg for each."""

import argparse
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import charts
import ode_figures as ode
import pde_figures as pde
from matplotlib.figure import Figure

# None: a table without a figure.
EXPERIMENTS: dict[str, Callable[[charts.Table], Figure] | None] = {
    "stability_explicit": ode.stability_explicit,
    "stability_implicit": ode.stability_implicit,
    "stability_axes": ode.stability_axes,
    "convergence_linear": partial(ode.convergence, "y' = 10 y to t = 0.1"),
    "convergence_nonlinear": partial(ode.convergence, "y' = -10 |y| y to t = 0.1"),
    "convergence_biomass": partial(ode.convergence, "Biomass to t = 1"),
    "convergence_lotka_volterra": partial(ode.convergence, "Lotka-Volterra to t = 5"),
    "lotka_volterra_long": ode.lotka_volterra_long,
    "biomass_stiff": ode.biomass_stiff,
    "robertson": ode.robertson,
    "robertson_errors": None,
    "sd_advection": partial(pde.by_method, "Spectral differences: advection to t = 1"),
    "sd_burgers": partial(pde.by_method, "Spectral differences: Burgers to t = 0.05"),
    "pde_schemes": pde.schemes,
    "rd_sweeps": pde.rd_sweeps,
    "imex_convergence": partial(pde.by_method, "Advected Robertson chemistry, by IMEX"),
    "imex_solution": pde.imex_solution,
}


def reproduce(program: Path, folder: Path, name: str) -> Path:
    """A failed experiment leaves the files of an earlier run as they are."""
    run = subprocess.run([program, name], stdout=subprocess.PIPE, check=True)
    table = folder / f"{name}.csv"
    table.write_bytes(run.stdout)
    draw = EXPERIMENTS[name]
    if draw:
        charts.save(draw(charts.Table.read(table)), table.with_suffix(".svg"))
    return table.with_suffix(".svg") if draw else table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the built bench/paper/experiment")
    parser.add_argument("folder", type=Path, help="where to write")
    parser.add_argument("names", nargs="*", help="experiments; default: all")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.names if name not in EXPERIMENTS]:
        parser.error(f"no experiment '{unknown[0]}'; choose from {', '.join(EXPERIMENTS)}")
    job = partial(reproduce, arguments.program.resolve(), arguments.folder)
    try:
        arguments.folder.mkdir(parents=True, exist_ok=True)
        with ProcessPoolExecutor(initializer=charts.use_style) as pool:
            for path in pool.map(job, arguments.names or EXPERIMENTS):
                print(path, flush=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"draw.py: {error}")


if __name__ == "__main__":
    main()
