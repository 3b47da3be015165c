"""decader 0.1.0, with its default solver. One process cannot hold two releases of the library, so
it runs in another, which measures its own time."""

import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context

from binding import Numbers
from contender import Choice, Contender
from own_solvers import Own
from workloads import Work


class Imader(Own):
    name = "imader"


held: list[Imader] = []  # in the other process


def hold(work: Work) -> float:
    began = time.perf_counter()
    held.append(Imader(work, {}))
    return time.perf_counter() - began


def run_held(rtol: float) -> tuple[Numbers, float]:
    return held[0].run(rtol)


def remark_of_held() -> str:
    return held[0].remark()


def use_cache(folder: str) -> None:
    os.environ["DECADER_CACHE"] = folder


def start_process(work: Work) -> tuple[ProcessPoolExecutor, Work]:
    folders = work.folders.of_release()
    cache = str(folders.output / "kernels-0.1.0")
    process = ProcessPoolExecutor(1, get_context("spawn"), use_cache, (cache,))
    return process, replace(work, folders=folders)


class Released(Contender):
    most_quick_cells = sys.maxsize

    def __init__(self, work: Work, choice: Choice) -> None:
        super().__init__(work, choice)
        began = time.perf_counter()
        self.process, own = start_process(work)
        setup = self.process.submit(hold, own).result()
        self.waiting_seconds = time.perf_counter() - began - setup

    @classmethod
    def compile(cls, work: Work) -> float:
        process, own = start_process(work)
        with process:
            return process.submit(Imader.compile, own).result()

    def run(self, rtol: float) -> tuple[Numbers, float]:
        return self.process.submit(run_held, rtol).result()

    def remark(self) -> str:
        return self.process.submit(remark_of_held).result()
