"""A table of formation tops, as fields for the wells of another table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.fields import NumberRules, find_field, numbers_with_gaps, words_of
from ...formats.tables.columns import numeric_fields
from ...formats.tables.layout import Table
from .curves import meters_in, meters_in_name
from .names import well_key

_MOST_FORMATIONS = 400
_DEPTH = r"(top )?(md|depth|tvd|z|prof|elev|cota)"
_FORMATION = r"(form|fm|top|tope|topo|surface|horizon|marker|pick|zone|zona|unit|unidad|strat)"
_DATUM = r"(e?kb|rkb|datum elev|kelly|mesa rot|elev\w* (kb|datum))"


def _one_field(names: Sequence[str], pattern: str, chosen: str | None, parameter: str) -> str | None:
    if chosen:
        return find_field(names, chosen)
    found = [name for name in names if re.match(pattern, words_of(name))]
    if len(found) > 1:
        raise InputError("Choose {parameter} from: {names}.", parameter=parameter, names=first_few(found, 30))
    return found[0] if found else None


def _meters(table: Table, name: str) -> float | None:
    return meters_in(table.units[table.names.index(name)]) or meters_in_name(name)


class Tops:
    """A table of formation tops, matched by well name to a table of wells.

    Parameters
    ----------
    wells : Table
    tops : Table
        With a row for each pick, giving its well, formation and depth, or else a column for each formation.
    rules : NumberRules
    depth_field : str or None
        The tops' column of depths. None guesses it from the header.
    """

    def __init__(
        self, wells: Table, tops: Table, rules: NumberRules, depth_field: str | None, feedback: Feedback
    ) -> None:
        self._wells, self._tops, self._rules, self._feedback = wells, tops, rules, feedback
        numeric, self._columns = numeric_fields(tops), dict(zip(tops.names, tops.columns))
        texts = [name for name in tops.names if name not in numeric]
        self._depth = _one_field(tops.names if depth_field else numeric, _DEPTH, depth_field, "TOPS_DEPTH_FIELD")
        key = self._match([name for name in tops.names if name != self._depth])
        others, self._numeric = [name for name in texts if name != key], [name for name in numeric if name != key]
        self._formation = next((name for name in others if re.match(_FORMATION, words_of(name))), None)
        self._formation = self._formation or (others[0] if len(others) == 1 and self._depth else None)
        self._depth = self._depth or (self._numeric[0] if len(self._numeric) == 1 else None)
        if self._formation and not self._depth:
            raise InputError(
                "Choose {parameter} from: {names}.", parameter="TOPS_DEPTH_FIELD", names=first_few(numeric, 30)
            )

    def _match(self, candidates: list[str]) -> str:
        """Match tops to wells by the two columns with the most names in common, and give that of the tops."""
        ours = {name: [well_key(cell) for cell in cells] for name, cells in zip(self._wells.names, self._wells.columns)}
        theirs = {name: [well_key(cell) for cell in self._columns[name]] for name in candidates}
        common = {(own, other): len({*ours[own]} & {*theirs[other]} - {""}) for own in ours for other in theirs}
        if not any(common.values()):
            raise InputError("No column of the tops holds the wells' names. Check that they are spelled alike.")
        own, other = max(common, key=lambda pair: common[pair])
        self._keys, self._top_keys = ours[own], theirs[other]
        self._feedback.note(Message("Tops are matched to wells where {other} equals {own}.", other=other, own=own))
        return other

    def _picks(self) -> dict[str, tuple[str, Array, Array]]:
        """Collect, for each formation, the column of its depths, its rows and their depths."""

        def numbers(name: str) -> Array:
            return numbers_with_gaps(name, self._columns[name], self._tops.lines, self._rules, self._feedback)

        if not (self._formation and self._depth):
            return {name: (name, np.arange(len(self._top_keys)), numbers(name)) for name in self._numeric}
        depths, names = (
            numbers(self._depth),
            np.array([" ".join(each.split()) for each in self._columns[self._formation]]),
        )
        if lacking := np.count_nonzero(np.isnan(depths) | (names == "")):
            self._feedback.warn(Message("Tops left out for having no depth or no formation: {count}.", count=lacking))
        spellings = {name.casefold(): name for name in sorted(set(names.tolist()) - {""})}
        if len(spellings) > _MOST_FORMATIONS:
            raise InputError(
                "The tops name more than {most} formations. Keep those that you need.", most=_MOST_FORMATIONS
            )
        folded = np.array([name.casefold() for name in names.tolist()])
        rows = {name: np.flatnonzero(folded == key) for key, name in spellings.items()}
        return {name: (self._depth, own, depths[own]) for name, own in rows.items()}

    def fields(self, wanted: Sequence[str], typed: Mapping[str, object], datum_field: str | None) -> dict[str, Array]:
        """Give each formation's depth at each well, and its elevation where the wells give their datum.

        Parameters
        ----------
        wanted : sequence of str
            The formations. Empty is all of them.
        typed : mapping
            The wells' columns, from `typed_columns`.
        datum_field : str or None
            The wells' column of the datum's elevation. None guesses it from the header.

        Returns
        -------
        dict of ndarray, (wells,)
            NAME in the tops' unit and NAME_elevation in the datum's, with NaN where a well has no pick.
        """
        picks, warn, known = self._picks(), self._feedback.warn, set(self._keys) - {""}
        numeric = [name for name in self._wells.names if isinstance(typed[name], np.ndarray)]
        datum = _one_field(numeric, _DATUM, datum_field, "DATUM_FIELD")
        unmatched, repeats, fields = set[int](), 0, {}
        for name in [find_field(list(picks), each) for each in wanted] or picks:
            column, rows, depths = picks[name]
            is_elevation = bool(re.search(r"\b(elev|cota)", words_of(column)))
            found: dict[str, float] = {}
            for row, depth in zip(rows[~np.isnan(depths)].tolist(), depths[~np.isnan(depths)].tolist()):
                if (well := self._top_keys[row]) not in known:
                    unmatched.add(row)
                    continue
                if well in found:
                    repeats += 1
                found[well] = (max if is_elevation else min)(found.get(well, depth), depth)
            fields[name] = np.array([found.get(key, np.nan) for key in self._keys])
            if datum and not (is_elevation or re.search(r"\b(tvd ?ss|ss|z)\b", words_of(column))):
                fields[f"{name}_elevation"] = typed[datum] - fields[name] * self._to_unit_of(datum, column)
        if unmatched:
            names = {self._top_keys[row] for row in unmatched}
            warn(
                Message(
                    "Tops left out because their well is not in the table of wells: {count}, in {wells} wells "
                    "({names}).",
                    count=len(unmatched),
                    wells=len(names),
                    names=first_few(sorted(names), 3),
                )
            )
        if repeats:
            warn(
                Message("Tops that repeat a well and formation, of which the highest is kept: {count}.", count=repeats)
            )
        if shared := sum(key in known for key in self._keys) - len(known):
            warn(Message("Rows that repeat a well's name, and get the same tops: {count}.", count=shared))
        if not datum:
            self._feedback.note(Message("The tops are given as they are. For their elevations, name DATUM_FIELD."))
        return fields

    def _to_unit_of(self, datum: str, depth: str) -> float:
        theirs, ours = _meters(self._tops, depth), _meters(self._wells, datum)
        self._feedback.note(
            Message(
                "Each elevation is {datum} less the top's depth, which is true only in vertical wells.", datum=datum
            )
        )
        if not (theirs and ours):
            self._feedback.note(Message("The datum and the tops are taken to have one unit."))
        return theirs / ours if theirs and ours else 1.0
