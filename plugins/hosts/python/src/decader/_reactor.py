"""`decader/reactor.h`."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._errors import refusal
from ._library import (
    Array,
    Exclusive,
    Handle,
    Uncopyable,
    c_text,
    c_texts,
    copy_from,
    doubles,
    ffi,
    lib,
    text,
    texts,
    vector,
)
from ._mechanism import Mechanism

ReactorType = Literal[
    "constant-pressure",
    "constant-volume",
    "isothermal",
    "stirred",
    "stirred-isothermal",
    "constant-density-enthalpy",
]
Evaluation = Literal["auto", "tables", "compiled"]


class Reactor(Uncopyable):
    """A mechanism under given conditions, evaluated wholly in C. Use one for each thread.

    The unknowns are the variable species. For a gas they are mass fractions, followed by the
    temperature and the moles in a unit of mass. The keywords are those of the `set_` methods.
    A change ends the integrations in progress, and holds from each solver's next start.
    """

    def __init__(
        self,
        mechanism: Mechanism,
        *,
        type: ReactorType | None = None,
        temperature: float | None = None,
        pressure: float | None = None,
        composition: str | Mapping[str, float] | None = None,
        species: Mapping[str, float] | None = None,
        evaluation: Evaluation | None = None,
        residence_time: float | None = None,
    ) -> None:
        if not isinstance(mechanism, Mechanism):
            raise TypeError(f"a Reactor needs a Mechanism, not {mechanism!r}")
        self._mechanism = mechanism
        self._unknowns = mechanism.species_count + 2 * mechanism.is_gas
        self._exclusive = Exclusive()
        self._revision = 0
        self._parameter_count = 0
        self._described: Any = None
        made = ffi.new("decader_reactor **")
        status = lib.decader_reactor_create(made, mechanism._handle.pointer)
        self._handle = Handle(made[0], lib.decader_reactor_destroy, mechanism._handle)
        self._check(status)
        if type is not None:
            self.set_type(type)
        if residence_time is not None:
            self.set_residence_time(residence_time)
        if temperature is not None:
            self.set_temperature(temperature)
        if pressure is not None:
            self.set_pressure(pressure)
        if composition is not None:
            self.set_composition(composition)
        for name, value in (species or {}).items():
            self.set_species(name, value)
        if evaluation is not None:
            self.set_evaluation(evaluation)

    def _check(self, status: int | None) -> None:
        if status:
            raise refusal(status, text(lib.decader_reactor_message(self._handle.pointer)))

    def _change(self, function: Callable[..., int | None], *arguments: Any) -> None:
        with self._exclusive:
            self._revision += 1
            self._described = None
            self._check(function(self._handle.pointer, *arguments))

    def _describe(self) -> Any:
        """The `decader_problem`. The caller holds `_exclusive`."""
        if self._described is None:
            described = ffi.new("decader_problem **")
            self._check(lib.decader_reactor_problem(self._handle.pointer, described))
            self._described = described[0]
        return self._described

    def _describe_exact(self) -> tuple[Any, Any]:
        """The same with an exact Jacobian, and its `decader_parameter_jacobian`."""
        made = ffi.new("decader_problem **"), ffi.new("decader_parameter_jacobian **")
        self._check(lib.decader_reactor_exact_problem(self._handle.pointer, *made))
        return made[0][0], made[1][0]

    def _start_state(self) -> Array:
        self._describe()
        return copy_from(lib.decader_reactor_start_state(self._handle.pointer), self._unknowns)

    def _evaluate(self, function: Callable[..., int], size: int, t: float, *states: Any) -> Array:
        given = [doubles(vector(state, self._unknowns, "the state")) for state in states]
        result = np.empty(size)
        with self._exclusive:
            self._describe()
            self._check(function(self._handle.pointer, t, *given, doubles(result)))
        return result

    @property
    def mechanism(self) -> Mechanism:
        return self._mechanism

    @property
    def unknowns(self) -> int:
        return self._unknowns

    @property
    def start_state(self) -> Array:
        """A copy of the start values of all unknowns."""
        with self._exclusive:
            return self._start_state()

    @property
    def evaluation(self) -> str:
        """What has run last: "tables" or "compiled"."""
        with self._exclusive:
            return text(lib.decader_reactor_evaluation(self._handle.pointer))

    def set_type(self, type: ReactorType) -> None:
        """For a gas. A stirred one has the start state flowing in, and needs a residence time."""
        self._change(lib.decader_reactor_set_type, c_text(type))

    def set_residence_time(self, seconds: float) -> None:
        self._change(lib.decader_reactor_set_residence_time, seconds)

    def set_history(
        self, quantity: Literal["volume", "pressure"], times: ArrayLike, values: ArrayLike
    ) -> None:
        """Has an adiabatic gas follow these points, from the start state. With none, it ends."""
        count = int(np.size(times))
        given = doubles(vector(times, count, "times")), doubles(vector(values, count, "values"))
        self._change(lib.decader_reactor_set_history, c_text(quantity), count, *given)

    def set_temperature(self, kelvin: float) -> None:
        self._change(lib.decader_reactor_set_temperature, kelvin)

    def set_pressure(self, pascal: float) -> None:
        self._change(lib.decader_reactor_set_pressure, pascal)

    def set_composition(self, moles: str | Mapping[str, float]) -> None:
        """For a gas, as "CH4:1,O2:2" or {"CH4": 1, "O2": 2}."""
        if not isinstance(moles, str):
            moles = ",".join(f"{name}:{float(amount)!r}" for name, amount in moles.items())
        self._change(lib.decader_reactor_set_composition, c_text(moles))

    def set_species(self, name: str, value: float) -> None:
        """The start value of a variable species, or the value of a fixed one."""
        self._change(lib.decader_reactor_set_species, c_text(name), value)

    def set_equivalence_ratio(self, phi: float, fuel: str, *, oxidizer: str | None = None) -> None:
        """A gas's mixture. Both parts are in moles; the oxidizer is "O2:1,N2:3.76" if left out."""
        other = ffi.NULL if oxidizer is None else c_text(oxidizer)
        self._change(lib.decader_reactor_set_equivalence_ratio, phi, c_text(fuel), other)

    def mole_fractions(self, y: ArrayLike) -> Array:
        """Of a gas's species, at a state or from its mass fractions."""
        count = self._mechanism.species_count
        state = vector(y, count if np.size(y) == count else self._unknowns, "y")
        with self._exclusive:
            self._check(
                lib.decader_reactor_mole_fractions(
                    self._handle.pointer, doubles(state), doubles(state)
                )
            )
        return state[:count]

    def set_start_state(self, species: ArrayLike) -> None:
        """The start values of all variable species."""
        values = vector(species, self._mechanism.species_count, "species")
        self._change(lib.decader_reactor_set_start_state, doubles(values))

    def set_rate_constants(self, constants: ArrayLike | None) -> None:
        """KPP's RCONST, in place of the formulas; None returns to them."""
        count = self._mechanism.reaction_count
        given = ffi.NULL if constants is None else doubles(vector(constants, count, "constants"))
        self._change(lib.decader_reactor_set_rate_constants, given)

    def select_parameters(self, names: Iterable[str]) -> None:
        """Names the columns of a batch's `parameters`: fixed species and defined numbers."""
        keep: list[Any] = []
        pointers = c_texts(names, keep)

        def select(reactor: Any) -> int:
            status = int(
                lib.decader_reactor_select_parameters(reactor, len(pointers) - 1, pointers)
            )
            if not status:
                self._parameter_count = len(pointers) - 1
            return status

        self._change(select)

    def freeze_time(self, t: float | None) -> None:
        """Holds TIME, SUN and the inputs at their values at `t`; None lets them run again."""
        self._change(lib.decader_reactor_freeze_time, math.nan if t is None else t)

    def set_multiplier(self, reaction: int, multiplier: float) -> None:
        """Scales one reaction, in both directions."""
        self._change(lib.decader_reactor_set_multiplier, reaction, multiplier)

    def set_evaluation(self, choice: Evaluation) -> None:
        self._change(lib.decader_reactor_set_evaluation, c_text(choice))

    def temperature(self, y: ArrayLike) -> float:
        """Of the state `y`. An event function may call this, and `pressure`."""
        state = doubles(vector(y, self._unknowns, "y"))
        return float(lib.decader_reactor_temperature(self._handle.pointer, state))

    def pressure(self, y: ArrayLike, *, t: float = math.nan) -> float:
        """A gas that follows a history needs the time too."""
        state = doubles(vector(y, self._unknowns, "y"))
        return float(lib.decader_reactor_pressure_at(self._handle.pointer, t, state))

    def production(self, t: float, y: ArrayLike) -> Array:
        """The net production of each variable species; for a gas in kmol/m^3/s."""
        return self._evaluate(lib.decader_reactor_production, self._mechanism.species_count, t, y)

    def reaction_rates(self, t: float, y: ArrayLike) -> Array:
        """The net rate of each reaction; for a gas in kmol/m^3/s."""
        count = self._mechanism.reaction_count
        return self._evaluate(lib.decader_reactor_reaction_rates, count, t, y)

    @property
    def source_names(self) -> tuple[str, ...]:
        """What the last terms of a `budget` are."""
        return texts(lambda i: lib.decader_reactor_source_name(self._handle.pointer, i))

    def budget(self, t: float, y: ArrayLike, species: str) -> Array:
        """The terms that add up to a species' slope: each reaction's, then each source's."""
        index = self._mechanism.species_index(species)

        def fill(reactor: Any, t: float, state: Any, terms: Any) -> int:
            return int(lib.decader_reactor_budget(reactor, t, state, index, terms))

        return self._evaluate(fill, self._mechanism.reaction_count + len(self.source_names), t, y)

    def fill_held(self, t: float, y: ArrayLike) -> Array:
        """A copy of `y` in which held species that follow an input have their values at `t`."""
        state = np.array(vector(y, self._unknowns, "y"))
        with self._exclusive:
            self._check(lib.decader_reactor_fill_held(self._handle.pointer, t, doubles(state)))
        return state

    def rate_constants(self, t: float, y: ArrayLike) -> Array:
        """KPP's RCONST."""
        count = self._mechanism.reaction_count
        return self._evaluate(lib.decader_reactor_rate_constants, count, t, y)

    def shares(self, t: float, y: ArrayLike, weights: ArrayLike) -> Array:
        """Each reaction's share of weights . f(t, y)."""
        count = self._mechanism.reaction_count
        return self._evaluate(lib.decader_reactor_shares, count, t, y, weights)
