"""`decader/decader.h` and `decader/events.h`."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _batch
from ._errors import BadInput, IntegrationFailed, Status, refusal
from ._library import (
    Array,
    Exclusive,
    Handle,
    Path,
    Uncopyable,
    c_text,
    callback,
    doubles,
    ffi,
    integers,
    lib,
    pending,
    real,
    text,
    vector,
)
from ._problem import Evaluator, Problem, StateFunction
from ._reactor import Reactor
from ._results import Event, Sensitivities, Solution, Stats, Step


@callback
def call_events(user: Any, t: float, y: Any, out: Any) -> int:
    evaluator: Evaluator = ffi.from_handle(user)
    return evaluator(t, y, out)


@callback
def handle_signals() -> int:
    """Python runs its signal handlers on entering any function."""
    return 0


DEFAULT_TOLERANCE = -2147483647.0  # as in decader.h


class Default(float):
    """A tolerance that was not given. Its value is the default for a Problem."""


DEFAULT_RTOL, DEFAULT_ATOL = Default(1e-6), Default(1e-12)


def is_default(tolerance: object) -> bool:
    return tolerance is None or isinstance(tolerance, Default)


class Solver(Uncopyable):
    """Integrates a reactor or a problem, without the GIL. Use one for each thread.

    The error in y_i follows atol_i + rtol |y_i|. A reactor's tolerances, if left out or None, are
    those of the command line. `options` are the solver's, such as "threads", "max_step" and
    "max_steps". Wherever `y` is left out it is the reactor's start state.
    """

    def __init__(
        self,
        problem: Reactor | Problem,
        *,
        name: Path = "imader",
        rtol: float | None = DEFAULT_RTOL,
        atol: ArrayLike | None = DEFAULT_ATOL,
        options: Mapping[str, str | float] | None = None,
    ) -> None:
        if not isinstance(problem, Reactor | Problem):
            raise TypeError(f"a Solver needs a Reactor or a Problem, not {problem!r}")
        self._problem = problem
        self._unknowns = problem.unknowns
        self._reactor = reactor = problem if isinstance(problem, Reactor) else None
        self._exclusive = reactor._exclusive if reactor else Exclusive()
        self._revision = -1
        self._atol: Array | None = None
        self._event: Event | None = None
        made = ffi.new("decader_solver **")
        described = ffi.NULL if reactor else problem._described
        status = lib.decader_solver_create(made, c_text(name), described)
        self._handle = Handle(made[0], lib.decader_solver_destroy, reactor and reactor._handle)
        self._pointer = made[0]
        self._check(status)
        self.set_tolerances(rtol, atol)
        self.set_events(None)
        for key, value in (options or {}).items():
            self.set_option(key, value)

    def _check(self, status: int, y: Array | None = None) -> None:
        """`y` is where the call left the state, if it integrates."""
        if y is not None:
            self._event = None
        if not status:
            return
        pending.reraise()
        if status == Status.EVENT:
            crossings = ffi.new("int[]", self._events["count"])
            t = lib.decader_solver_event(self._pointer, crossings)
            self._event = Event(t=t, crossings=tuple(crossings))
            return
        message = text(lib.decader_solver_message(self._pointer))
        if y is None or status <= Status.NO_MEMORY:
            raise refusal(status, message)
        found = ffi.new("int[]", self._unknowns)
        culprits = tuple(found[0 : lib.decader_solver_culprits(self._pointer, len(found), found)])
        if self._reactor and culprits:
            names = (*self._reactor.mechanism.species_names, "the temperature", "the total moles")
            message += "; see " + ", ".join(names[i] for i in culprits)
        error = IntegrationFailed(message)
        error.status, error.t, error.y, error.culprits = Status(status), self.time, y, culprits
        raise error

    def _follow_reactor(self) -> None:
        if self._reactor and self._revision != self._reactor._revision:
            self._set_problem(self._reactor._describe())
            self._revision = self._reactor._revision

    def _set_problem(self, described: Any) -> None:
        self._check(lib.decader_solver_set_problem(self._pointer, described))
        self._set_atol_vector()

    def _set_atol_vector(self) -> None:
        if self._atol is not None:
            self._check(lib.decader_solver_set_atol_vector(self._pointer, doubles(self._atol)))

    def _start_state(self, y: ArrayLike | None) -> Array:
        self._follow_reactor()
        if y is not None:
            return vector(y, self._unknowns, "y")
        if self._reactor is None:
            raise BadInput("a Problem has no start state: give y")
        return self._reactor._start_state()

    def _proceed(self, function: Any, *arguments: Any) -> Array:
        y = np.empty(self._unknowns)
        with self._exclusive:
            self._follow_reactor()
            self._check(function(self._pointer, *arguments, doubles(y)), y)
        return y

    @property
    def problem(self) -> Reactor | Problem:
        return self._problem

    @property
    def time(self) -> float:
        """The end of the last good step."""
        return float(lib.decader_solver_time(self._pointer))

    @property
    def step_hint(self) -> float:
        """The first step to try in the next integration of the same cell."""
        return float(lib.decader_solver_step_hint(self._pointer))

    @property
    def event(self) -> Event | None:
        """The event at which the last call paused, if it did."""
        return self._event

    @property
    def stats(self) -> Stats:
        with self._exclusive:
            stats = lib.decader_solver_stats(self._pointer)
            return Stats(
                steps=stats.steps,
                rejected=stats.rejected,
                rhs_calls=stats.rhs_calls,
                difference_calls=stats.difference_calls,
                search_calls=stats.search_calls,
                jacobians=stats.jacobians,
                factorizations=stats.factorizations,
                sweeps=stats.sweeps,
                double_fallbacks=stats.double_fallbacks,
                kernel=text(stats.kernel),
                details=text(stats.details),
            )

    def reset_stats(self) -> None:
        with self._exclusive:
            lib.decader_solver_reset_stats(self._pointer)

    def set_option(self, key: str, value: str | float) -> None:
        """Ends the integration in progress."""
        with self._exclusive:
            self._check(
                lib.decader_solver_set_option(self._pointer, c_text(key), c_text(str(value)))
            )

    def set_tolerances(self, rtol: float | None, atol: ArrayLike | None) -> None:
        """`atol` is one number, or one for each unknown. They apply from the next start."""
        rtol = DEFAULT_TOLERANCE if is_default(rtol) else rtol
        values = real(DEFAULT_TOLERANCE if atol is None or is_default(atol) else atol, "atol")
        each = vector(values, self._unknowns, "atol") if values.ndim else None
        if each is not None and not (np.all(each >= 0) and np.isfinite(each).any()):
            raise BadInput("each atol must be at least 0, and one must be finite")
        with self._exclusive:
            if each is not None:
                self._follow_reactor()
            scalar = float(values) if each is None else 1.0
            self._check(lib.decader_solver_set_tolerances(self._pointer, rtol, scalar))
            self._atol = each
            self._set_atol_vector()

    def tolerances(
        self, *, t: float = 0.0, y: ArrayLike | None = None, stop: float = math.inf
    ) -> tuple[float, Array]:
        """The rtol, and the atol of each unknown, that a start with these arguments would use."""
        rtol, atol = ffi.new("double *"), np.empty(self._unknowns)
        with self._exclusive:
            start = (t, doubles(self._start_state(y)), stop)
            self._check(lib.decader_solver_tolerances(self._pointer, *start, rtol, doubles(atol)))
        return rtol[0], atol

    def set_breakpoints(self, times: ArrayLike) -> None:
        """Times at which f jumps or has a corner. They apply from the next start."""
        given = doubles(real(times, "times").flatten())
        with self._exclusive:
            self._check(lib.decader_solver_set_breakpoints(self._pointer, len(given), given))

    def set_events(
        self, functions: StateFunction | None, *, directions: Sequence[int] = (0,)
    ) -> None:
        """Pauses where a value of `functions(t, y)` changes its sign; see `event`.

        `directions` has 1 (rising only), -1 (falling only) or 0 (both) for each value.
        """
        members: dict[str, Any] = {"size": ffi.sizeof("decader_events"), "count": 1}
        if functions is None:
            watch = ffi.new("signal_watch *", {"visit_python": lib.handle_signals})
            members.update(functions=ffi.addressof(lib, "watch_signals"), user=watch)
        else:
            evaluator = Evaluator(functions, self._unknowns, (len(directions),), "functions")
            members.update(functions=lib.call_events, user=ffi.new_handle(evaluator))
            members.update(count=len(directions), directions=integers(directions, "directions"))
        with self._exclusive:
            events = ffi.new("decader_events *", members)
            status = lib.decader_solver_set_events(self._pointer, events)
            if not status:
                self._events = members  # owns what `user` points to
            self._check(status)

    def watch_ignition(self, criterion: str | None) -> None:
        """Has the integrations of a gas find its `ignition_delay`.

        The criterion is "steepest", "peak:OH" or "rise:400"; None ends the watch.
        """
        gas = self._reactor.mechanism._handle.pointer if self._reactor else ffi.NULL
        with self._exclusive:
            wanted = ffi.NULL if criterion is None else c_text(criterion)
            self._check(lib.decader_solver_watch_ignition(self._pointer, gas, wanted))

    def _ignition_delays(self) -> Any:
        delays = ffi.new("double[2]")
        with self._exclusive:
            self._check(lib.decader_solver_ignition_delay(self._pointer, delays, delays + 1))
        return delays

    @property
    def ignition_delay(self) -> float:
        """NaN if the gas has not ignited."""
        return float(self._ignition_delays()[0])

    @property
    def first_stage_delay(self) -> float:
        """The time to the steepest rise in a cool flame before the ignition; NaN if there is none."""
        return float(self._ignition_delays()[1])

    def integrate(
        self, t_from: float, t_to: float, *, y: ArrayLike | None = None, step_hint: float = 0.0
    ) -> Array:
        """A cold start and the whole interval. Gives the state at `t_to`, or at an event."""
        hint = ffi.new("double *", step_hint)
        with self._exclusive:
            state = self._start_state(y)
            status = lib.decader_solver_integrate(self._pointer, t_from, t_to, doubles(state), hint)
            self._check(status, state)
        return state

    def budget(
        self, species: str, t_from: float, t_to: float, *, y: ArrayLike | None = None
    ) -> Array:
        """Integrates, and gives the amount that each term of `Reactor.budget` adds meanwhile."""
        reactor = self._reactor
        if reactor is None:
            raise BadInput("a budget needs the solver of a Reactor")
        index = reactor.mechanism.species_index(species)
        amounts = np.zeros(reactor.mechanism.reaction_count + len(reactor.source_names))
        self.start(t_from, y=y, stop=t_to)
        while t_from < t_to:
            reached = self.step(limit=t_to).t
            with self._exclusive:
                self._check(
                    lib.decader_solver_add_budget(
                        self._pointer,
                        reactor._handle.pointer,
                        index,
                        t_from,
                        reached,
                        doubles(amounts),
                        ffi.NULL,
                    )
                )
            t_from = reached
        return amounts

    def steady_state(self, time_scale: float, *, y: ArrayLike | None = None) -> Array:
        """Integrates until nothing changes. `time_scale` is a residence time, or the like."""
        with self._exclusive:
            state = self._start_state(y)
            status = lib.decader_solver_steady_state(self._pointer, time_scale, doubles(state))
            self._check(status, state)
        return state

    def solve(self, times: ArrayLike, *, y: ArrayLike | None = None) -> Solution:
        """Starts at the first of `times`, and gives the state at each, or up to an event."""
        t = real(times, "times").copy()
        if t.ndim != 1 or not t.size or not np.all(np.diff(t) >= 0):
            raise BadInput("times must be a vector that is not empty and does not fall")
        rows = np.empty((t.size, self._unknowns))
        self.start(t[0], y=y, stop=t[-1])
        for i, time in enumerate(t.tolist()):
            rows[i] = self.advance(time)
            if self._event is not None:
                t[i] = self._event.t
                return Solution(t=t[: i + 1], y=rows[: i + 1])
        return Solution(t=t, y=rows)

    def start(
        self,
        t: float,
        *,
        y: ArrayLike | None = None,
        stop: float = math.inf,
        first_step: float = 0.0,
    ) -> None:
        """A cold start. No step passes `stop`."""
        with self._exclusive:
            state = self._start_state(y)
            status = lib.decader_solver_start(self._pointer, t, doubles(state), stop, first_step)
            self._check(status, state)

    def advance(self, t: float) -> Array:
        """Steps past `t` and interpolates. Gives the state there, or at an event."""
        return self._proceed(lib.decader_solver_advance, t)

    def step(self, *, limit: float = math.inf) -> Step:
        """One step that ends at or before `limit`, or at an event."""
        t = ffi.new("double *")
        y = self._proceed(lib.decader_solver_step, limit, t)
        return Step(t=t[0], y=y)

    def interpolate(self, t: float) -> Array:
        """The state at a time inside the last step."""
        return self._proceed(lib.decader_solver_interpolate, t)

    def batch(
        self,
        t_from: ArrayLike,
        t_to: ArrayLike,
        state: Array,
        *,
        step_hint: Array | None = None,
        temperature: ArrayLike | None = None,
        pressure: ArrayLike | None = None,
        rate_constants: ArrayLike | None = None,
        parameters: ArrayLike | None = None,
        frozen_time: ArrayLike | None = None,
        ignition_delay: Array | None = None,
        first_stage_delay: Array | None = None,
    ) -> None:
        """Integrates each row of `state`, in place: the unknowns, or a reactor's species.

        The first index of every array is the cell, and its strides are free. `step_hint` and a
        gas's `temperature` and `pressure` are updated too; the others are broadcast, as is a
        number for `pressure`. Cells that fail keep their input, and raise CellsFailed at the end.
        After `watch_ignition`, the last two arrays receive the delays, and `t_to` may be infinite.
        """
        with self._exclusive:
            self._follow_reactor()
            inputs: dict[str, ArrayLike | None] = {
                "from": t_from,
                "to": t_to,
                "rate_constants": rate_constants,
                "parameters": parameters,
                "frozen_time": frozen_time,
            }
            conditions = {"temperature": temperature, "pressure": pressure}
            results = {
                "step_hint": step_hint,
                "ignition_delay": ignition_delay,
                "first_stage_delay": first_stage_delay,
            }
            arrays = _batch.views(self._problem, state, results, conditions, inputs)
            _batch.run(self._run_cells, arrays, self._unknowns)

    def _run_cells(self, cells: Any) -> None:
        status = lib.decader_solver_batch(self._pointer, math.nan, math.nan, cells)
        if status != Status.CELLS_FAILED:
            self._check(status)

    def sensitivities(
        self,
        t_from: float,
        t_to: float,
        *,
        y: ArrayLike | None = None,
        unknowns: Sequence[int | str] = (),
    ) -> Sensitivities:
        """Integrates a reactor through its events, and finds how each rate constant matters.

        `unknowns` are the indices or species names whose end values are asked about.
        """
        reactor = self._reactor
        if reactor is None:
            raise BadInput("sensitivities need a Reactor")
        mechanism = reactor.mechanism
        asked = [unknowns] if isinstance(unknowns, str) else unknowns
        indices = [mechanism.species_index(u) if isinstance(u, str) else u for u in asked]
        by_state = np.empty((len(indices), mechanism.reaction_count))
        by_event, event_time = np.full(mechanism.reaction_count, np.nan), np.full(1, np.nan)
        members = {"size": ffi.sizeof("decader_sensitivities"), "count": len(indices)}
        members.update(unknowns=integers(indices, "unknowns"), state=doubles(by_state))
        if "directions" in self._events:
            members.update(event_time=doubles(event_time), event=doubles(by_event))
        wanted = ffi.new("decader_sensitivities *", members)
        with self._exclusive:
            state = self._start_state(y)
            described, parameters = reactor._describe_exact()
            self._revision = -1
            self._set_problem(described)
            interval = (self._pointer, t_from, t_to, doubles(state))
            self._check(lib.decader_solver_sensitivities(*interval, parameters, wanted), state)
        return Sensitivities(
            y=state, state=by_state, event_time=float(event_time[0]), event=by_event
        )
