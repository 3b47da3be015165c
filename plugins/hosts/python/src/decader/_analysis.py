"""`decader/analysis.h`, which explains the attributes of the results."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from ._errors import BadInput, refusal
from ._library import Array, Handle, Uncopyable, copy_from, doubles, ffi, lib, text
from ._solver import Solver


@dataclass(frozen=True, kw_only=True, eq=False)
class StepReport:
    measured_steps: int
    unknown_shares: Array
    largest_errors: Array
    reaction_shares: Array
    suggested_atol: Array
    drifts: Array


@dataclass(frozen=True, kw_only=True, eq=False)
class TimeScales:
    fastest: float
    slowest: float
    growing: float
    loss_rates: Array
    estimated: str | None


class Analysis(Uncopyable):
    """Why the runs of a reactor's solver are stiff, and what limits their steps."""

    def __init__(self, solver: Solver) -> None:
        if solver._reactor is None:
            raise BadInput("an analysis needs the solver of a Reactor")
        self._solver, self._reactor = solver, solver._reactor
        made = ffi.new("decader_analysis **")
        with solver._exclusive:
            solver._follow_reactor()
            status = lib.decader_analysis_create(
                made, solver._pointer, self._reactor._handle.pointer
            )
        self._handle = Handle(made[0], lib.decader_analysis_destroy, solver._handle)
        self._check(status)

    def _check(self, status: int) -> None:
        if status:
            raise refusal(status, text(lib.decader_analysis_message(self._handle.pointer)))

    def run(self, t_from: float, t_to: float, *, y: ArrayLike | None = None) -> StepReport:
        """Integrates, and reports on the steps of this run and of the earlier ones."""
        solver, pointer, n = self._solver, self._handle.pointer, self._reactor.unknowns
        solver.start(t_from, y=y, stop=t_to)
        while t_from < t_to:
            reached = solver.step(limit=t_to).t
            with solver._exclusive:
                self._check(lib.decader_analysis_add_step(pointer, t_from, reached))
            t_from = reached
        with solver._exclusive:
            found = lib.decader_analysis_report(pointer)
            return StepReport(
                measured_steps=found.measured_steps,
                unknown_shares=copy_from(found.unknown_shares, n),
                largest_errors=copy_from(found.largest_errors, n),
                reaction_shares=copy_from(
                    found.reaction_shares, self._reactor.mechanism.reaction_count
                ),
                suggested_atol=copy_from(found.suggested_atol, n),
                drifts=copy_from(found.drifts, self._reactor._describe().invariant_count),
            )

    def time_scales(self, t: float, duration: float, *, y: ArrayLike | None = None) -> TimeScales:
        """At one state of a run of that duration."""
        with self._solver._exclusive:
            state = doubles(self._solver._start_state(y))
            found = lib.decader_analysis_time_scales(self._handle.pointer, t, state, duration)
            self._check(0 if found else lib.DECADER_NO_MEMORY)
            return TimeScales(
                fastest=found.fastest,
                slowest=found.slowest,
                growing=found.growing,
                loss_rates=copy_from(found.loss_rates, self._reactor.unknowns),
                estimated=text(found.estimated) if found.estimated else None,
            )
