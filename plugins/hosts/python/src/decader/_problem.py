"""A `decader_problem` whose callbacks are Python's."""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._errors import BadInput
from ._library import Array, Uncopyable, callback, copy_from, ffi, integers, lib, pending, real

StateFunction = Callable[[float, Array], ArrayLike]


class Evaluator:
    """Calls a function of (t, y) for C. The function gets a copy of y, which it may keep."""

    def __init__(
        self, function: StateFunction, unknowns: int, shape: tuple[int, ...], name: str
    ) -> None:
        if not callable(function):
            raise TypeError(f"{name} must be callable")
        self.function, self.unknowns, self.shape = function, unknowns, shape
        self.name = f"the result of {name}"

    def __call__(self, t: float, y: Any, out: Any) -> int:
        if pending.error is not None:
            return -1
        result = real(self.function(t, copy_from(y, self.unknowns)), self.name)
        if result.shape != self.shape and not (result.size == 1 and set(self.shape) == {1}):
            raise BadInput(f"{self.name} has the shape {result.shape}, and must have {self.shape}")
        ffi.memmove(out, result.ravel(), result.nbytes)
        return 0


@callback
def call_rhs(user: Any, t: float, y: Any, out: Any) -> int:
    evaluator: Evaluator = ffi.from_handle(user)[0]
    return evaluator(t, y, out)


@callback
def call_jacobian(user: Any, t: float, y: Any, out: Any) -> int:
    evaluator: Evaluator = ffi.from_handle(user)[1]
    return evaluator(t, y, out)


class Problem(Uncopyable):
    """y' = rhs(t, y). A result that is not finite asks for a shorter step.

    `jacobian(t, y)` gives the matrix df_i/dy_j, or its entries if there is a pattern, which is
    CSR's `indptr` and `indices`. Without it the solver takes finite differences. `nonnegative` and
    `passive` are a flag for each unknown, or one for all.
    """

    def __init__(
        self,
        rhs: StateFunction,
        unknowns: int,
        *,
        jacobian: StateFunction | None = None,
        pattern_starts: ArrayLike | None = None,
        pattern_indices: ArrayLike | None = None,
        nonnegative: ArrayLike | None = None,
        passive: ArrayLike | None = None,
    ) -> None:
        n = self._unknowns = operator.index(unknowns)
        if n < 1:
            raise BadInput(f"a problem needs at least one unknown, not {n}")
        members = {"size": ffi.sizeof("decader_problem"), "unknowns": n, "rhs": lib.call_rhs}
        shape: tuple[int, ...] = (n, n)
        if pattern_starts is not None or pattern_indices is not None:
            starts = integers(pattern_starts, "pattern_starts")
            indices = integers(pattern_indices, "pattern_indices")
            if len(starts) != n + 1 or starts[n] != len(indices):
                raise BadInput("pattern_starts has unknowns + 1 items, up to len(pattern_indices)")
            members.update(layout=lib.DECADER_CSR, pattern_starts=starts, pattern_indices=indices)
            shape = (len(indices),)
        for name, flags in ("nonnegative", nonnegative), ("passive", passive):
            if flags is not None:
                each = np.broadcast_to(np.asarray(flags, dtype=bool), n)
                members[name] = ffi.new("bool[]", each.tolist())
        evaluators = [Evaluator(rhs, n, (n,), "rhs")]
        if jacobian is not None:
            evaluators.append(Evaluator(jacobian, n, shape, "jacobian"))
            members["jacobian"] = lib.call_jacobian
        members["user"] = ffi.new_handle(evaluators)
        self._members = members  # owns what the struct points to
        self._described = ffi.new("decader_problem *", members)

    @property
    def unknowns(self) -> int:
        return self._unknowns
