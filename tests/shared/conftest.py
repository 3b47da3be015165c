"""Where things are, and the same mechanism in decader and in Cantera."""

import functools
import hashlib
import json
import os
from pathlib import Path
from unittest import mock

import cantera
import pytest
from cantera import ck2yaml


class QuickEmitter:
    """Stands in for ck2yaml's YAML writer, which takes most of its time. JSON is YAML too."""

    def register_class(self, _):
        pass

    def represent_dict(self, fields):
        return fields

    def dump(self, section, file):
        for key, value in section.items():
            text = json.dumps(value, default=lambda item: item.to_yaml(self, item), indent=1)
            print(f"{key}:", text.replace("\n", "\n "), file=file)


@pytest.fixture(scope="session")
def build():
    return Path(os.environ["BUILD_DIR"])


@pytest.fixture(scope="session")
def oracle(build):
    """Opens a mechanism in Cantera. CHEMKIN files are converted once, and kept in the build."""
    cantera.suppress_thermo_warnings()

    @functools.cache
    def solution(file, thermo=None, phase=None):
        if file.suffix != ".yaml":
            text = file.read_bytes() + (thermo.read_bytes() if thermo else b"")
            name = hashlib.sha256(text + cantera.__version__.encode()).hexdigest()
            converted = build / "tests" / "shared" / "converted" / f"{name}.yaml"
            if not converted.exists():
                converted.parent.mkdir(parents=True, exist_ok=True)
                draft = converted.with_suffix(".draft")
                with mock.patch.object(ck2yaml.yaml, "YAML", QuickEmitter):
                    ck2yaml.convert(file, thermo, out_name=draft, quiet=True, permissive=True)
                draft.rename(converted)
            file = converted
        return cantera.Solution(file, phase or "", transport_model=None)

    return solution
