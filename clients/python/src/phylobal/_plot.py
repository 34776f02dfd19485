"""Draws the panels that the worker describes, in the words of the Java class Drawing."""

from __future__ import annotations

import math
from typing import Any

import numpy
import pandas

from ._errors import UsageError

_MARKS = ["kind", "x", "y", "to_x", "to_y", "colour", "text"]


def figure(
    panels: list[dict[str, Any]], ax: Any = None, figsize: Any = None, title: str | None = None
) -> Any:
    try:
        from matplotlib import pyplot
    except ImportError as missing:
        raise ImportError("plot() needs matplotlib, which is not installed") from missing
    axes = ax
    if axes is None:
        across = math.ceil(math.sqrt(len(panels)))
        down = math.ceil(len(panels) / across)
        height = max(5, min(14, panels[0]["kind"].count("text") / 9))
        size = (7, height) if len(panels) == 1 else (5 * across, 3.5 * down)
        whole = pyplot.figure(figsize=figsize or size, constrained_layout=True)
        axes = [whole.add_subplot(down, across, place + 1) for place in range(len(panels))]
    axes = numpy.ravel(axes)
    if len(axes) < len(panels):
        raise UsageError(f"this plot has {len(panels)} panels, so `ax` needs as many axes")
    for panel, each in zip(panels, axes):
        _draw(panel, each)
    if title is not None:
        axes[0].figure.suptitle(title)
    return axes[0].figure


def _literal(text: str) -> str:
    """Users' labels are no mathematics."""
    return text.replace("$", r"\$")


def _draw(panel: dict[str, Any], axes: Any) -> None:
    from matplotlib.collections import LineCollection

    marks = pandas.DataFrame({name: panel[name] for name in _MARKS})
    bars, lines, texts = (marks[marks["kind"] == kind] for kind in ("bar", "line", "text"))
    if panel["log_x"][0]:
        axes.set_xscale("log")
    if len(bars):
        sizes = {"width": bars.to_x - bars.x, "height": bars.to_y - bars.y}
        axes.bar(bars.x, bottom=bars.y, color=list(bars.colour), align="edge", **sizes)
    ends = lines[["x", "y", "to_x", "to_y"]].to_numpy().reshape(-1, 2, 2)
    axes.add_collection(LineCollection(ends, colors=list(lines.colour), lw=1), autolim=False)
    _draw_points(marks[marks["kind"].isin(["dot", "triangle"])], axes)
    axes.ignore_existing_data_limits = True
    axes.update_datalim(marks[["x", "y", "to_x", "to_y"]].to_numpy().reshape(-1, 2))
    axes.autoscale_view()
    _draw_texts(texts, axes)
    axes.set_title(_literal(panel["title"][0]), fontsize="medium")
    for axis, side, name in ((axes.xaxis, "bottom", "x_label"), (axes.yaxis, "left", "y_label")):
        axis.set_label_text(_literal(panel[name][0]))
        axis.set_visible(bool(panel[name][0]))
        axes.spines[side].set_visible(bool(panel[name][0]))
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def _draw_points(points: pandas.DataFrame, axes: Any) -> None:
    entries = {}
    for (kind, colour, text), group in points.groupby(["kind", "colour", "text"], sort=False):
        marker = "o" if kind == "dot" else "^"
        drawn = axes.scatter(group.x, group.y, s=20, color=colour, marker=marker, zorder=3)
        if text:
            entries[_literal(text)] = drawn
    if entries:
        # A legend passes over a label that starts with an underscore.
        axes.legend(entries.values(), [" " + text for text in entries], fontsize="small")


def _draw_texts(texts: pandas.DataFrame, axes: Any) -> None:
    """Texts shrink until none covers the next."""
    low, high = axes.get_ylim()
    points = axes.get_position().height * axes.figure.get_figheight() * 72 / (high - low)
    for _, column in texts.groupby(["x", "colour"]):
        size = max(3, min(9, numpy.diff(numpy.unique(column.y)).min(initial=math.inf) * points))
        for x, y, colour, text in column[["x", "y", "colour", "text"]].to_numpy():
            axes.text(x, y, _literal(text), color=colour, fontsize=size, va="center")
