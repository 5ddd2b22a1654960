"""A report as a list of blocks, and its rendering to one self-contained file."""

from __future__ import annotations

import html
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ...core.common.errors import WellGridError
from ...core.common.libraries import library
from ...core.common.messages import Message, readable_number
from ...core.common.version import VERSION
from ..common.translation import language, tr
from ..inputs.frame import crs_name
from ..inputs.wells import WellInput
from ..running.job import Job
from ..running.report_names import report_name
from .chart_data import ChartData
from .charts import Chart
from .thinning import Limits, shortened

_MOST_BYTES, _LONGEST_CELL = 1_950_000, 500
_FOLDER = Path(__file__).parent


class _Table(NamedTuple):
    header: Sequence[str]
    rows: list[Sequence[object]]
    folded: str
    digits: int


class Report:
    """An HTML report, built by adding blocks in order and then written."""

    def __init__(self, job: Job, title: str, subtitle: str) -> None:
        self._job, self._title, self._subtitle = job, title, subtitle
        self._blocks: list[tuple[str, Any]] = []

    def heading(self, text: str) -> None:
        """Add the heading of a section."""
        self._blocks.append(("heading", text))

    def paragraph(self, text: str) -> None:
        """Add a paragraph."""
        self._blocks.append(("paragraph", text))

    def remark(self, text: str) -> None:
        """Add a remark, in small print, on the block before it."""
        self._blocks.append(("remark", text))

    def code(self, text: str) -> None:
        """Add text in a fixed-width font, such as a model or a formula."""
        self._blocks.append(("code", text))

    def verdict(self, *lines: str) -> None:
        """Add a highlighted conclusion of one or more lines."""
        self._blocks.append(("verdict", lines))

    def figures(self, *values_and_labels: tuple[str, str]) -> None:
        """Add a row of headline numbers, each as its text and its label."""
        self._blocks.append(
            ("figures", [(value, label.replace(" %", "\u00a0%")) for value, label in values_and_labels])
        )

    def charts(self, *charts: Chart) -> None:
        """Add a group of charts."""
        self._blocks.append(("charts", charts))

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]], folded: str = "", digits: int = 4) -> None:
        """Add a table, with floats to so many significant `digits`. With `folded`, it is hidden behind that label."""
        self._blocks.append(("table", _Table(header, list(rows), folded, digits)))

    def warnings(self) -> None:
        """Add the job's warnings, with any that come before the report is written."""
        self._blocks.append(("warning", self._job.warnings))

    def assumptions(self) -> None:
        """Add the job's notes as the section of assumptions, if it has any."""
        if self._job.notes:
            self.heading(tr("What was assumed"))
            self._blocks.append(("list", self._job.notes))

    def write(self, path: Path) -> None:
        """Write the report as one HTML file, thinned to under 2 MB. Without Jinja2, it holds only a warning."""
        try:
            jinja2 = library("jinja2")
        except WellGridError as error:
            self._job.warn(Message("The report is empty, for want of Jinja2. {problem}", problem=error.message))
            path.write_text(f'<meta charset="utf-8"><p>{html.escape(self._job.warnings[-1])}</p>', encoding="utf-8")
            return
        environment = jinja2.Environment(loader=jinja2.FileSystemLoader(_FOLDER), autoescape=True, trim_blocks=True)
        environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
        template, charts = environment.get_template("page.html"), ChartData()
        filled = [(kind, content) for kind, content in self._blocks if kind != "warning" or content]
        limits: Limits | None = Limits()
        while limits:
            charts.restart(limits)
            blocks = [shown for block in filled for shown in _within(limits, charts, *block)]
            page = template.render(**self._surroundings(), blocks=blocks, data=charts.content).encode(errors="replace")
            if len(page) <= _MOST_BYTES:
                break
            rows = sum(len(str(content["rows"])) for kind, content in blocks if kind == "table")
            limits = limits.tightened({**charts.sizes, "rows": rows}, len(page) - _MOST_BYTES)
        path.write_bytes(page)

    def _surroundings(self) -> dict[str, Any]:
        """Give what the template needs besides the blocks and the charts' data."""
        browser = _FOLDER / "browser"
        return {
            "language": language()[:2],
            "name": report_name(self._job.algorithm, self._job.parameters, self._job.context),
            "title": self._title,
            "subtitle": self._subtitle,
            "footer": tr("Made with WellGrid {version}.", version=VERSION),
            "help": tr(
                "On a chart, point to read a value, drag to zoom, drag with Shift to pan, and double-click to reset. "
                "Click an entry of the legend to hide it."
            ),
            "buttons": {"in": tr("Zoom in"), "out": tr("Zoom out"), "reset": tr("Show all")},
            "style": (browser / "page.css").read_text(encoding="utf-8"),
            "script": "\n".join(each.read_text(encoding="utf-8") for each in sorted(browser.glob("[a-z]*.js"))),
        }


def _within(limits: Limits, charts: ChartData, kind: str, content: Any) -> Iterator[tuple[str, Any]]:
    """Give a block as the template takes it, with a note if the limits cut it short."""
    if kind == "charts":
        yield kind, [(chart, charts.add(chart)) for chart in content[: limits.charts]]
        if len(content) > limits.charts:
            yield "remark", tr("Shown: the first {shown} of {total:,} charts.", shown=limits.charts, total=len(content))
    elif kind == "table":
        rows = [[_cell(value, content.digits) for value in row] for row in content.rows[: limits.rows]]
        note = ""
        if len(rows) < len(content.rows):
            note = tr("Shown: the first {shown:,} of {total:,} rows.", shown=len(rows), total=len(content.rows))
        yield kind, {"header": content.header, "rows": rows, "folded": content.folded, "note": note}
    else:
        yield kind, content


def _cell(value: object, digits: int) -> str:
    if isinstance(value, float):
        return readable_number(value, digits) if value == value else "–"
    return shortened(str(value), _LONGEST_CELL)


def wells_report(job: Job, title: str, source: WellInput) -> Report:
    """Start a report whose subtitle gives the wells' layer, the number of samples and the CRS."""
    crs = crs_name(source.frame.crs) if source.frame.crs.isValid() else tr("no CRS")
    subtitle = tr(
        "Layer: {layer} · Samples: {count} · {crs}", layer=source.layer_name, count=len(source.wells), crs=crs
    )
    return Report(job, title, subtitle)
