"""Holds the package to released.txt. Run this file to print the present interface in that form."""

import dataclasses
import importlib
import importlib.metadata
import inspect
from enum import Enum
from pathlib import Path

import pytest

import decader
from decader._library import ffi

MODULES = ("decader", "decader.cantera", "decader.scipy")


def describe_function(name, function):
    """One line has all required parameters, so that adding one changes it."""
    required, optional = [], []
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        bare = str(each.replace(annotation=each.empty))
        if each.kind is each.VAR_KEYWORD:
            optional.append(f"{name} takes any keyword")
        elif each.default is each.empty:
            mark = "" if each.kind is each.POSITIONAL_OR_KEYWORD else f" {each.kind.description}"
            required.append(bare + mark)
        else:
            where = "" if each.kind is each.KEYWORD_ONLY else f" at {place}"
            optional.append(f"{name} takes {bare}{where}")
    return [f"{name}({', '.join(required)})", *optional]


def describe_class(name, kind, exported):
    if issubclass(kind, Enum):
        return [f"{name}.{each.name} = {each.value}" for each in kind]
    ours = [base for base in kind.__mro__ if base.__module__.split(".")[0] == "decader"]
    bases = [base for base in kind.__mro__[1:-1] if base in exported or base not in ours]
    lines = [f"{name} is a {base.__name__}" for base in bases]
    members = {}
    for base in reversed(ours):
        members |= dict.fromkeys(inspect.get_annotations(base)) | vars(base)
    if "__init__" in members and not dataclasses.is_dataclass(kind):
        lines += describe_function(name, kind)
    for key in sorted(key for key in members if not key.startswith("_")):
        member = getattr(kind, key, None)
        lines += (
            describe_function(f"{name}.{key}", member) if callable(member) else [f"{name}.{key}"]
        )
    return lines


def describe_package():
    exported = {
        f"{module.__name__}.{name}": getattr(module, name)
        for module in map(importlib.import_module, MODULES)
        for name in module.__all__
    }
    lines = []
    for name, item in exported.items():
        if inspect.isclass(item):
            lines += describe_class(name, item, exported.values())
        else:
            lines += describe_function(name, item)
    return lines


def test_all_that_was_released_is_still_there():
    released = Path(__file__).with_name("released.txt").read_text().splitlines()
    assert released and sorted(set(released) - set(describe_package())) == []


@pytest.mark.parametrize(
    "later, compatible",
    [
        (lambda a, b, *, new=0, c=1: 0, True),
        (lambda b, a, *, c=1: 0, False),
        (lambda a, renamed, *, c=1: 0, False),
        (lambda a, *, b, c=1: 0, False),
        (lambda a, b, *, c=2: 0, False),
        (lambda a, b, *, new, c=1: 0, False),
        (lambda a, b: 0, False),
    ],
)
def test_only_additions_pass_for_compatible(later, compatible):
    released = describe_function("f", lambda a, b, *, c=1: 0)
    assert (set(released) <= set(describe_function("f", later))) == compatible


def test_optional_arguments_are_keywords_but_for_those_of_scipy():
    positional = [line for line in describe_package() if " at " in line]
    assert all(line.startswith("decader.scipy.") for line in positional)


def test_the_statuses_are_those_of_the_header():
    named = {f"DECADER_{status.name}": status.value for status in decader.Status}
    assert named == ffi.typeof("decader_status").relements


def test_the_wheel_has_the_version_of_its_library():
    assert importlib.metadata.version("decader") == decader.__version__


if __name__ == "__main__":
    print(*describe_package(), sep="\n")
