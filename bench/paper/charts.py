"""Tables read from CSV, and the pieces that all figures share."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import NullLocator
from numpy.typing import NDArray

Numbers = NDArray[np.float64]

NAMES = {
    "dec": "DeC",
    "ader": "ADER",
    "ader-conservative": "ADER, conservative update",
    "imdec": "IMDeC",
    "imader": "IMADER",
    "lobatto": "Lobatto",
    "legendre": "Legendre",
    "radau": "Radau",
    "equispaced": "equispaced",
}
DASHES = {"lobatto": "-", "legendre": "--", "radau": "-.", "equispaced": ":"}
# Okabe and Ito's colours, which stay distinct under colour blindness.
COLOURS = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000"]


@dataclass(frozen=True)
class Table:
    columns: dict[str, NDArray[np.str_]]

    @staticmethod
    def read(path: Path) -> "Table":
        with path.open(newline="") as file:
            header, *rows = csv.reader(file)
        return Table(dict(zip(header, map(np.array, zip(*rows, strict=True)), strict=True)))

    def where(self, **wanted: object) -> "Table":
        keep = np.all([self.columns[key] == str(value) for key, value in wanted.items()], axis=0)
        if not keep.any():
            raise LookupError(f"no rows with {wanted}")
        return Table({key: column[keep] for key, column in self.columns.items()})

    def distinct(self, key: str) -> list[str]:
        """The values in a column, in order of appearance."""
        return list(dict.fromkeys(self.columns[key].tolist()))

    def __getitem__(self, key: str) -> Numbers:
        return self.columns[key].astype(np.float64)


def use_style() -> None:
    """Text stays text and ids are fixed, so that the files are small and repeatable."""
    matplotlib.rcParams.update(
        {
            "svg.fonttype": "none",
            "svg.hashsalt": "decader",
            "font.family": "DejaVu Sans",
            "font.size": 9,
            "axes.titlesize": 9.5,
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.grid": True,
            "grid.color": "#e6e6e6",
            "lines.linewidth": 1.2,
            "legend.frameon": False,
            "path.simplify_threshold": 0.2,
        }
    )


def panels(
    title: str, rows: int, columns: int, height: float, share_y: bool = True
) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(9, height), layout="constrained")
    figure.suptitle(title, fontsize=11)
    figure.subplots(rows, columns, sharey="row" if share_y else "none")
    return figure, figure.axes


def key(label: str, colour: str = "#555555", **style: Any) -> Line2D:
    return Line2D([], [], label=label, color=colour, **style)


def order_colour(order: int | str) -> str:
    return COLOURS[int(order) - 2]


def order_keys(orders: Sequence[int | str]) -> list[Line2D]:
    return [key(f"order {order}", order_colour(order)) for order in orders]


def family_keys() -> list[Line2D]:
    return [key(NAMES[nodes], linestyle=dash) for nodes, dash in DASHES.items()]


def legend(figure: Figure, keys: Sequence[Line2D]) -> None:
    columns = len(keys) if len(keys) <= 7 else (len(keys) + 1) // 2
    figure.legend(handles=keys, loc="outside lower center", ncols=columns)


def error_axes(axes: Axes, sizes: Numbers, label: str) -> None:
    """Error against the number of steps or cells, both logarithmic."""
    axes.set(xscale="log", xlabel=label)
    axes.set_yscale("log", nonpositive="mask")
    ticks = np.unique(sizes)
    ticks = ticks[::2] if ticks.size > 6 else ticks
    axes.set_xticks(ticks, [f"{size:.0f}" for size in ticks])
    axes.xaxis.set_minor_locator(NullLocator())
    axes.yaxis.set_minor_locator(NullLocator())


def slope_guide(axes: Axes, sizes: Numbers, errors: Numbers, order: int) -> None:
    """The design slope as a pale band through the last point above rounding."""
    usable = np.flatnonzero(errors > 1e-13)
    if usable.size:
        last = usable[-1]
        ends = sizes[[0, last]]
        guide = errors[last] * (sizes[last] / ends) ** order
        axes.plot(ends, guide, color="#dddddd", linewidth=4, zorder=1.6, scaley=False)


def slope_key() -> Line2D:
    return key("design slope", "#dddddd", linewidth=4)


def compact(svg: str) -> str:
    """Drops unused ids, spaces and digits that no screen shows, and names repeated styles."""
    styles: dict[str, str] = {}

    def name_style(match: re.Match[str]) -> str:
        name = styles.setdefault(match[1], f"s{len(styles)}")
        return f' class="{name}"'

    def shorten(match: re.Match[str]) -> str:
        return re.sub(r"-?\d+\.\d+", lambda number: f"{float(number[0]):.1f}", match[0])

    svg = re.sub(r"\s+", " ", re.sub(r"<!--.*?-->", "", svg, flags=re.DOTALL))
    svg = re.sub(r' (d|x|y|transform)="[^"]*"', shorten, svg)
    svg = re.sub(r' style="([^"]*)"', name_style, svg)
    svg = re.sub(r'<g id="\w+_\d+"', "<g", svg).replace(" L ", " ")
    sheet = "".join(f".{name}{{{style}}}\n" for style, name in styles.items())
    sheet = sheet.replace("'DejaVu Sans'", "'DejaVu Sans', sans-serif")
    svg = svg.replace("> <tspan", "><tspan").replace("> <", "><").replace("</g>", "</g>\n")
    return svg.replace("</style>", f"\n{sheet}</style>", 1).strip() + "\n"


def save(figure: Figure, path: Path) -> None:
    text = io.StringIO()
    no_metadata = dict.fromkeys(["Date", "Creator", "Format", "Type"])
    figure.savefig(text, format="svg", metadata=no_metadata)
    path.write_text(compact(text.getvalue()), encoding="utf-8")
