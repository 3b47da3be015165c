"""What a solver must offer to be raced."""

import math
import sys
import time
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence

from binding import Numbers
from workloads import Work

Choice = Mapping[str, str]

# Processor time, so that other programs on the machine matter less.
clock = time.process_time


class TooSlow(Exception):
    """The run has passed its allowance, so this choice cannot win."""


class Contender(ABC):
    """Making one is the set-up, which is timed apart."""

    allowance = math.inf  # seconds for one run
    waiting_seconds = 0.0  # of the set-up, that are not the solver's
    most_cells = sys.maxsize  # a slow solver gets a sample of the cells
    most_quick_cells = 1024  # and a peer a smaller one in a quick run

    def __init__(self, work: Work, choice: Choice) -> None:
        self.work = work
        self.choice = choice

    @staticmethod
    def choices(work: Work) -> Mapping[str, Sequence[str]]:
        """What an expert would try, in every combination."""
        return {}

    @classmethod
    def compile(cls, work: Work) -> float:
        """Does what a user's first long run does once. Gives its seconds, or NaN if it is nothing."""
        return math.nan

    @abstractmethod
    def run(self, rtol: float) -> tuple[Numbers, float]:
        """The results, with NaN for a cell that failed, and the seconds of solving."""

    def remark(self) -> str:
        return ""
