"""The C library: its texts, arrays, handles and callbacks."""

import os
import threading
import weakref
from collections.abc import Callable, Iterable
from types import TracebackType
from typing import Any, NoReturn, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadInput

try:
    from ._native import ffi, lib
except ImportError as missing:
    raise ImportError(
        f"{missing}\ndecader needs the system's KLU, libyaml and OpenMP libraries "
        "(Debian: libsuitesparse-dev libyaml-dev libgomp1)"
    ) from missing

__all__ = ["ffi", "lib"]

Array = NDArray[np.float64]
Path = str | os.PathLike[str]
Function = TypeVar("Function", bound=Callable[..., Any])

DOUBLES = ffi.typeof("double[]")


def text(pointer: Any) -> str:
    return os.fsdecode(ffi.string(pointer))


def texts(item: Callable[[int], Any]) -> tuple[str, ...]:
    """The results of a function that gives NULL after the last."""
    found: list[str] = []
    while pointer := item(len(found)):
        found.append(text(pointer))
    return tuple(found)


def c_text(value: Path) -> Any:
    encoded = os.fsencode(value)
    if b"\0" in encoded:
        raise BadInput(f"{value!r} has a null character")
    return ffi.new("char[]", encoded)


def c_texts(values: Path | Iterable[Path], keep: list[Any]) -> Any:
    """A list that ends with NULL, valid while `keep` lives."""
    items = [c_text(v) for v in ([values] if isinstance(values, str | os.PathLike) else values)]
    pointers = ffi.new("char *[]", [*items, ffi.NULL])
    keep += [items, pointers]
    return pointers


def real(values: ArrayLike, name: str) -> Array:
    array = np.asarray(values)
    if array.dtype.kind not in "fiub":
        raise BadInput(f"{name} must hold real numbers, not {array.dtype}")
    return array.astype(np.float64, copy=False)


def vector(values: ArrayLike, size: int, name: str) -> Array:
    """A copy that C may read and write."""
    array = real(values, name).copy()
    if array.shape != (size,):
        raise BadInput(f"{name} has the shape {array.shape}, and must have ({size},)")
    return array


def integers(values: ArrayLike | None, name: str) -> Any:
    """A C array. cffi refuses a number that does not fit."""
    array = np.asarray(values)
    if array.ndim != 1 or (array.size and array.dtype.kind not in "iu"):
        raise BadInput(f"{name} must be a vector of integers")
    return ffi.new("int[]", array.tolist())


def doubles(array: Array) -> Any:
    return ffi.from_buffer(DOUBLES, array)


def copy_from(pointer: Any, size: int) -> Array:
    return np.frombuffer(ffi.buffer(pointer, 8 * size)).copy()


class Handle:
    """Owns a C object, and keeps the one that it depends on alive until it is destroyed."""

    def __init__(self, pointer: Any, destroy: Callable[[Any], None], parent: object = None) -> None:
        if not pointer:
            raise MemoryError
        self.pointer = pointer
        # Unlike __del__, this holds the order when the collector frees a cycle.
        finalizer = weakref.finalize(self, lambda _parent: destroy(pointer), parent)
        finalizer.atexit = False


class Exclusive:
    """Refuses a second use of a C object while the first lasts."""

    def __init__(self) -> None:
        self._lock = threading.Lock()

    def __enter__(self) -> None:
        if not self._lock.acquire(False):
            raise RuntimeError(
                "this solver or its reactor is in use, by another thread or a call in progress: "
                "give each thread its own"
            )

    def __exit__(self, *exception: object) -> None:
        self._lock.release()


class Uncopyable:
    """Two objects must not share one C object."""

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} cannot be copied or pickled: create another")


class Pending(threading.local):
    """An exception on its way from a callback, through C, to the caller."""

    error: BaseException | None = None

    def hold(self, _kind: object, error: BaseException, trace: TracebackType | None) -> None:
        if self.error is None:
            self.error = error.with_traceback(trace)

    def reraise(self) -> None:
        error, self.error = self.error, None
        if error is not None:
            raise error


pending = Pending()


def callback(function: Function) -> Function:
    """Defines the C function of the same name. An exception makes it stop the integration."""
    returns = ffi.typeof(getattr(lib, function.__name__)).result.kind != "void"
    ffi.def_extern(error=-1 if returns else None, onerror=pending.hold)(function)
    return function
