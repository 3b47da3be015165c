"""`decader/batch.h`, on NumPy's own memory."""

import os
import time
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._errors import BadInput, CellFailure, CellsFailed, Status
from ._library import Array, callback, copy_from, ffi, lib, pending, real, text
from ._problem import Problem
from ._reactor import Reactor

# Python handles signals between the parts of a batch, which grow until one takes this long.
FIRST_PART = 512
PART_SECONDS = 0.25


def writable(array: object, shape: tuple[int, ...], name: str) -> Array:
    """An array that receives results, and so cannot be converted."""
    if not isinstance(array, np.ndarray) or array.dtype != np.float64:
        raise BadInput(f"{name} is updated in place, so it must be a NumPy array of float64")
    if array.shape != shape:
        raise BadInput(f"{name} has the shape {array.shape}, and must have {shape}")
    repeats = any(step == 0 and size > 1 for step, size in zip(array.strides, shape, strict=True))
    if not array.flags.writeable or not array.flags.aligned or (repeats and array.size):
        raise BadInput(f"{name} is updated in place, but is read-only, broadcast or unaligned")
    return array


def readable(values: ArrayLike, shape: tuple[int, ...], name: str) -> Array:
    array = np.require(real(values, name), requirements="A")
    if array.shape not in (shape, shape[1:]):
        raise BadInput(f"{name} has the shape {array.shape}, and must have {shape} or {shape[1:]}")
    return np.broadcast_to(array, shape)


def views(
    problem: Reactor | Problem,
    state: Array,
    results: dict[str, Array | None],
    conditions: dict[str, ArrayLike | None],
    inputs: dict[str, ArrayLike | None],
) -> dict[str, Array]:
    """The arrays that were given, by their members of `decader_cells`, checked for their use."""
    cells = np.shape(state)[:1]
    species, reactions, parameters, gas = problem.unknowns, 0, 0, False
    if isinstance(problem, Reactor):
        species, reactions = problem.mechanism.species_count, problem.mechanism.reaction_count
        parameters, gas = problem._parameter_count, problem.mechanism.is_gas
    arrays = {"state": writable(state, (*cells, species), "state")}
    outputs: dict[str, object] = dict(results)
    if gas:
        outputs |= conditions
        if conditions["pressure"] is not None and np.ndim(conditions["pressure"]) == 0:
            outputs["pressure"] = readable(conditions["pressure"], cells, "pressure").copy()
    items = {"rate_constants": (reactions,), "parameters": (parameters,)}
    for name, values in (inputs if gas else inputs | conditions).items():
        if values is not None:
            arrays[name] = readable(values, cells + items.get(name, ()), name)
    return arrays | {name: writable(a, cells, name) for name, a in outputs.items() if a is not None}


@callback
def note_failure(user: Any, failure: Any) -> None:
    failures, first, unknowns = ffi.from_handle(user)
    failures.append(
        CellFailure(
            cell=first + failure.cell,
            status=Status(failure.status),
            message=text(failure.message),
            culprits=tuple(failure.culprits[i] for i in range(failure.culprit_count)),
            t=failure.t,
            y=copy_from(failure.y, unknowns) if failure.y else None,
        )
    )


def describe(array: Array) -> dict[str, Any]:
    strides = [stride // array.itemsize for stride in array.strides]
    data = ffi.cast("double *", array.ctypes.data)
    return {"data": data, "cell_stride": strides[0], "item_stride": strides[-1]}


@cache
def prepare_for_forks() -> None:
    """`multiprocessing` forks, and a batch in the child would hang on the parent's threads."""
    os.register_at_fork(before=lib.end_idle_threads)


def run(call: Callable[[Any], None], arrays: dict[str, Array], unknowns: int) -> None:
    """Gives `call` all cells, a part at a time."""
    prepare_for_forks()
    failures: list[CellFailure] = []
    total, first, part = len(arrays["state"]), 0, FIRST_PART
    while first < total:
        count = total - first if total - first < 2 * part else part
        started = time.monotonic()
        user = ffi.new_handle((failures, first, unknowns))
        cells = ffi.new("decader_cells *", {key: describe(a[first:]) for key, a in arrays.items()})
        cells.size, cells.count = ffi.sizeof("decader_cells"), count
        cells.on_failure, cells.user = lib.note_failure, user
        call(cells)
        pending.reraise()
        first += count
        if time.monotonic() - started < PART_SECONDS:
            part *= 3
    if failures:
        failures.sort(key=lambda failure: failure.cell)
        error = CellsFailed(
            f"{len(failures)} of {total} cells failed; "
            f"the first is cell {failures[0].cell}: {failures[0].message}"
        )
        error.failures = failures
        raise error
