"""A report as a list of blocks, and its rendering to one self-contained file."""

from __future__ import annotations

import html
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ...core.common.errors import WellGridError
from ...core.common.libraries import library
from ...core.common.messages import Message, readable_number
from ...core.common.version import VERSION
from ..common.translation import language, tr
from ..inputs.frame import crs_name
from ..inputs.wells import WellInput
from ..running.job import Job
from .charts import Chart


class Report:
    """An HTML report, built by adding blocks in order and then written."""

    def __init__(self, job: Job, title: str, subtitle: str) -> None:
        self._job, self._title, self._subtitle = job, title, subtitle
        self._blocks: list[tuple[str, Any]] = []
        self._plotly = _plotly_script(job)

    def heading(self, text: str) -> None:
        """Add the heading of a section."""
        self._blocks.append(("heading", text))

    def paragraph(self, text: str) -> None:
        """Add a paragraph."""
        self._blocks.append(("paragraph", text))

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
        cells = [[_cell(value, digits) for value in row] for row in rows]
        self._blocks.append(("table", {"header": header, "rows": cells, "folded": folded}))

    def warnings(self) -> None:
        """Add the job's warnings, if it has any."""
        if self._job.warnings:
            self._blocks.append(("warning", self._job.warnings))

    def assumptions(self) -> None:
        """Add the job's notes as the section of assumptions, if it has any."""
        if self._job.notes:
            self.heading(tr("What was assumed"))
            self._blocks.append(("list", self._job.notes))

    def write(self, path: Path) -> None:
        """Write the report as one HTML file. Without Jinja2, the file holds only a warning."""
        try:
            jinja2 = library("jinja2")
        except WellGridError as error:
            self._job.warn(Message("The report is empty, for want of Jinja2. {problem}", problem=error.message))
            path.write_text(f'<meta charset="utf-8"><p>{html.escape(self._job.warnings[-1])}</p>', encoding="utf-8")
            return
        loader = jinja2.FileSystemLoader(Path(__file__).parent)
        environment = jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True)
        environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
        page = environment.get_template("page.html").render(
            language=language()[:2],
            title=self._title,
            subtitle=self._subtitle,
            blocks=self._blocks,
            footer=tr("Made with WellGrid {version}.", version=VERSION),
            plotly=self._plotly,
        )
        path.write_text(page, encoding="utf-8")


def _cell(value: object, digits: int) -> str:
    if isinstance(value, float):
        return readable_number(value, digits) if value == value else "–"
    return str(value)


def _plotly_script(job: Job) -> str:
    try:
        from plotly.offline import get_plotlyjs

        return get_plotlyjs()
    except Exception as error:  # a Plotly that does not match its NumPy can raise anything
        job.warn(Message("The report has no charts, because Plotly could not be loaded ({reason}).", reason=error))
        return ""


def wells_report(job: Job, title: str, source: WellInput) -> Report:
    """Start a report whose subtitle gives the wells' layer, the number of samples and the CRS."""
    crs = crs_name(source.frame.crs) if source.frame.crs.isValid() else tr("no CRS")
    subtitle = tr(
        "Layer: {layer} · Samples: {count} · {crs}", layer=source.layer_name, count=len(source.wells), crs=crs
    )
    return Report(job, title, subtitle)
