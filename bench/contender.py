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
    most_cells = sys.maxsize  # a slow solver gets a sample of the cells

    def __init__(self, work: Work, choice: Choice) -> None:
        self.work = work
        self.choice = choice

    @staticmethod
    def choices(work: Work) -> Mapping[str, Sequence[str]]:
        """What an expert would try, in every combination."""
        return {}

    @abstractmethod
    def run(self, rtol: float) -> tuple[Numbers, float]:
        """The results, with NaN for a cell that failed, and the seconds of solving."""

    def remark(self) -> str:
        return ""
