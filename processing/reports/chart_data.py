"""The charts of a page as the data that its script reads, thinned to the limits and with a note where they are."""

from __future__ import annotations

import json
import math
from typing import Any, NamedTuple

import numpy as np

from ..common.translation import tr
from .charts import Axis, Bars, Cells, Chart, Line, Points, Rules, Trace
from .encoding import numbers, packed_cells
from .thinning import Limits, cell_step, kept_points, kept_vertices, shortened

_LONGEST_LABEL, _LONGEST_RULE_LABEL, _FEW_POINTS = 100, 28, 10


class _Written(NamedTuple):
    """A trace as JSON data, with its size in bytes, and how many of its points or vertices it keeps."""

    data: dict[str, Any]
    size: int
    kept: int


class ChartData:
    """Collects the charts of one page. A trace that several charts share, as maps do the wells, is held once.

    `sizes` has the bytes that each limit governs.
    """

    def __init__(self) -> None:
        self._written: dict[tuple[Trace, int], _Written] = {}  # outlasts a restart, so that only changes cost time
        self.restart(Limits())

    def restart(self, limits: Limits) -> None:
        """Drop the charts, to add them again under other limits."""
        self._limits = limits
        self._places: dict[tuple[Trace, int], int] = {}
        self._charts: list[dict[str, Any]] = []
        self.sizes = {"cells": 0, "points": 0, "vertices": 0}

    @property
    def content(self) -> dict[str, Any]:
        """The charts in order, and the traces, which they name by index."""
        return {"charts": self._charts, "traces": [self._written[key].data for key in self._places]}

    def add(self, chart: Chart) -> str:
        """Add a chart, and return the note on what it leaves out, which is empty if it shows everything."""
        keys = [(trace, self._allowance(trace, chart)) for trace in chart.traces]
        x, y = ((Axis(axis) if isinstance(axis, str) else axis)._asdict() for axis in (chart.x, chart.y))
        places = [self._place(*key) for key in keys]
        self._charts.append({"traces": places, "x": x, "y": y, "height": chart.height, "equal": chart.equal_scales})
        if chart.downward:
            self._charts[-1]["downward"] = True
        if chart.exaggeration:
            self._charts[-1]["exaggeration"] = chart.exaggeration._asdict()
        return _note([(trace, self._written[trace, allowance]) for trace, allowance in keys])

    def _allowance(self, trace: Trace, chart: Chart) -> int:
        """Give the step between a raster's cells, or the number of points or vertices that a trace may keep."""
        if isinstance(trace, Cells):
            return cell_step(trace.values.shape, self._limits.cells)
        if isinstance(trace, (Bars, Rules)):
            return 0
        # The same share of each trace, so that their proportions hold.
        most = self._limits.points if isinstance(trace, Points) else self._limits.vertices
        total = sum(_length(each) for each in chart.traces if type(each) is type(trace))
        return min(max(math.ceil(_length(trace) * most / max(total, 1)), _FEW_POINTS), _length(trace))

    def _place(self, trace: Trace, allowance: int) -> int:
        key = trace, allowance
        if key not in self._written:
            data, count = _described(trace, allowance)
            self._written[key] = _Written(data, len(json.dumps(data, separators=(",", ":"))), count)
        if key not in self._places:
            self._places[key] = len(self._places)
            if limit := {Cells: "cells", Points: "points", Line: "vertices"}.get(type(trace)):
                self.sizes[limit] += self._written[key].size
        return self._places[key]


def _length(trace: Trace) -> int:
    return int(np.size(trace.x)) if isinstance(trace, (Points, Line)) else 0


def _note(traces: list[tuple[Trace, _Written]]) -> str:
    notes = []
    if (step := max((written.data.get("step", 1) for _, written in traces), default=1)) > 1:
        notes.append(tr("Shown: 1 in {step} rows and columns of the grid.", step=step))
    points = [(written.kept, _length(trace)) for trace, written in traces if isinstance(trace, Points)]
    if (shown := sum(count for count, _ in points)) < (total := sum(count for _, count in points)):
        notes.append(tr("Shown: {shown:,} of {total:,} points.", shown=shown, total=total))
    if any(written.kept < _length(trace) for trace, written in traces if isinstance(trace, Line)):
        notes.append(tr("Lines are simplified."))
    return " ".join(notes)


def _described(trace: Trace, allowance: int) -> tuple[dict[str, Any], int]:
    if isinstance(trace, Cells):
        return _cells(trace, allowance), 0
    common = {"name": trace.name, "color": trace.color}
    if isinstance(trace, Bars):
        return {"kind": "bars", **common, "edges": numbers(trace.edges), "y": numbers(trace.heights)}, 0
    if isinstance(trace, Rules):
        labels = [shortened(each, _LONGEST_RULE_LABEL) for each in trace.labels]
        return {"kind": "rules", **common, "dash": trace.dash, "x": numbers(trace.x), "y": [], "labels": labels}, 0
    x, y = np.asarray(trace.x, dtype=float), np.asarray(trace.y, dtype=float)
    if isinstance(trace, Line):
        kept = kept_vertices(x, y, allowance)
        style = {"kind": "line", "width": trace.width, "dash": trace.dash, "filled": trace.filled}
        style.update({"opacity": trace.opacity} if trace.opacity < 1 else {})
    else:
        kept = kept_points([x, y] if trace.values is None else [x, y, trace.values], allowance, bool(trace.joined))
        style = _markers(trace, kept.tolist())
    return {**common, **style, "x": numbers(x[kept]), "y": numbers(y[kept])}, len(kept)


def _markers(trace: Points, kept: list[int]) -> dict[str, Any]:
    size = trace.size or (7 if len(kept) < 500 else 3.5)
    data: dict[str, Any] = {"kind": "points", "size": size, "opacity": trace.opacity}
    data.update({name: value for name in ("outlined", "joined", "annotated") if (value := getattr(trace, name))})
    if trace.label:
        data["labels"] = [shortened(str(trace.label(index)), _LONGEST_LABEL) for index in kept]
    if trace.hollow is not None:
        data["hollow"] = trace.hollow[kept].astype(np.int64).tolist()
    if trace.values is not None and trace.ramp:
        data.update(values=numbers(trace.values[kept]), ramp=trace.ramp._asdict())
    return data


def _cells(trace: Cells, every: int) -> dict[str, Any]:
    values, step = trace.values[::every, ::every], trace.step * every
    return {
        "kind": "cells",
        "rows": values.shape[0],
        "columns": values.shape[1],
        "step": step,
        "first": [float(each) for each in trace.first_center],
        "spacing": [float(step * each) for each in trace.cell_size],
        "ramp": trace.ramp._asdict(),
        **({"names": list(trace.names)} if trace.names else {}),
        **packed_cells(values, trace.ramp),
    }
