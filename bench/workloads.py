"""The cells of each row. They are a model's own or come from seeded random numbers; no two are alike."""

import hashlib
import importlib
import inspect
import lzma
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
from binding import Model, Numbers, Setting, batch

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
    released: Path  # a build of 0.1.0
    mechanisms: Path
    cells: Path
    output: Path

    def of_release(self) -> "Folders":
        if not (self.released / "lib/.libs/libdecader.so").exists():
            raise Unavailable(f"there is no build of 0.1.0 in {self.released} (set RELEASED)")
        return replace(self, build=self.released)

    def mechanism(self, name: str) -> Path:
        """Looks in the folder, then in its kpp/, cantera/ and chemkin/, then among the cells."""
        inner = (self.mechanisms / folder for folder in ("", "kpp", "cantera", "chemkin"))
        for folder in (*inner, self.cells):
            if (path := folder / name).is_file():
                return path
        raise Unavailable(
            f"there is no {name} in {self.mechanisms} or {self.cells} (set MECHANISMS or CELLS)"
        )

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
    is its mass fractions and its temperature. Every solver gets atol = rtol x `scale`; with
    a scale of NaN, an ignition gets the program's default."""

    folders: Folders
    mechanism: Path
    cells: dict[str, Numbers]
    interval: float
    scale: float
    floor: float | None = None
    sources: Mapping[str, Setting] = field(default_factory=dict)  # see Model
    moles: str = ""  # the mixture of an ignition

    @property
    def ignites(self) -> bool:
        return bool(self.moles)

    @property
    def count(self) -> int:
        return len(self.cells["state"])

    @property
    def is_gas(self) -> bool:
        return "pressure" in self.cells

    def model(self) -> Model:
        model = Model(self.folders.build, self.mechanism, **self.sources)
        if "parameters" in self.cells:
            model.select_parameters(model.fixed_species())
        if "host_rates" in self.sources:
            model.reactor.call("set_rate_constants", self.cells["rate_constants"][0])
        if "temperature" in self.cells:
            model.reactor.call("set_temperature", float(self.cells["temperature"][0]))
        return model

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
    """The model's start state, diluted by up to 300 and aged by up to a day, then disturbed."""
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
    model = Model(folders.build, path, state=state_file)
    state = model.start_state(len(model.species))
    constants = model.rate_constants(0.0, state)
    random = np.random.default_rng(2)
    cells = {
        "state": state * random.lognormal(0, 0.3, (1024, len(state))),
        "rate_constants": constants * random.lognormal(0, 0.1, (1024, len(constants))),
    }
    return Work(folders, path, cells, 900.0, scale=1e6, floor=1e6, sources={"state": state_file})


def read_table(path: Path) -> dict[str, Numbers]:
    with lzma.open(path, "rt") as file:
        names = file.readline().strip().split(",")
        return dict(zip(names, np.loadtxt(file, delimiter=",").T, strict=True))


def geos_cf(folders: Folders) -> Work:
    """Cells that GEOS-CF saved from its own run, each with the model's step hint."""
    path, table = folders.mechanism("geos_cf.eqn"), folders.mechanism("geos_cf.csv.xz")

    def arrange() -> dict[str, Numbers]:
        model, columns = Model(folders.build, path, host_rates=True), read_table(table)
        names = {
            "state": model.species,
            "parameters": model.fixed_species(),
            "rate_constants": [f"RCONST({r + 1})" for r in range(model.reaction_count)],
        }
        absent = dict.fromkeys(model.species, np.zeros_like(columns["step_hint"]))
        columns = absent | columns
        cells = {key: np.column_stack([columns[n] for n in own]) for key, own in names.items()}
        return cells | {"step_hint": columns["step_hint"]}

    cells = folders.cached("geos_cf", path.read_bytes() + table.read_bytes(), arrange)
    return Work(folders, path, cells, 900.0, 1e6, floor=1e6, sources={"host_rates": True})


def mcm(folders: Folders) -> Work:
    path = folders.mechanism("mcm_isoprene.eqn")
    forest = {"NO2": 2.5e11, "C5H8": 5e11, "CH4": 4.5e13, "CO": 5e12, "HCHO": 1e11}

    def age() -> dict[str, Numbers]:
        model = Model(folders.build, path)
        model.reactor.call("set_temperature", 298.0)
        water = model.species.index("H2O")
        humidity = model.start_state(len(model.species))[water]
        state = np.array([forest.get(name, 0.0) for name in model.species])
        state[water] = humidity
        model.reactor.call("set_start_state", state)
        cells = aged_air(model, 512)
        cells["state"][:, water] = humidity  # which 0.1.0's rates use, whatever the cell holds
        return cells

    key = path.read_bytes() + f"{inspect.getsource(mcm)}{inspect.getsource(aged_air)}".encode()
    return Work(folders, path, folders.cached("mcm", key, age), 900.0, scale=1e6, floor=1e6)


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


def burning_ammonia(model: Model, count: int) -> dict[str, Numbers]:
    """Mixtures of ammonia, hydrogen and air before, during and after their ignition, disturbed."""
    random = np.random.default_rng(4)
    state = np.zeros((count, len(model.species)))
    fuel = random.uniform(0.6, 1.4, count)
    for name, mass in {"NH3": 14 * fuel, "H2": 0.5 * fuel, "O2": 23.3, "N2": 76.7}.items():
        state[:, model.species.index(name)] = np.asarray(mass)
    cells = {
        "state": state / state.sum(axis=1, keepdims=True),
        "temperature": random.uniform(1100, 1600, count),
        "pressure": ATMOSPHERE * random.uniform(1, 20, count),
    }
    model.reactor.call("set_composition", "N2:1")
    model.reactor.call("set_temperature", 1000.0)
    solver = model.solver("imader", {})
    solver.call("set_tolerances", 1e-6, 1e-18)
    if batch(solver, 0.0, cells | {"stop": 10 ** random.uniform(-5.5, -2.5, count)}).any():
        raise RuntimeError(solver.text("message"))
    state = np.maximum(cells["state"], 0) * random.lognormal(0, 0.05, state.shape)
    return cells | {"state": state / state.sum(axis=1, keepdims=True)}


def ammonia(folders: Folders) -> Work:
    path = folders.mechanism("ammonia-CO-H2-Alzueta-2023.yaml")
    key = path.read_bytes() + inspect.getsource(burning_ammonia).encode()
    cells = folders.cached(
        "ammonia", key, lambda: burning_ammonia(Model(folders.build, path), 1024)
    )
    return Work(folders, path, cells, 1e-5, scale=1e-10)


def ignition(
    folders: Folders,
    path: Path,
    moles: str,
    starts: list[tuple[float, float]],
    **sources: Setting,
) -> Work:
    """`starts` holds temperatures in kelvin with pressures in atmospheres."""
    model = Model(folders.build, path, **sources)
    model.reactor.call("set_composition", moles)
    model.reactor.call("set_temperature", 1000.0)
    temperature, atmospheres = np.array(starts, dtype=float).T
    cells = {
        "state": np.tile(model.start_state(len(model.species)), (len(starts), 1)),
        "temperature": temperature.copy(),
        "pressure": atmospheres * ATMOSPHERE,
    }
    return Work(folders, path, cells, 10.0, scale=1e-10, floor=0.0, sources=sources, moles=moles)


def methane(folders: Folders) -> Work:
    starts = [(1000.0, 20.0), (1200.0, 10.0), (1400.0, 1.0), (1600.0, 5.0)]
    return ignition(folders, gri30(), "CH4:1,O2:2,N2:7.52", starts)


def heptane(folders: Folders) -> Work:
    path = folders.mechanism("nc7_ver3.1_mech.yaml")
    return ignition(folders, path, "NC7H16:1,O2:11,N2:41.36", [(800, 20), (1200, 20)])


def hexane(folders: Folders) -> Work:
    path = folders.mechanism("n-hexane-NUIG-2015.yaml")
    return ignition(folders, path, "NC6H14:1,O2:9.5,N2:35.72", [(800, 20), (1200, 20)])


def dodecane(folders: Folders) -> Work:
    path, moles = folders.mechanism("nDodecane_Reitz.yaml"), "c12h26:1,o2:18.5,n2:69.56"
    starts = [(750.0, 40.0), (900.0, 20.0), (1100.0, 20.0), (1400.0, 5.0)]
    return ignition(folders, path, moles, starts, phase="nDodecane_IG")


def c3mech(folders: Folders) -> Work:
    path, thermo = folders.mechanism("c3mech33.inp"), folders.mechanism("c3mech33_therm.dat")
    moles = "NC7H16:1,O2:11,N2:41.36"
    return ignition(folders, path, moles, [(800, 20), (1200, 20)], thermo=thermo)
