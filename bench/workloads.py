"""The cells of each row. They come from seeded random numbers, and no two are alike."""

import hashlib
import importlib
import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from binding import Model, Numbers, batch

ATMOSPHERE = 101325.0
IGNITION_RISE = 400.0
DAY = 86400.0


class Unavailable(Exception):
    """A mechanism or a peer is not on this machine."""


def peer_module(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise Unavailable(str(error)) from error


@dataclass(frozen=True)
class Folders:
    build: Path
    mechanisms: Path

    @property
    def output(self) -> Path:
        return self.build / "bench-results"

    def mechanism(self, name: str) -> Path:
        """Looks in the folder, then in its kpp/ and cantera/."""
        for folder in ("", "kpp", "cantera"):
            if (path := self.mechanisms / folder / name).is_file():
                return path
        raise Unavailable(f"there is no {name} in {self.mechanisms} (set MECHANISMS)")

    def cached(
        self, name: str, key: bytes, compute: Callable[[], dict[str, Numbers]]
    ) -> dict[str, Numbers]:
        digest = hashlib.sha256(key).hexdigest()[:12]
        path = self.output / "cache" / f"{name}-{digest}.npz"
        if not path.exists():
            arrays: dict[str, Any] = compute()
            path.parent.mkdir(parents=True, exist_ok=True)
            np.savez(path.with_suffix(".new.npz"), **arrays)
            path.with_suffix(".new.npz").replace(path)
        with np.load(path) as saved:
            return dict(saved)


@dataclass(frozen=True)
class Work:
    """`cells` holds a batch's arrays by name. An ignition's result is its delay, and a gas cell's
    is its mass fractions and its temperature. Every solver gets atol = rtol x `scale`."""

    folders: Folders
    mechanism: Path
    cells: dict[str, Numbers]
    interval: float
    scale: float
    floor: float | None = None
    state_file: Path | None = None
    ignites: bool = False

    @property
    def count(self) -> int:
        return len(self.cells["state"])

    @property
    def is_gas(self) -> bool:
        return "pressure" in self.cells

    def model(self) -> Model:
        return Model(self.folders.build, self.mechanism, self.state_file)

    def first(self, count: int) -> "Work":
        """The cells are in random order, so this is a fair sample."""
        return replace(self, cells={name: array[:count] for name, array in self.cells.items()})

    def digits(self, values: Numbers, reference: Numbers) -> Numbers:
        """Of each cell: -log10 of the largest relative error above the floor; 0 if it failed."""
        size = np.abs(reference)
        species = size[:, : self.cells["state"].shape[1]]
        largest = species.max(axis=1, keepdims=True)
        counts = size > (self.floor if self.floor is not None else 1e-10 * largest)
        errors = np.abs(values - reference) / np.where(counts, size, np.inf)
        worst = np.nan_to_num(errors.max(axis=1), nan=1.0)
        return np.asarray(-np.log10(np.clip(worst, 1e-16, 1.0)))


def aged_air(model: Model, count: int) -> dict[str, Numbers]:
    """The file's city air, diluted by up to 300 and aged by up to a day, then disturbed."""
    random = np.random.default_rng(1)
    shape = (count, len(model.species))
    dilution = 10 ** random.uniform(-2.5, 0, (count, 1))
    state = model.start_state(shape[1]) * dilution * random.lognormal(0, 0.5, shape)
    state[:, model.species.index("O3")] += random.uniform(5e11, 1.2e12, count)
    temperature = random.uniform(260, 310, count)
    now = random.uniform(DAY, 2 * DAY, count)
    start = now - random.uniform(3600, DAY, count)
    solver = model.solver("imader", {})
    solver.call("set_tolerances", 1e-5, 1e-2)
    cells = {"state": state, "temperature": temperature}
    if batch(solver, 0.0, cells | {"start": start, "stop": now}).any():
        raise RuntimeError(solver.text("message"))
    state = np.maximum(state, 0) * random.lognormal(0, 0.1, shape)
    return {"state": state, "temperature": temperature, "frozen_time": now + 450}


def saprc99(folders: Folders) -> Work:
    path = folders.mechanism("saprc99.def")
    key = (
        path.read_bytes()
        + path.with_suffix(".eqn").read_bytes()
        + inspect.getsource(aged_air).encode()
    )
    cells = folders.cached("saprc99", key, lambda: aged_air(Model(folders.build, path), 4096))
    return Work(folders, path, cells, 900.0, scale=1e6, floor=1e6)


def fullchem(folders: Folders) -> Work:
    path = folders.mechanism("fullchem.eqn")
    state_file = folders.mechanism("Beijing_L1_20200106_1345.txt")
    model = Model(folders.build, path, state_file)
    state = model.start_state(len(model.species))
    constants = model.rate_constants(0.0, state)
    random = np.random.default_rng(2)
    cells = {
        "state": state * random.lognormal(0, 0.3, (1024, len(state))),
        "rate_constants": constants * random.lognormal(0, 0.1, (1024, len(constants))),
    }
    return Work(folders, path, cells, 900.0, scale=1e6, floor=1e6, state_file=state_file)


def gri30() -> Path:
    for folder in peer_module("cantera").get_data_directories():
        if (path := Path(folder) / "gri30.yaml").is_file():
            return path
    raise Unavailable("Cantera has no gri30.yaml")


def flame_profile() -> dict[str, Numbers]:
    cantera = peer_module("cantera")
    gas = cantera.Solution(str(gri30()))
    gas.TPX = 300, ATMOSPHERE, "CH4:1, O2:2, N2:7.52"
    flame = cantera.FreeFlame(gas, width=0.03)
    flame.set_refine_criteria(ratio=3, slope=0.1, curve=0.2)
    flame.solve(loglevel=0, auto=True)
    return {"temperature": np.array(flame.T), "state": np.maximum(flame.Y.T, 0)}


def flame_cells(folders: Folders, count: int) -> dict[str, Numbers]:
    """A quarter cold, half spread evenly in temperature through the flame, and a quarter burnt."""
    key = gri30().read_bytes() + inspect.getsource(flame_profile).encode()
    profile = folders.cached("flame", key, flame_profile)
    heat = np.maximum.accumulate(profile["temperature"])
    points = np.arange(len(heat))
    random = np.random.default_rng(3)
    edges = np.array([heat[0], 600, 1900, heat[-1]])
    zone = random.choice(3, count, p=[0.25, 0.5, 0.25])
    place = np.interp(random.uniform(edges[zone], edges[zone + 1]), heat, points)
    state = np.column_stack([np.interp(place, points, column) for column in profile["state"].T])
    state *= random.lognormal(0, 0.05, state.shape)
    return {
        "state": state / state.sum(axis=1, keepdims=True),
        "temperature": np.interp(place, points, heat) * random.uniform(0.99, 1.01, count),
        "pressure": ATMOSPHERE * random.uniform(0.98, 1.02, count),
    }


def flame(folders: Folders, interval: float, count: int = 4096) -> Work:
    return Work(folders, gri30(), flame_cells(folders, count), interval, scale=1e-10)


def ignition(folders: Folders, path: Path, moles: str, starts: list[tuple[float, float]]) -> Work:
    """`starts` holds temperatures in kelvin with pressures in atmospheres."""
    model = Model(folders.build, path)
    model.reactor.call("set_composition", moles)
    model.reactor.call("set_temperature", 1000.0)
    temperature, atmospheres = np.array(starts, dtype=float).T
    cells = {
        "state": np.tile(model.start_state(len(model.species)), (len(starts), 1)),
        "temperature": temperature.copy(),
        "pressure": atmospheres * ATMOSPHERE,
    }
    return Work(folders, path, cells, 10.0, scale=1e-10, floor=0.0, ignites=True)


def methane(folders: Folders) -> Work:
    starts = [(1000.0, 20.0), (1200.0, 10.0), (1400.0, 1.0), (1600.0, 5.0)]
    return ignition(folders, gri30(), "CH4:1,O2:2,N2:7.52", starts)


def heptane(folders: Folders) -> Work:
    path = folders.mechanism("nc7_ver3.1_mech.yaml")
    return ignition(folders, path, "NC7H16:1,O2:11,N2:41.36", [(800, 20), (1200, 20)])


def hexane(folders: Folders) -> Work:
    path = folders.mechanism("n-hexane-NUIG-2015.yaml")
    return ignition(folders, path, "NC6H14:1,O2:9.5,N2:35.72", [(800, 20), (1200, 20)])
