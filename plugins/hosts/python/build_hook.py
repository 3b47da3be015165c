"""Builds decader's static library and program, and puts them into the wheel.

make knows the sources and the solvers, so none is named here. With DECADER_PREFIX set, what is
installed there is taken, and nothing is built but the extension module.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from cffi import FFI
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).parent
HEADERS = ["decader.h", "batch.h", "events.h", "mechanism.h", "reactor.h", "sensitivity.h"]
HEADERS += ["analysis.h"]
HELPERS = [HERE / "forking.c", HERE / "signals.c"]
COMPILER = shlex.split(os.environ.get("CC", "cc"))
PYTHON_HEADERS = Path(sysconfig.get_paths()["include"])

CALLBACKS = """
extern "Python" {
    int call_rhs(void *, double, const double *, double *);
    int call_jacobian(void *, double, const double *, double *);
    int call_events(void *, double, const double *, double *);
    void note_failure(void *, const decader_cell_failure *);
    int handle_signals(void);
}
"""


class Parts(NamedTuple):
    include: Path
    libraries: list[str | Path]
    program: Path


def run(*command: str | Path, folder: Path | None = None) -> str:
    """Gives the command's output, which is shown only if it fails."""
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{done.stdout}{done.stderr}decader: failed: {shlex.join(map(str, command))}")
    return done.stdout


def require(programs: dict[str, str]) -> None:
    """Names everything that is missing at once. `programs` gives the Debian package of each."""
    missing = {name: package for name, package in programs.items() if not shutil.which(name)}
    if not (PYTHON_HEADERS / "Python.h").exists():
        missing["Python.h"] = "python3-dev"
    if missing:
        sys.exit(
            f"decader cannot be built without {', '.join(missing)}.\n"
            f"On Debian or Ubuntu: apt-get install {' '.join(missing.values())} "
            "libsuitesparse-dev libyaml-dev"
        )


def link_flags(description: Path) -> list[str]:
    """The libraries that the archive needs."""
    flags = shlex.split(run("pkg-config", "--libs", description))
    return [flag for flag in flags if flag != "-ldecader-static"]


def build_library(top: Path, work: Path) -> Parts:
    programs = {COMPILER[0]: "gcc", "make": "make", "pkg-config": "pkg-config"}
    generated = (top / "configure").exists() and (top / "Makefile.in").exists()
    if not generated:
        programs |= {"autoreconf": "autoconf", "automake": "automake", "libtoolize": "libtool"}
    require(programs)
    if not generated:
        run("autoreconf", "--install", folder=top)
    options = ["--quiet", "--disable-dependency-tracking"]
    options += ["--without-cvode", "--without-fortran", "--without-mpi"]
    run(top / "configure", *options, f"CFLAGS={os.environ.get('CFLAGS', '-O2')}", folder=work)
    archive, program = "lib/libdecader-static.a", "plugins/hosts/python/decader-static"
    run("make", f"-j{len(os.sched_getaffinity(0))}", archive, program, folder=work)
    libraries = link_flags(work / "lib/decader-static.pc")
    return Parts(top / "lib/include", [work / archive, *libraries], work / program)


def find_library(prefix: Path) -> Parts:
    require({COMPILER[0]: "gcc", "pkg-config": "pkg-config"})
    for description in prefix.glob("lib*/**/pkgconfig/decader-static.pc"):
        archive = description.parent.parent / "libdecader-static.a"
        for program in prefix.glob("lib*/**/decader/decader-static"):
            return Parts(prefix / "include", [archive, *link_flags(description)], program)
    sys.exit(f"decader: DECADER_PREFIX is {prefix}, but this release is not installed there")


def declarations(header: Path) -> str:
    """A header without what cffi cannot read: directives, C++ guards and inline functions."""
    unreadable = r"^#ifdef __cplusplus\n.*?^#endif$|^static inline .*?^}$|^#[^\n]*$"
    return re.sub(unreadable, "", header.read_text(), flags=re.MULTILINE | re.DOTALL)


def build_extension(include: Path, libraries: list[str | Path], work: Path) -> Path:
    headers = [include / "decader" / name for name in HEADERS]
    headers += [helper.with_suffix(".h") for helper in HELPERS]
    ffi = FFI()
    ffi.cdef("".join(map(declarations, headers)) + CALLBACKS)
    ffi.set_source("decader._native", "".join(f'#include "{header}"\n' for header in headers))
    ffi.emit_c_code(str(work / "native.c"))
    extension = work / "_native.abi3.so"
    flags = ["-O1", "-shared", "-fPIC", "-DPy_LIMITED_API=0x030a0000", "-Wl,--exclude-libs,ALL"]
    flags += [f"-I{include}", f"-I{PYTHON_HEADERS}", *shlex.split(os.environ.get("LDFLAGS", ""))]
    run(*COMPILER, *flags, work / "native.c", *HELPERS, *libraries, "-o", extension)
    return extension


class Hook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            sys.exit("decader cannot be installed as editable: leave out -e")
        self.work = tempfile.TemporaryDirectory()
        work, prefix = Path(self.work.name), os.environ.get("DECADER_PREFIX")
        parts = find_library(Path(prefix)) if prefix else build_library(Path(self.root), work)
        extension = build_extension(parts.include, parts.libraries, work)
        platform = re.sub("[-.]", "_", sysconfig.get_platform())
        build_data.update(pure_python=False, tag=f"cp310-abi3-{platform}")
        build_data["force_include"][str(extension)] = f"decader/{extension.name}"
        build_data["force_include"][str(parts.program)] = "decader/bin/decader"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.work.cleanup()
