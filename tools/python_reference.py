"""Prints the Python reference, from the package's signatures and docstrings.

Usage: python3 tools/python_reference.py >docs/hosts/python-reference.md
"""

import ast
from collections.abc import Iterator
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent / "plugins/hosts/python/src/decader"
ORDER = ["_mechanism", "_reactor", "_problem", "_solver", "_analysis", "_results", "_errors"]
OPENING = """# Python reference

Every public class and function of the package. [Python](python.md) shows how they are used. A method has the
meaning of the [C function](../library.md) of its name: `Reactor.set_pressure` is `decader_reactor_set_pressure`.
`Array` is a NumPy array of doubles. `tools/python_reference.py` writes this page."""


def is_public(name: str) -> bool:
    return not name.startswith("_")


def summary(node: ast.FunctionDef | ast.ClassDef) -> str:
    return " ".join((ast.get_docstring(node) or "").split())


def call(name: str, function: ast.FunctionDef) -> str:
    arguments = function.args
    arguments.args = [each for each in arguments.args if each.arg not in ("self", "cls")]
    for each in (*arguments.args, *arguments.kwonlyargs):
        each.annotation = None
    is_property = any(ast.unparse(each).endswith("property") for each in function.decorator_list)
    result = ast.unparse(function.returns) if function.returns else "None"
    text = name if is_property else f"{name}({ast.unparse(arguments)})"
    return f"`{text}`" + ("" if result == "None" else f" → `{result}`")


def row(code: str, meaning: str) -> str:
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in (code, meaning)) + " |"


def members(owner: ast.ClassDef) -> Iterator[str]:
    for node in owner.body:
        if isinstance(node, ast.FunctionDef) and (is_public(node.name) or node.name == "__init__"):
            yield row(call(node.name if is_public(node.name) else owner.name, node), summary(node))
        elif isinstance(node, ast.AnnAssign) and is_public(name := ast.unparse(node.target)):
            yield row(f"`{name}` → `{ast.unparse(node.annotation)}`", "")
        elif isinstance(node, ast.Assign) and is_public(name := ast.unparse(node.targets[0])):
            yield row(f"`{name}`", "")


def sections(module: str, exported: str | None) -> Iterator[str]:
    prefix = "decader." if exported is not None else f"decader.{module}."
    for node in ast.parse((PACKAGE / f"{module}.py").read_text()).body:
        if not isinstance(node, ast.ClassDef | ast.FunctionDef) or not is_public(node.name):
            continue
        if exported is not None and f'"{node.name}"' not in exported:
            continue
        yield f"## `{prefix}{node.name}`"
        if isinstance(node, ast.FunctionDef):
            yield call(node.name, node)
        if summary(node):
            yield summary(node)
        if isinstance(node, ast.ClassDef) and (rows := list(members(node))):
            yield "\n".join(["| Member | Remarks |", "|---|---|", *rows])


def main() -> None:
    exported = (PACKAGE / "__init__.py").read_text()
    parts = [OPENING]
    for module in ORDER:
        parts += sections(module, exported)
    for module in ("scipy", "cantera"):
        parts += sections(module, None)
    print("\n\n".join(parts))


if __name__ == "__main__":
    main()
