"""A finished map: a summary stack in a layer group, under its contours, its wells and a veil.

The veil is a pale hatching over the area that no well constrains.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, cast

import numpy as np
from qgis.core import QgsGeometry, QgsMapLayer, QgsPoint, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...core.common.errors import InputError
from ...core.common.feedback import Quiet, cancelable
from ...core.data.grid import Grid
from ...core.data.maps import Maps
from ...core.data.table import WellTable
from ...core.formats.geotiff import RasterReader
from ...core.formats.previews import Preview, bands_on_scale, previews_of
from ...core.workflows.contours import contours
from ...core.workflows.overlays import grid_of_maps
from ..inputs.frame import qgis_crs
from ..running.destinations import evaluated
from ..running.job import Job
from ..styles.apply import apply_style, is_to_be_loaded, save_style, when_loaded
from ..styles.following import CONTOURS, VEIL, WELLS, Overlay
from ..styles.groups import MapGroup
from ..styles.overlays import contour_style, veil_style
from ..styles.stacks import style_stack
from .contours import LINE, contour_columns, contour_geometries, write_contours
from .posted_wells import MapWells
from .vectors import geometry_from_wkb, write_beside_wells, write_side_file

# Other bands get contours and a veil of their own only while that adds little to the run.
_MOST_CELLS = 2_000_000
_MOST_VERTICES = 500_000
_MOST_POSTINGS = 50_000


class FinishedMap:
    """The map of one output, which is a summary stack.

    What is drawn over it and was not asked for as an output goes to files beside the stack, so that a project keeps it.

    Parameters
    ----------
    job : Job
    output : str
    subject : str
        What it maps, which names its group.
    wells : MapWells, optional
    is_main : bool
        Whether it shows at first although it is not OUTPUT.
    """

    def __init__(
        self, job: Job, output: str, subject: str, wells: MapWells | None = None, is_main: bool = False
    ) -> None:
        self._job, self._output, self._subject, self._wells = job, output, subject, wells
        self._faults = list(wells.source.wells.faults.lines) if wells and wells.source.wells.faults else []
        self._group = MapGroup(subject, job.results.get(output, ""), is_main or output == "OUTPUT")
        self._taken: set[str] = set()  # the roles that outputs fill
        self._beside: list[tuple[str, Overlay, str]] = []  # each file, with its style

    def write_wells(self, ties: WellTable, maps: Maps) -> None:
        """Write OUTPUT_WELLS from the table of well ties, styled to post them."""
        wells, grid = cast(MapWells, self._wells), cast(Grid, maps.grid)
        write_beside_wells(self._job, "OUTPUT_WELLS", wells.source, wells.with_posting(ties, grid))
        save_style(self._job, "OUTPUT_WELLS", style := wells.style("posted" if grid.dimensions == 3 else "value"))
        self._adopt("OUTPUT_WELLS", Overlay(WELLS, self._subject, [grid.layers // 2 + 1], grid.layers > 1), style)

    def write_contours(self, maps: Maps) -> None:
        """Write OUTPUT_CONTOURS, those of the first map."""
        found = contours(maps, faults=self._faults, feedback=self._job)
        crs = cast(MapWells, self._wells).source.frame.crs
        style = write_contours(self._job, "OUTPUT_CONTOURS", found, crs, self._subject)
        overlay = Overlay(CONTOURS, self._subject, [cast(Grid, maps.grid).layers // 2 + 1], first=found.band)
        self._adopt("OUTPUT_CONTOURS", overlay, style)

    def _adopt(self, output: str, overlay: Overlay, style: str) -> None:
        """Have an output's layer join the group, in place of a file beside the stack."""
        group, joins = self._group, is_to_be_loaded(self._job, self._output)

        def show(layer: QgsMapLayer, _: object) -> None:
            apply_style(layer, style)
            overlay.mark(layer)
            if joins and layer.project():
                group.add(layer.project(), layer, overlay.role)

        when_loaded(self._job, output, show)
        if is_to_be_loaded(self._job, output):
            self._taken.add(overlay.role)

    def finish(self, derived: bool = False) -> None:
        """Style the stack, and prepare its group. A map that is `derived` from the wells' values posts only names."""
        job, final = self._job, os.path.realpath(self._job.results[self._output])
        # Files that an earlier run left are renewed even with nothing to load, since a project may show them.
        left = {role for role in (CONTOURS, WELLS, VEIL) if os.path.exists(f"{final}.{role}.fgb")}
        roles = left | ({CONTOURS, WELLS, VEIL} - self._taken if is_to_be_loaded(job, self._output) else set())
        if roles:
            self._write_overlays(roles, derived)
        group, beside = self._group, [each for each in self._beside if each[1].role not in self._taken]
        is_posted = any(overlay.role == WELLS for _, overlay, _ in self._beside) or WELLS in self._taken
        given = evaluated(job.parameters.get("INPUT"), job.context) if is_posted else None
        wells = given.id() if isinstance(given, QgsMapLayer) else str(given or "")

        def arrange(project: QgsProject, layers: list[QgsMapLayer]) -> None:
            group.add_stack(project, layers, wells)
            for path, overlay, style in beside:
                options = QgsVectorLayer.LayerOptions(False)
                options.skipCrsValidation = True
                layer = QgsVectorLayer(path, "", "ogr", options)
                layer.setCrs(layers[0].crs())
                apply_style(layer, style)
                overlay.mark(layer)
                group.add(project, project.addMapLayer(layer, False), overlay.role)

        style_stack(job, self._output, self._subject, arrange)

    def _write_overlays(self, roles: set[str], derived: bool) -> None:
        path, wells = self._job.staged[self._output], self._wells
        shown, grid = previews_of(path)[0], grid_of_maps(path)
        if CONTOURS in roles and not shown.categories:
            self._write_contours(path, shown, grid)
        if wells is None:
            return
        is_small = grid.cell_count <= _MOST_CELLS and grid.layers * wells.source.wells.well_count <= _MOST_POSTINGS
        layers = [grid.layers // 2, *(n for n in range(grid.layers) if is_small and n != grid.layers // 2)]
        overlay = Overlay(WELLS, self._subject, [each + 1 for each in layers], grid.layers > 1, "layer")
        if WELLS in roles:
            columns, points = wells.columns(grid, layers)
            geometries = (QgsGeometry(QgsPoint(*each)) for each in points.tolist())
            if derived:
                del columns["value"]
            self._write(overlay, columns, geometries, QgsWkbTypes.Type.Point, wells.style(None if derived else "value"))
        if VEIL in roles and (areas := wells.unconstrained(grid, layers)):
            columns = {"layer": np.array(list(areas), dtype=np.int64) + 1}
            outlines, kind = map(geometry_from_wkb, areas.values()), QgsWkbTypes.Type.MultiPolygon
            self._write(overlay._replace(role=VEIL), columns, outlines, kind, veil_style())

    def _write_contours(self, path: Path, shown: Preview, grid: Grid) -> None:
        """Contour the band that is shown and, at the same interval, the others on its scale."""
        quiet = Quiet(self._job)
        found = {shown.band: (first := contours(path, shown.band, faults=self._faults, feedback=quiet))}
        if not first.lines:
            return
        with RasterReader(path) as raster:
            others = [index + 1 for each in bands_on_scale(raster, shown.statistic).values() for index in each]
        vertices = sum(map(len, first.lines))
        if len(others) * grid.rows * grid.columns <= 4 * _MOST_CELLS:
            for number in cancelable([each for each in others if each != shown.band], self._job):
                if vertices > _MOST_VERTICES:
                    break
                with suppress(InputError):  # a quantile may span too much for this interval
                    found[number] = contours(path, number, first.interval, faults=self._faults, feedback=quiet)
                    vertices += sum(map(len, found[number].lines))
        tables = [contour_columns(each) for each in found.values()]
        columns = {name: np.concatenate([each[name] for each in tables]) for name in ("level", "is_index")}
        columns["number"] = np.repeat(np.array(list(found), np.int64), [len(each.lines) for each in found.values()])
        lines = (line for each in found.values() for line in contour_geometries(each))
        overlay = Overlay(CONTOURS, self._subject, list(found), field="number", first=first.band)
        self._write(overlay, columns, lines, LINE, contour_style(first.interval, first.unit))

    def _write(
        self, overlay: Overlay, columns: dict[str, Any], geometries: Iterable[QgsGeometry], kind: Any, style: str
    ) -> None:
        staged, ending = self._job.staged[self._output], f".{overlay.role}.fgb"
        with RasterReader(staged) as raster:
            crs = qgis_crs(raster.crs)
        write_side_file(self._job, self._output, Path(f"{staged}{ending}"), columns, geometries, kind, crs)
        self._beside.append((os.path.realpath(self._job.results[self._output]) + ending, overlay, style))
