"""Usage: manual.py POINTS.csv SOURCE_FOLDER

Redraws the work-precision plots, and rewrites the tables of performance.md and of the README
between their marks."""

import re
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

import charts
from commands import CLASSICS
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter
from points import Point, cost_at, read_points
from rows import CLASSIC_GOALS, ROWS
from tables import LABELS as PEER_LABELS
from tables import TABLES, duration, headline, of, solvers_of

LABELS = {"auto": "decader", "imader": "imader", **PEER_LABELS}
COLOURS = dict(zip(LABELS, (charts.COLOURS[i] for i in (0, 1, 5, 3, 4, 2)), strict=True))
MARKERS = dict(zip(LABELS, "oPDs^v", strict=True))


def draw_row(
    axes: Axes, points: Sequence[Point], row: str, goals: Sequence[int], worst: bool = True
) -> None:
    for goal in goals:
        axes.axvline(goal, color="#bbbbbb", linewidth=2, zorder=1.6)
    for solver in (solver for solver in solvers_of(points, row) if solver in LABELS):
        runs = sorted((p for p in of(points, row, solver) if p.digits > 0), key=lambda p: p.rtol)
        seconds, colour = [point.seconds for point in runs], COLOURS[solver]
        axes.plot([p.digits for p in runs], seconds, color=colour, marker=MARKERS[solver], ms=3)
        if worst and runs and runs[0].cells >= 100:
            axes.plot([p.worst_digits for p in runs], seconds, color=colour, linestyle=":")
    axes.set(yscale="log", xlabel="digits")
    axes.set_ylim(bottom=axes.get_ylim()[0] / 1.5)  # room for a tick under the fastest
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 3)))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: re.sub(r"\.0+ ", " ", duration(y))))
    axes.yaxis.set_minor_formatter(NullFormatter())


def draw(points: Sequence[Point], title: str, rows: Mapping[str, str]) -> Figure:
    columns = 2 if len(rows) == 4 else min(len(rows), 4)
    lines = -(-len(rows) // columns)
    figure, panels = charts.panels(title, lines, columns, 0.8 + 2.5 * lines, share_y=False)
    for axes in panels[len(rows) :]:
        axes.remove()
    for axes, (row, heading) in zip(panels, rows.items(), strict=False):
        draw_row(axes, points, row, [ROWS[row].goal] if row in ROWS else CLASSIC_GOALS)
        axes.set_title(heading)
    shown = [point for point in points if point.row in rows]
    keys = [
        charts.key(label, COLOURS[solver], marker=MARKERS[solver], markersize=3)
        for solver, label in LABELS.items()
        if any(point.solver == solver for point in shown)
    ]
    if any(point.cells >= 100 for point in shown):
        keys += [charts.key("99 of 100 cells"), charts.key("worst cell", linestyle=":")]
    charts.legend(figure, keys)
    return figure


def draw_headline(points: Sequence[Point], row: str) -> Figure:
    """decader against CVODE alone, with the ratio written where it is measured."""
    goal = ROWS[row].goal
    figure, (axes,) = charts.panels(ROWS[row].title, 1, 1, 3.3, share_y=False)
    draw_row(axes, [p for p in points if p.solver in ("auto", "cvode")], row, [], worst=False)
    own, peer = (cost_at(of(points, row, solver), goal).seconds for solver in ("auto", "cvode"))
    axes.annotate("", (goal, own), (goal, peer), arrowprops={"arrowstyle": "->"})
    axes.text(goal - 0.03, (own * peer) ** 0.5, f"{peer / own:.1f} times faster", ha="right")
    axes.set(xlabel="correct digits, in 99 of 100 cells", ylabel="time for a cell")
    keys = [charts.key(LABELS[s], COLOURS[s], marker=MARKERS[s]) for s in ("auto", "cvode")]
    charts.legend(figure, keys)
    return figure


def has_run(points: Sequence[Point], row: str) -> bool:
    return bool(solvers_of(points, row) if row == "scaling" else of(points, row, "auto"))


def rewrite(page: Path, tables: Mapping[str, str]) -> None:
    text = page.read_text(encoding="utf-8")
    for name, table in tables.items():
        before, mark, rest = text.partition(f"<!-- {name} -->\n")
        if not mark:
            sys.exit(f"{page} has no mark <!-- {name} -->")
        text = f"{before}{mark}\n{table}\n{rest[rest.index('<!-- end -->') :]}"
    page.write_text(text, encoding="utf-8")


def main(results: Path, source: Path) -> None:
    docs = source / "docs"
    points = read_points(results)
    if missing := [row for row in (*CLASSICS, *ROWS, "scaling") if not has_run(points, row)]:
        sys.exit(f"{results} lacks {' '.join(missing)}: run `make bench` first")
    titles = {
        name: f"{row.title.split(',')[0]}, {row.title.split(', ')[-1]}, {row.goal} digits"
        for name, row in ROWS.items()
        if row.tolerances is None
    }
    batches = {row: titles[row] for row in titles if of(points, row, "auto")[0].cells >= 100}
    pictures = {
        "batches": ("Time for each cell of a batch", batches),
        "ignition": ("Time to ignition", {r: t for r, t in titles.items() if r not in batches}),
        "classics": ("Time for one solve", {row: row for row in CLASSICS}),
    }
    charts.use_style()
    charts.save(draw_headline(points, "mcm"), docs / "figures" / "work_headline.svg")
    for name, (title, rows) in pictures.items():
        charts.save(draw(points, title, rows), docs / "figures" / f"work_{name}.svg")
    rewrite(docs / "performance.md", {name: table(points) for name, table in TABLES.items()})
    rewrite(source / "README.md", {"headline": headline(points)})


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
