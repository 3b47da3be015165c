"""Records the public interface with libabigail, and holds a build to the record.

Usage: abi.py check|record FOLDER FILE...

Each shared library has a record of its soname and symbols. The headers together have one of all
their types, signatures and constants. That one is read from a probe, which sees nothing private and
does not depend on how the library was optimised. A module of gfortran has a list of its names.
"""

import gzip
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

# These leave out all that belongs to one machine, or that moves when a line is added.
ABIDW = [
    "abidw",
    "--no-architecture",
    "--no-corpus-path",
    "--no-comp-dir-path",
    "--no-elf-needed",
    "--no-show-locs",
    "--short-locs",
    "--type-id-style",
    "hash",
]

# To libabigail a renamed member or type is harmless, but it stops a host from compiling.
ABIDIFF = ["abidiff", "--harmless", "--no-added-syms", "--no-default-suppression"]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def probe_source(headers: list[Path]) -> str:
    """C with a pointer to each thing that the headers name, and a copy of each constant."""
    text = re.sub(
        r"/\*.*?\*/", "", "\n".join(path.read_text() for path in headers), flags=re.DOTALL
    )
    code = re.sub(r"^#.*", "", text, flags=re.MULTILINE)
    names = set(re.findall(r"\b(?:(?:struct|union|enum) )?decader_\w+", code))
    constants = set(re.findall(r"\bDECADER_\w+", code))
    constants |= set(
        re.findall(r"^#define (DECADER_(?!VERSION)\w+) +[-(\d]", text, flags=re.MULTILINE)
    )
    lines = [f'#include "{path.resolve()}"' for path in headers]
    lines += [f"__typeof__({name}) *type_of_{name.replace(' ', '_')};" for name in sorted(names)]
    values = ", ".join(f"value_of_{name} = {name}" for name in sorted(constants))
    lines.append(f"enum constants {{ {values} }} constants;")
    if "#define DECADER_PLUGIN(" in text:
        lines.append("const decader_plugin DECADER_PLUGIN(any) = {0};")
    return "\n".join(lines) + "\n"


def describe_headers(headers: list[Path], work: Path) -> str:
    (work / "probe.c").write_text(probe_source(headers))
    output_of(
        *shlex.split(os.environ.get("CC", "cc")),
        *(f"-I{path.parent.parent}" for path in headers),
        *("-std=c11", "-g", "-fPIC", "-shared", work / "probe.c", "-o", work / "probe.so"),
    )
    return output_of(*ABIDW, work / "probe.so")


def describe_library(library: Path, work: Path) -> str:
    output_of(os.environ.get("OBJCOPY", "objcopy"), "--strip-debug", library, work / "bare.so")
    return output_of(*ABIDW, work / "bare.so")


def describe_module(module: Path) -> str:
    """A module ends with a list of the names that it makes public, each with two numbers."""
    names = gzip.decompress(module.read_bytes()).decode().rpartition("(")[2]
    return "".join(sorted({f"{name.lower()}\n" for name in re.findall(r"'([a-zA-Z]\w*)'", names)}))


def remove_new_members(old: ElementTree.Element, new: ElementTree.Element) -> None:
    """Members in the old tail padding stay, since a host's `size` covers them, unset."""
    size = int(old.attrib["size-in-bits"])
    appended = [item for item in new if int(item.attrib["layout-offset-in-bits"]) >= size]
    for member in appended:
        new.remove(member)
    if appended:
        new.set("size-in-bits", str(size))


def remove_new_enumerators(old: ElementTree.Element, new: ElementTree.Element) -> None:
    known = {item.get("name") for item in old}
    for enumerator in new.findall("enumerator"):
        if enumerator.get("name") not in known:
            new.remove(enumerator)


def without_growth(recorded: str, present: str) -> str:
    """Undoes what may be added. A suppression would also hide other changes to the same type."""
    before, after = ElementTree.fromstring(recorded), ElementTree.fromstring(present)
    for old in before.iter("class-decl"):
        first = old.find("data-member/var-decl")
        if first is not None and first.get("name") == "size":
            for new in after.iterfind(f".//class-decl[@name='{old.get('name')}']"):
                remove_new_members(old, new)
    for old in before.iter("enum-decl"):
        for new in after.iterfind(f".//enum-decl[@name='{old.get('name')}']"):
            remove_new_enumerators(old, new)
    return ElementTree.tostring(after, encoding="unicode")


def breaks(record: Path, present: str, work: Path) -> str:
    """What the present interface has lost or changed; empty if nothing."""
    if record.suffix == ".txt":
        lost = set(record.read_text().split()) - set(present.split())
        return "".join(f"{name} is gone\n" for name in sorted(lost))
    (work / "present.xml").write_text(without_growth(record.read_text(), present))
    command = [*ABIDIFF, str(record), str(work / "present.xml")]
    result = subprocess.run(command, check=False, capture_output=True, text=True)
    return (
        f"abidiff: {result.returncode}\n{result.stdout}{result.stderr}" if result.returncode else ""
    )


def describe(files: list[Path], work: Path) -> dict[str, str]:
    """The text of each record, by its file name."""
    records = {
        "headers.xml": describe_headers([path for path in files if path.suffix == ".h"], work)
    }
    for path in files:
        if path.suffix == ".so":
            records[f"{path.stem}.xml"] = describe_library(path, work)
        elif path.suffix == ".mod":
            records["fortran.txt"] = describe_module(path)
    return records


def main(job: str, folder: Path, files: list[Path], work: Path) -> int:
    records = {folder / name: text for name, text in describe(files, work).items()}
    faults = []
    for record, present in records.items():
        if record.exists() and (report := breaks(record, present, work)):
            faults.append(f"The interface breaks {record}:\n{report}")
        elif not record.exists() and job == "check":
            faults.append(f"{record} is missing: make record-abi")
    if faults:
        print("\n".join(faults), file=sys.stderr)
        return 1
    for record, present in records.items():
        if job == "record":
            record.write_text(present)
        print(f"{'Recorded' if job == 'record' else 'PASS'}: {record.name}")
    return 0


if __name__ == "__main__":
    if len(sys.argv) < 4 or sys.argv[1] not in ("check", "record"):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        inputs = [Path(name) for name in sys.argv[3:]]
        sys.exit(main(sys.argv[1], Path(sys.argv[2]), inputs, Path(scratch)))
