"""Starts the program in the wheel. This is outside the package, which would import NumPy first."""

import os
import sys


def main() -> None:
    program = os.path.join(os.path.dirname(__file__), "decader", "bin", "decader")
    os.execv(program, ["decader", *sys.argv[1:]])
