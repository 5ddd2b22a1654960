"""Plotly figures as plain JSON, which every Plotly since 2019 draws alike."""

from __future__ import annotations

import html
import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

Trace = dict[str, Any]
# After Okabe and Ito: told apart in the common kinds of color blindness.
COLORS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333")
GRAY = "#8a949e"


class Chart(NamedTuple):
    """A Plotly figure with its title and a remark. A `wide` one takes the whole width of the page."""

    title: str
    remark: str
    figure: dict[str, Any]
    wide: bool = False


def literal(text: str) -> str:
    """Escape a label, so that it shows as typed: Plotly reads HTML tags in it."""
    return html.escape(text, quote=False)


def numbers(values: Any, digits: int = 6) -> list[Any]:
    """Convert values for JSON: None for NaN, and rounded to so many digits of the spread, to keep the file small."""
    array = np.asarray(values, dtype=float)
    known = np.isfinite(array)
    if known.any() and (spread := np.ptp(array[known])) > 0:
        array = np.round(array, digits - math.ceil(math.log10(spread)))
    return np.where(known, array, np.array(None)).tolist()


def points(x: Any, y: Any, name: str = "", labels: Iterable[str] | None = None, **marker: Any) -> Trace:
    """Make a trace of markers, with `labels` to show on hover. `marker` goes to Plotly."""
    trace = _trace(x, y, name, mode="markers", marker={"color": COLORS[0], "size": 7 if len(x) < 500 else 3, **marker})
    if labels is not None:
        trace["text"] = [literal(label) for label in labels]
    return trace


def line(x: Any, y: Any, name: str = "", color: str = GRAY, **style: Any) -> Trace:
    """Make a trace of one line. `style` goes to Plotly."""
    return _trace(x, y, name, mode="lines", line={"color": color, "width": 2, **style}, hoverinfo="skip")


def bars(edges: Any, heights: Any, name: str, color: str) -> Trace:
    """Make a trace of histogram bars, from the edges of the classes and their heights."""
    return _trace((edges[:-1] + edges[1:]) / 2, heights, name, type="bar", marker={"color": color})


def _trace(x: Any, y: Any, name: str, **options: Any) -> Trace:
    return {
        "type": "scatter",
        "x": numbers(x),
        "y": numbers(y),
        "name": literal(name),
        "showlegend": bool(name),
        **options,
    }


def chart(title: str, remark: str, traces: list[Trace], x: str, y: str, **layout: Any) -> Chart:
    """Make a chart of traces, with `x` and `y` as the axes' titles.

    `layout` goes to Plotly, with `xaxis` and `yaxis` merged into ours.
    """
    for key, label in (("xaxis", x), ("yaxis", y)):
        axis = {"title": {"text": literal(label), "standoff": 8}, "gridcolor": "#e9edf0", "zeroline": False}
        layout[key] = {**axis, "automargin": True, "exponentformat": "e", **layout.get(key, {})}
    base = {
        "height": 350,
        "margin": {"l": 55, "r": 15, "t": 30, "b": 45},
        "font": {"family": "system-ui, Segoe UI, Helvetica, Arial, sans-serif", "size": 12, "color": "#1f2933"},
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"},
        "hovermode": "closest",
        "separators": ".\u202f",  # 454,000 would be 454 in Spanish and Portuguese
    }
    return Chart(title, remark, {"data": traces, "layout": {**base, **layout}})
