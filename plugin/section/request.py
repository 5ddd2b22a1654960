"""A section to compute off the GUI thread."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.common.feedback import Feedback, cancelable
from ...core.data.table import WellTable
from ...core.workflows.sections import section
from ...processing.common.compatibility import plain
from ...processing.inputs.section import named_stacks, section_crs
from ...processing.reports.charts import Chart
from ...processing.reports.section_charts import section_charts
from .layers import POSTED, posted_fields


class SectionRequest:
    """The arguments of the workflow `section`, copied from the layers so that a task can use them."""

    def __init__(
        self,
        stacks: list[QgsRasterLayer],
        vertices: list[QgsPointXY],
        wells: QgsVectorLayer | None,
        max_offset: float | None,
        z_direction: str | None,
    ) -> None:
        self._stacks, self._line = named_stacks(stacks), [(each.x(), each.y()) for each in vertices]
        self._max_offset, self._z_direction = max_offset, z_direction
        self._source = None if wells is None else QgsVectorLayerFeatureSource(wells)
        self._fields = [] if wells is None else wells.fields().names()
        for field in posted_fields(wells, stacks):
            self._fields[self._fields.index(POSTED)] = field
        self._request = QgsFeatureRequest().setDestinationCrs(
            section_crs(stacks), QgsProject.instance().transformContext()
        )

    def _wells(self, feedback: Feedback) -> WellTable | None:
        features = cancelable(self._source.getFeatures(self._request) if self._source else [], feedback)
        if not (rows := [(each, point) for each in features for point in each.geometry().vertices()]):
            return None
        columns = {name: [plain(each.attribute(place)) for each, _ in rows] for place, name in enumerate(self._fields)}
        positions = np.array([(point.x(), point.y()) for _, point in rows])
        return WellTable(columns, positions=positions, labels=[f"#{each.id()}" for each, _ in rows])

    def charts(self, feedback: Feedback) -> list[Chart]:
        """Compute the section, and give its charts."""
        result = section(
            self._stacks,
            self._line,
            self._wells(feedback),
            max_offset=self._max_offset,
            z_direction=self._z_direction,
            feedback=feedback,
        )
        return section_charts(result)
