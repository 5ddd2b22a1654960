"""Numbers from fields of layers that are not wells."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeature

from ...core.common.arrays import Array
from ...core.formats.tables.fields import NumberRules, find_field, usable_rows
from ...core.stats.transforms import NormalScoreTable
from ..common.compatibility import plain
from ..running.job import Job
from .features import all_features


def named_numbers(
    job: Job, features: list[QgsFeature], names: list[str], wanted: list[str]
) -> tuple[Array, list[Array]]:
    """The rows that have all the wanted fields, and each field's numbers, with NaN for none."""
    found = [find_field(names, name) for name in wanted]
    columns: dict[str, Sequence[object]] = {name: [plain(feature[name]) for feature in features] for name in found}
    kept, numbers = usable_rows(columns, [f"#{feature.id()}" for feature in features], NumberRules(), job)
    return kept, [numbers[name] for name in found]


def read_score_table(job: Job) -> NormalScoreTable:
    source = job.source("TABLE")
    kept, (scores, values) = named_numbers(job, list(all_features(source)), source.fields().names(), ["score", "value"])
    return NormalScoreTable.from_rows(scores[kept], values[kept])
