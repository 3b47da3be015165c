"""`decader/mechanism.h`."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ._errors import BadInput, refusal
from ._library import (
    Array,
    Handle,
    Path,
    Uncopyable,
    c_text,
    c_texts,
    ffi,
    lib,
    text,
    texts,
)


@dataclass(frozen=True, kw_only=True)
class Reaction:
    """`place` is "file:line"."""

    label: str
    equation: str
    place: str


class Mechanism(Uncopyable):
    """A KPP, Cantera YAML or CHEMKIN file, or a shipped mechanism. Threads may share one.

    `thermo` is CHEMKIN thermo data, `phase` a phase of a YAML file, and `state` a KPP-Standalone
    state. `definitions` ("NAME=FORMULA") and `inputs` (CSV files) supply names in KPP rates. With
    `host_rates` the caller hands in the rate constants; `thorough` also warns of what is suspect.

    A box is opened by `held` ("NAME" or "NAME=FORMULA"), `emissions` and `depositions`
    ("NAME=FORMULA") and `dilution`. The one input of a gas is its volume or pressure history.
    """

    def __init__(
        self,
        file: Path,
        *,
        thermo: Path | None = None,
        phase: str | None = None,
        state: Path | None = None,
        definitions: Path | Iterable[Path] = (),
        inputs: Path | Iterable[Path] = (),
        host_rates: bool = False,
        thorough: bool = False,
        held: str | Iterable[str] = (),
        emissions: str | Iterable[str] = (),
        depositions: str | Iterable[str] = (),
        dilution: str | float | None = None,
    ) -> None:
        keep: list[Any] = []
        given = {"file": file, "thermo": thermo, "phase": phase, "state": state}
        given["dilution"] = None if dilution is None else str(dilution)
        names = {key: c_text(value) for key, value in given.items() if value is not None}
        source = ffi.new("decader_source *", names)
        source.size = ffi.sizeof("decader_source")
        source.definitions, source.inputs = c_texts(definitions, keep), c_texts(inputs, keep)
        source.held, source.emissions = c_texts(held, keep), c_texts(emissions, keep)
        source.depositions = c_texts(depositions, keep)
        source.host_rates, source.thorough = bool(host_rates), bool(thorough)
        made = ffi.new("decader_mechanism **")
        status = lib.decader_mechanism_create_from(made, source)
        self._handle = Handle(made[0], lib.decader_mechanism_destroy)
        if status:
            raise refusal(status, "\n".join(self.diagnostics))

    @staticmethod
    def shipped() -> tuple[str, ...]:
        """The names that need no file."""
        return texts(lib.decader_mechanism_shipped)

    @property
    def diagnostics(self) -> tuple[str, ...]:
        """The warnings, as "file:line: warning: cause"."""
        return texts(lambda i: lib.decader_mechanism_diagnostic(self._handle.pointer, i, ffi.NULL))

    @property
    def is_gas(self) -> bool:
        return bool(lib.decader_mechanism_is_gas(self._handle.pointer))

    @property
    def unit(self) -> str | None:
        """Of a box's concentrations, if its format says: "molecules/cm3" or "mol/m3"."""
        unit = lib.decader_mechanism_unit(self._handle.pointer)
        return None if unit == ffi.NULL else str(ffi.string(unit).decode())

    @property
    def species_count(self) -> int:
        return int(lib.decader_mechanism_species_count(self._handle.pointer))

    @cached_property
    def species_names(self) -> tuple[str, ...]:
        """The variable species, as declared."""
        name = lib.decader_mechanism_species_name
        return tuple(text(name(self._handle.pointer, i)) for i in range(self.species_count))

    def species_index(self, name: str) -> int:
        index = int(lib.decader_mechanism_species_index(self._handle.pointer, c_text(name)))
        if index < 0:
            raise BadInput(f"the mechanism has no variable species {name!r}")
        return index

    @property
    def molar_masses(self) -> Array:
        """In kg/kmol; NaN unless the mechanism is a gas."""
        mass = lib.decader_mechanism_molar_mass
        return np.array([mass(self._handle.pointer, i) for i in range(self.species_count)])

    @property
    def fixed_names(self) -> tuple[str, ...]:
        return texts(lambda i: lib.decader_mechanism_fixed_name(self._handle.pointer, i))

    @property
    def reaction_count(self) -> int:
        return int(lib.decader_mechanism_reaction_count(self._handle.pointer))

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        mechanism = self._handle.pointer
        return tuple(
            Reaction(
                label=text(lib.decader_mechanism_reaction_label(mechanism, i)),
                equation=text(lib.decader_mechanism_reaction_equation(mechanism, i)),
                place=text(lib.decader_mechanism_reaction_place(mechanism, i)),
            )
            for i in range(self.reaction_count)
        )

    def stoichiometry(self, species: str) -> Array:
        """The net amount of that species that each reaction makes."""
        index, amount = self.species_index(species), lib.decader_mechanism_stoichiometry
        return np.array(
            [amount(self._handle.pointer, i, index) for i in range(self.reaction_count)]
        )

    def setting(self, name: str) -> float | None:
        """What the files say of "TSTART", "TEND", "DT", "TEMP", "RTOL" or "ATOL".

        "INPUT_START" and "INPUT_END" bound the times that all inputs cover.
        """
        value = float(lib.decader_mechanism_setting(self._handle.pointer, c_text(name)))
        return None if math.isnan(value) else value
