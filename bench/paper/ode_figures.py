"""The figures of the ODE experiments."""

import numpy as np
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
from contourpy import contour_generator
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

REFERENCE = "#aaaaaa"
SOLVER_COLOURS = dict(zip(["imader", "imdec", "ader", "dec"], COLOURS, strict=False))
MARKERS = {"imader": "x", "imdec": "o", "ader": "+", "dec": "s"}


def draw_boundary(axes: Axes, scheme: Table, order: str, dash: str) -> None:
    """|R| = 1 in the upper half plane."""
    real, imaginary = np.unique(scheme["real"]), np.unique(scheme["imaginary"])
    height = np.log(np.clip(scheme["modulus"], 1e-9, 1e9)).reshape(imaginary.size, real.size)
    for line in contour_generator(real, imaginary, height).lines(0):
        axes.plot(*np.asarray(line).T, color=order_colour(order), linestyle=dash)
    axes.set(xlim=real[[0, -1]], ylim=imaginary[[0, -1]])


def stability_explicit(table: Table) -> Figure:
    title = "Explicit schemes: stable inside |R| = 1. The four node families coincide."
    figure, grid = panels(title, 1, 2, 4.4)
    for axes, solver in zip(grid, table.distinct("solver"), strict=True):
        for order in table.distinct("order"):
            schemes = table.where(solver=solver, order=order)
            for nodes, dash in DASHES.items():
                draw_boundary(axes, schemes.where(nodes=nodes), order, dash)
        axes.set(title=NAMES[solver], xlabel="Re z", aspect="equal")
    grid[0].set_ylabel("Im z")
    legend(figure, order_keys(table.distinct("order")))
    return figure


def stability_implicit(table: Table) -> Figure:
    figure, grid = panels("Implicit schemes: |R| = 1, stable to the left and outside", 2, 4, 4.6)
    places = iter(grid)
    for solver in table.distinct("solver"):
        for nodes in DASHES:
            axes, schemes = next(places), table.where(solver=solver, nodes=nodes)
            for order in table.distinct("order"):
                draw_boundary(axes, schemes.where(order=order), order, "-")
            axes.set(title=f"{NAMES[solver]}, {NAMES[nodes]}", xlabel="Re z", ylabel="Im z")
            axes.label_outer()
    legend(figure, order_keys(table.distinct("order")))
    return figure


def stability_axes(table: Table) -> Figure:
    figure, grid = panels("Implicit schemes along the axes", 2, 2, 6)
    for column, solver in enumerate(table.distinct("solver")):
        upper, lower = grid[column], grid[2 + column]
        for order in table.distinct("order"):
            for nodes, dash in DASHES.items():
                scheme = table.where(solver=solver, order=order, nodes=nodes)
                for axes, line in (
                    (upper, scheme.where(real=0)),
                    (lower, scheme.where(imaginary=0)),
                ):
                    size = np.hypot(line["real"], line["imaginary"])
                    axes.plot(size, line["modulus"], dash, color=order_colour(order))
        upper.set(title=NAMES[solver], xscale="log", xlim=(0.1, 100), ylim=(0.94, 1.03))
        upper.set(xlabel="y", ylabel="|R(iy)|")
        lower.set(xscale="log", yscale="log", ylim=(1e-7, 3), xlabel="x", ylabel="|R(-x)|")
        upper.minorticks_off()
        lower.minorticks_off()
    legend(figure, order_keys(table.distinct("order")) + family_keys())
    return figure


def convergence(title: str, table: Table) -> Figure:
    figure, grid = panels(title, 1, 4, 4.4)
    colours = dict(zip([2, 3, 4, 5, 6, 8, 10], COLOURS, strict=True))
    for axes, solver in zip(grid, table.distinct("solver"), strict=True):
        for order, colour in colours.items():
            for nodes, dash in DASHES.items():
                line = table.where(solver=solver, order=order, nodes=nodes)
                axes.plot(line["steps"], line["error"], dash, color=colour)
                if nodes == "lobatto" and not solver.startswith("im"):
                    slope_guide(axes, line["steps"], line["error"], order)
        error_axes(axes, table["steps"], "steps")
        axes.set(title=NAMES[solver], ylim=(1e-17, 10))
    grid[0].set_ylabel("L² error")
    orders = [key(f"s = K = {order}", colour) for order, colour in colours.items()]
    legend(figure, [*orders, slope_key(), *family_keys()])
    return figure


def draw_reference(axes: Axes, table: Table, species: int, scale: float = 1) -> None:
    path = table.where(solver="reference", species=species)
    axes.plot(path["time"], scale * path["value"], color=REFERENCE, linewidth=2.5)


def reference_key() -> Line2D:
    return key("reference", REFERENCE, linewidth=2.5)


def lotka_volterra_long(table: Table) -> Figure:
    figure, grid = panels("Lotka-Volterra to t = 100 on Lobatto nodes: the predator", 2, 2, 5.5)
    places, orders = iter(grid), [2, 3, 4, 6]
    for steps in 100, 200:
        for solver in "dec", "ader":
            axes = next(places)
            draw_reference(axes, table, 2)
            for order in orders:
                path = table.where(solver=solver, order=order, steps=steps, species=2)
                axes.plot(path["time"], path["value"], color=order_colour(order))
            axes.set(title=f"{NAMES[solver]}, Δt = {100 / steps:g}", xlabel="t", ylabel="y₂")
            axes.set(xlim=(0, 100), ylim=(0, 22 if steps == 100 else 13))
            axes.label_outer()
    legend(figure, [reference_key(), *order_keys(orders)])
    return figure


def draw_path(axes: Axes, path: Table, solver: str, scale: float = 1) -> None:
    """An explicit path is joined up, to show where it leaves the picture."""
    values = (scale * path["value"]).clip(-99, 99)
    style = MARKERS[solver] + ("" if solver.startswith("im") else ":")
    axes.plot(
        path["time"],
        values,
        style,
        color=SOLVER_COLOURS[solver],
        ms=5,
        fillstyle="none",
    )


def solver_keys(solvers: list[str]) -> list[Line2D]:
    return [reference_key()] + [
        key(
            NAMES[name],
            SOLVER_COLOURS[name],
            marker=MARKERS[name],
            ls="",
            fillstyle="none",
        )
        for name in solvers
    ]


def biomass_stiff(table: Table) -> Figure:
    figure, grid = panels("Biomass with Δt = 1, on four Lobatto nodes", 1, 4, 3.2, share_y=False)
    solvers = table.distinct("solver")[1:]
    for species, axes in enumerate(grid[:3], start=1):
        draw_reference(axes, table, species)
        for solver in "imdec", "imader":
            draw_path(axes, table.where(solver=solver, species=species), solver)
        axes.set(title=f"y{'₁₂₃'[species - 1]}", xlabel="t")
    reference = table.where(solver="reference", species=1)
    for solver in solvers:
        path = table.where(solver=solver, species=1)
        error = abs(path["value"] - np.interp(path["time"], reference["time"], reference["value"]))
        colour, style = SOLVER_COLOURS[solver], MARKERS[solver] + "-"
        grid[3].plot(path["time"][1:], error[1:], style, color=colour, ms=5, fillstyle="none")
    grid[3].set(title="error in y₁", xlabel="t", yscale="log")
    legend(figure, solver_keys(solvers))
    return figure


def robertson(table: Table) -> Figure:
    figure, grid = panels("Robertson on three Lobatto nodes", 1, 2, 4)
    solvers = ["ader", "imdec", "imader"]
    for axes, (steps, spacing) in zip(grid, [(30, "log-spaced"), (57, "doubling")], strict=True):
        for species, scale in enumerate([1, 1e4, 1], start=1):
            draw_reference(axes, table, species, scale)
            for solver in solvers:
                path = table.where(solver=solver, steps=steps, species=species)
                draw_path(axes, path, solver, scale)
        for label, place in (
            ("y₁", (2, 1.02)),
            ("10⁴ y₂", (0.1, 0.41)),
            ("y₃", (1e9, 0.9)),
        ):
            axes.annotate(label, place)
        axes.set_xscale("log", nonpositive="mask")
        axes.set(
            title=f"{steps} {spacing} steps",
            xlabel="t",
            xlim=(5e-7, 2e11),
            ylim=(-0.1, 1.1),
        )
        axes.minorticks_off()
    legend(figure, solver_keys(solvers))
    return figure
