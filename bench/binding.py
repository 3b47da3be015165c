"""The few calls of the built library that the benchmark needs.

The Python package will not do: it carries its own copy of the library, without the cvode plugin,
and it splits a batch to watch for Ctrl-C, which would be timed.
"""

import ctypes
from collections.abc import Mapping, Sequence
from ctypes import (
    POINTER,
    Structure,
    byref,
    c_bool,
    c_char_p,
    c_double,
    c_int,
    c_size_t,
    c_ssize_t,
    c_void_p,
)
from itertools import count as count_up
from itertools import takewhile
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]
Setting = Path | str | bool

EVENT = 11
CELLS_FAILED = 12
ARRAYS = "state step_hint start stop parameters temperature pressure rate_constants frozen_time"


class Source(Structure):
    _fields_ = (
        ("size", c_size_t),
        *((name, c_char_p) for name in ("file", "thermo", "phase", "state")),
        *((name, c_void_p) for name in ("definitions", "inputs")),
        *((name, c_bool) for name in ("host_rates", "thorough")),
    )


class Array(Structure):
    _fields_ = (("data", c_void_p), ("cell_stride", c_ssize_t), ("item_stride", c_ssize_t))


class Cells(Structure):
    _fields_ = (
        ("size", c_size_t),
        ("count", c_ssize_t),
        *((name, Array) for name in ARRAYS.split()),
        *((name, c_void_p) for name in ("status", "on_failure", "user")),
    )


class Stats(Structure):
    _fields_ = (
        ("size", c_size_t),
        ("counts", ctypes.c_longlong * 6),
        *((name, c_char_p) for name in ("kernel", "details")),
    )


def converted(argument: object) -> object:
    if isinstance(argument, np.ndarray):
        return c_void_p(argument.ctypes.data)
    if isinstance(argument, float):
        return c_double(argument)
    return argument.encode() if isinstance(argument, str) else argument


class Handle:
    """An object of the library: `handle.call("verb", ...)` is decader_NOUN_verb(handle, ...)."""

    def __init__(self, library: ctypes.CDLL, noun: str, verb: str, *arguments: object) -> None:
        self.library, self.noun, self.pointer = library, noun, c_void_p()
        self.check(
            library[f"decader_{noun}_{verb}"](byref(self.pointer), *map(converted, arguments))
        )

    def __del__(self) -> None:
        self.get(None, "destroy")

    def get(self, result: Any, verb: str, *arguments: object) -> Any:
        function = self.library[f"decader_{self.noun}_{verb}"]
        function.restype = result
        return function(self.pointer, *map(converted, arguments))

    def text(self, verb: str, *arguments: object) -> str:
        return bytes(self.get(c_char_p, verb, *arguments) or b"").decode()

    def call(self, verb: str, *arguments: object) -> None:
        self.check(self.get(c_int, verb, *arguments))

    def check(self, status: int) -> None:
        if status != 0:
            is_mechanism = self.noun == "mechanism"
            raise RuntimeError(
                self.text("diagnostic", 0, None) if is_mechanism else self.text("message")
            )


class Model:
    """A mechanism and its reactor."""

    def __init__(self, build: Path, file: Path, **others: Setting) -> None:
        """`others` are members of decader_source: thermo, phase, state or host_rates."""
        self.library = ctypes.CDLL(str(build / "lib/.libs/libdecader.so"), ctypes.RTLD_GLOBAL)
        texts = {name: value is True or str(value).encode() for name, value in others.items()}
        source = Source(ctypes.sizeof(Source), bytes(file), **texts)
        self.mechanism = Handle(self.library, "mechanism", "create_from", byref(source))
        self.reactor = Handle(self.library, "reactor", "create", self.mechanism.pointer)
        count = self.mechanism.get(c_int, "species_count")
        self.species = [self.mechanism.text("species_name", i) for i in range(count)]
        self.reaction_count = int(self.mechanism.get(c_int, "reaction_count"))

    def __del__(self) -> None:
        self.__dict__.pop("reactor", None)  # it must go before its mechanism

    def problem(self) -> c_void_p:
        problem = c_void_p()
        self.reactor.call("problem", byref(problem))
        return problem

    def fixed_species(self) -> list[str]:
        return list(takewhile(bool, (self.mechanism.text("fixed_name", i) for i in count_up())))

    def select_parameters(self, names: Sequence[str]) -> None:
        texts = (c_char_p * len(names))(*(name.encode() for name in names))
        self.reactor.call("select_parameters", len(names), texts)

    def start_state(self, count: int) -> Numbers:
        return np.array(self.reactor.get(POINTER(c_double), "start_state")[:count])

    def rate_constants(self, time: float, state: Numbers) -> Numbers:
        constants = np.empty(self.reaction_count)
        self.problem()
        self.reactor.call("rate_constants", time, state, constants)
        return constants

    def solver(self, name: str, options: Mapping[str, str]) -> Handle:
        solver = Handle(self.library, "solver", "create", name, self.problem())
        for key, value in options.items():
            solver.call("set_option", key, value)
        return solver


def batch(solver: Handle, interval: float, arrays: Mapping[str, Numbers]) -> NDArray[np.bool_]:
    """Advances the arrays, whose rows are cells, in place. Tells which cells failed."""
    status = np.zeros(len(arrays["state"]), dtype=c_int)
    cells = Cells(ctypes.sizeof(Cells), len(status), status=status.ctypes.data)
    for name, array in arrays.items():
        setattr(
            cells, name, Array(array.ctypes.data, array.strides[0] // 8, array.strides[-1] // 8)
        )
    outcome = solver.get(c_int, "batch", 0.0, interval, byref(cells))
    solver.check(0 if outcome == CELLS_FAILED else outcome)
    return np.not_equal(status, 0)


def stats(solver: Handle) -> Stats:
    result: Stats = solver.get(POINTER(Stats), "stats").contents
    return result
