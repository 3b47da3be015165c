"""The figures of the PDE experiments."""

from charts import (
    COLOURS,
    DASHES,
    NAMES,
    Table,
    error_axes,
    family_keys,
    key,
    legend,
    order_colour,
    order_keys,
    panels,
    slope_guide,
    slope_key,
)
from matplotlib.axes import Axes
from matplotlib.figure import Figure

SCHEMES = {
    "sd": "spectral differences",
    "dg": "space-time DG",
    "rd": "residual distribution",
    "fv": "finite volumes",
}


def draw_orders(axes: Axes, table: Table, guides: bool = True) -> None:
    for order in table.distinct("order"):
        for index, nodes in enumerate(table.distinct("nodes")):
            line = table.where(order=order, nodes=nodes)
            axes.plot(
                line["cells"],
                line["error"],
                DASHES.get(nodes, "-"),
                c=order_colour(order),
            )
            if guides and index == 0:
                slope_guide(axes, line["cells"], line["error"], int(order))
    error_axes(axes, table["cells"], "cells")


def by_method(title: str, table: Table) -> Figure:
    methods = table.distinct("method")
    figure, grid = panels(title, 1, len(methods), 4)
    for axes, method in zip(grid, methods, strict=True):
        draw_orders(axes, table.where(method=method), guides=method != "imdec")
        axes.set_title(NAMES[method])
    grid[0].set_ylabel("L² error")
    families = family_keys() if len(table.distinct("nodes")) > 1 else []
    legend(figure, [*order_keys(table.distinct("order")), *families, slope_key()])
    return figure


def schemes(table: Table) -> Figure:
    problems = table.distinct("problem")
    figure, grid = panels("The four PDE schemes at their defaults", len(problems), 4, 7.5)
    places = iter(grid)
    for row, problem in enumerate(problems):
        for method, title in SCHEMES.items():
            axes = next(places)
            draw_orders(axes, table.where(problem=problem, method=method))
            axes.set_title("" if row else title)
        grid[4 * row].set_ylabel(f"{problem}: L² error")
    legend(figure, [*order_keys(table.distinct("order")), slope_key()])
    return figure


def rd_sweeps(table: Table) -> Figure:
    problems = table.distinct("problem")
    title = "Residual distribution on cubic Bernstein elements"
    figure, grid = panels(title, 1, len(problems), 4)
    colours = dict(zip(table.distinct("sweeps"), COLOURS, strict=False))
    for axes, problem in zip(grid, problems, strict=True):
        for sweeps, colour in colours.items():
            line = table.where(problem=problem, sweeps=sweeps)
            axes.plot(line["cells"], line["error"], color=colour)
        slope_guide(axes, line["cells"], line["error"], 4)
        error_axes(axes, line["cells"], "cells")
        axes.set_title(problem)
    grid[0].set_ylabel("L² error")
    keys = [
        key(f"{sweeps or '20 log₂(cells)'} sweeps", colour) for sweeps, colour in colours.items()
    ]
    legend(figure, [*keys, slope_key()])
    return figure


def imex_solution(table: Table) -> Figure:
    title = "Advected Robertson chemistry at t = 7.5: IMADER of order 4 on 8 cells"
    figure, grid = panels(title, 1, 3, 3.2, share_y=False)
    for species, (axes, label) in enumerate(zip(grid, ["y₁", "10⁴ y₂", "y₃"], strict=True), 1):
        profile, scale = table.where(species=species), 1e4 if species == 2 else 1
        axes.plot(profile["x"], scale * profile["exact"], color="#aaaaaa", linewidth=2.5)
        axes.plot(profile["x"], scale * profile["value"], ".", color=COLOURS[0], markersize=4)
        axes.set(title=label, xlabel="x")
    exact = key("the ODE along characteristics", "#aaaaaa", linewidth=2.5)
    legend(figure, [exact, key("IMEX", COLOURS[0], marker=".", linestyle="")])
    return figure
