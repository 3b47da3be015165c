"""Every gas mechanism of the corpus, as (file, thermo, phase)."""

import os
from pathlib import Path

CORPUS = Path(os.environ["SHARED"]) / "corpus"

# The usable phases, where that is not just the first.
PHASES = {
    "nDodecane_Reitz": ["nDodecane_IG"],
    "ammonia-CO-H2-Alzueta-2023": ["baseline", "linear-Burke"],
    "linearBurke-test": ["baseline_mechanism", "linear-Burke_mechanism", "linear-Burke-complex"],
    "yaml-ck-reactions": ["yaml2ck", "no-reactions"],
}


def thermo_of(file):
    for name in (f"{file.stem}_therm.dat", f"{file.stem}-therm.dat", "dummy-thermo.dat"):
        if file.with_name(name).exists():
            return file.with_name(name)
    return None


def mechanisms():
    for file in sorted(CORPUS.glob("cantera/**/*.yaml")):
        yield from ((file, None, phase) for phase in PHASES.get(file.stem, [None]))
    for file in sorted(CORPUS.glob("chemkin/**/*.inp")):
        yield file, thermo_of(file), None


def label(mechanism):
    file, _, phase = mechanism
    return str(file.relative_to(CORPUS)) + (f":{phase}" if phase else "")
