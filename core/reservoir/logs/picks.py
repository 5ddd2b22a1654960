"""The Z of a formation's pick at each log sample."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.fields import find_field
from ...data.numbers import parse_number
from ...data.table import WellTable
from ...data.wells import Wells
from .curves import meters_in_name
from .names import name_column, well_key
from .zones import along_wells


@dataclass(frozen=True)
class Picks:
    """A lookup of formation picks for log samples, in their own table or in a table of tops.

    Attributes
    ----------
    wells : Wells
    tops : WellTable or None
        With a row for each pick, or a column for each formation.
    depth_field : str or None
        The tops' column of depths. None guesses it from the header.
    picked_in : str or None
        The samples' column that the picks are values of, such as measured depth. None is their Z.
    feedback : Feedback
    """

    wells: Wells
    tops: WellTable | None
    depth_field: str | None
    picked_in: str | None
    feedback: Feedback

    def at_samples(self, name: str, wanted: str) -> Array:
        """Give the Z, (samples,), of `wanted`: a tops' column or formation, the samples' column, or a number."""
        wells, table = self.wells, self.wells.table or WellTable({})
        picks = self._from_tops(self.tops, wanted) if self.tops else None
        if picks is None and wanted.casefold() in map(str.casefold, table):
            field = table.find(wanted)
            picks = table.numbers(field, feedback=self.feedback)[0] * self._to_unit_of_samples(field)
        if picks is None:
            try:
                picks = np.full(len(wells), parse_number(wanted))
            except InputError:
                raise InputError(
                    "{name} is “{text}”, which is no number, no field of the samples, and no column or formation in a "
                    "table of tops.",
                    name=name,
                    text=wanted,
                ) from None
        if not self.picked_in:
            return picks
        return along_wells(wells, table.numbers(table.find(self.picked_in), feedback=self.feedback)[0], picks)

    def _from_tops(self, tops: WellTable, wanted: str) -> Array | None:
        """Give the picks at the samples, or None if the table has no such column or formation."""
        if self.wells.names is None:
            raise InputError("A table of tops is matched to the samples by name. Give the well name field.")
        texts = {name: tops.texts(name) for name in tops}
        names, which = np.unique(self.wells.names, return_inverse=True)
        keys = [well_key(name) for name in names]
        well_names = texts.pop(name_column(texts, keys, "TOPS"))
        field = next((name for name in texts if name.strip().casefold() == wanted.casefold()), None)
        rows = np.arange(tops.row_count)
        if field is None:
            is_wanted = [[text.casefold() == wanted.casefold() for text in own] for own in texts.values()]
            if re.fullmatch(r"[-+0-9.,]+", wanted) or not any(map(any, is_wanted)):
                return None
            exact = [[text == wanted for text in own] for own in texts.values()]
            rows, field = np.flatnonzero(max([*exact, *is_wanted], key=any)), self._depth_column(list(texts))
        depths = tops.subset(rows).numbers(field, feedback=self.feedback)[0] * self._to_unit_of_samples(field)
        picks = defaultdict(set)
        for row, depth in zip(rows[~np.isnan(depths)], depths[~np.isnan(depths)]):
            picks[well_key(well_names[row])].add(depth)
        if doubled := [name for name, key in zip(names, keys) if len(picks[key]) > 1]:
            self.feedback.warn(
                Message(
                    "Wells with several picks of {top}, of which the least is used: {names}.",
                    top=wanted,
                    names=first_few(doubled),
                )
            )
        return np.array([min(picks[key], default=np.nan) for key in keys])[which]

    def _to_unit_of_samples(self, column: str) -> float:
        along = self.picked_in or self.wells.metadata.z_field or ""
        stated, wanted = meters_in_name(column), meters_in_name(along)
        if stated and wanted:
            return stated / wanted
        if (stated or wanted or 1) != 1:
            self.feedback.warn(
                Message(
                    "{picks} and {samples} are taken to have the same unit, though only one names it. To have the "
                    "picks converted, end both names in their units, as in _ft and _m.",
                    picks=column,
                    samples=along,
                )
            )
        return 1.0

    def _depth_column(self, names: list[str]) -> str:
        if self.depth_field:
            return find_field(names, self.depth_field)
        found = [name for name in names if re.match(r"(md|depth|tvd|z|prof|elev)", name.strip().casefold())]
        found = [name for name in found if name.casefold() == (self.picked_in or "").casefold()] or found
        if len(found) != 1:
            raise InputError(
                "Choose the depth column of the tops, TOPS_DEPTH_FIELD, from: {names}.", names=first_few(names, 30)
            )
        return found[0]
