"""A table of formation tops, matched to wells."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.fields import numbers_with_gaps
from ...data.table import WellTable
from .columns import (
    Measure,
    header_words,
    is_coordinate,
    measure_of,
    names_elevation,
    numeric_columns,
    only_column,
    with_words,
)
from .joins import Columns, join
from .units import row_factors

_UNIT = r"form|fm|surface|horizon|marker|zone|zona|unit|unidad|strat|пласт|горизонт"
_FORMATION = rf"\b({_UNIT}|top|pick)"
_ABOUT_A_PICK = r"\b(level|rank|type|age|source|quality|qualifier|date|by|interpreter|remarks?|comments?|uom|at)\b"
_NAME = r"\b(name|nombre|nome)\b"
_TOP = r"\b(top|tope|topo|from|von|desde|oberkante|от|кровля)\b"
_BASE = r"\b(base|bottom|bot|btm|to|bis|hasta|ate|unterkante|до|подошва)\b"
_SHIFT = r"(offset|off|delta|d|δ|disp\w*|depart\w*|despl\w*|desloc\w*|rel\w*|local)"
_OFFSETS = [
    rf"\b({_SHIFT} ?({axis})|({axis}) ?{_SHIFT}|{both})\b"
    for axis, both in (("x|e|east(ing)?|l?este", "e ?w|east west"), ("y|n|north(ing)?|norte", "n ?s|north south"))
]
_FAR_FROM_ZERO = 250  # in meters or feet: a formation that is nowhere nearer is not expected to come out at 0
FROM_SEA_LEVEL = (Measure.SUBSEA, Measure.ELEVATION)


def drop_unfilled(picks: Array) -> int:
    """Empty the zeros among a formation's picks if all the others lie far from 0, for their spread, and count them."""
    others = picks[np.abs(picks) > 0]
    if not len(others) or np.abs(others).min() < max(_FAR_FROM_ZERO, np.ptp(np.percentile(others, [25, 75]))):
        return 0
    is_zero = picks == 0
    picks[is_zero] = np.nan
    return int(is_zero.sum())


def warn_of_unfilled(counts: dict[str, int], feedback: Feedback) -> None:
    """Warn of the zeros that `drop_unfilled` emptied, given as a count for each column."""
    if count := sum(counts.values()):
        feedback.warn(
            Message(
                "Picks of 0, far from the formation's other picks, which are taken as not recorded: {count} ({names}).",
                count=count,
                names=first_few(name for name in counts if counts[name]),
            )
        )


def _plain(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).split())


class Picked(NamedTuple):
    """The picks of one formation: the table's column of their depths, and their rows."""

    column: str
    rows: Array


class Tops:
    """A table of formation tops, matched to wells.

    Parameters
    ----------
    table : WellTable
        With a row for each pick, giving its well, formation and depth, or else a column for each formation.
    wells : mapping
        The text of the wells' columns.
    labels : sequence of str or None
        As for `join`. With none the wells are a whole table, which should have the well of every top.
    depth_field, formation_field : str or None
        The tops' columns of depths and of formations. None guesses them.
    along : str or None
        The name of the measure that the picks are wanted in, which settles it between several columns of depths.
        None prefers measured depth.

    Attributes
    ----------
    table : WellTable
    join : Join
    """

    def __init__(
        self,
        table: WellTable,
        wells: Columns,
        feedback: Feedback,
        *,
        labels: Sequence[str] | None = None,
        depth_field: str | None = None,
        formation_field: str | None = None,
        along: str | None = None,
    ) -> None:
        self.table, self._feedback, self._along = table, feedback, along
        self._depth_field, self._formation_field = (
            name and table.find(name) for name in (depth_field, formation_field)
        )
        self._texts = {name: table.texts(name) for name in table}
        # Depths that cannot be read as numbers are to be warned of, and not to pass for text.
        is_figure = re.compile(r"\W*[0-9][0-9\W]*").fullmatch
        numeric = numeric_columns(table)
        numeric += [name for name in table if measure_of(name) and any(map(is_figure, self._texts[name]))]
        self.join = join(
            wells,
            {name: self._texts[name] for name in table if name not in (self._depth_field, self._formation_field)},
            Message("Tops"),
            feedback,
            labels=labels,
            is_of_one_well=all(name in numeric or with_words(_FORMATION, [name]) for name in table),
            expects_other_wells=labels is not None,
        )
        others = [name for name in table if name not in self.join.columns]
        self._numeric = [name for name in others if name in numeric]
        self._worded = [name for name in others if name not in numeric]
        self._numbers: dict[str, Array] = {}
        self._unfilled = Counter[str]()
        # Each matched row with its well. A row may have several, as when a well's samples are given.
        self._rows = np.concatenate(self.join.rows)
        self._owners = np.repeat(np.arange(len(self.join.rows)), list(map(len, self.join.rows)))

    def numbers(self, column: str) -> Array:
        """Give a column as numbers, (rows,), with NaN for its gaps. Cells of other text are warned of once."""
        if column not in self._numbers:
            lines: Any = self.table.labels
            cells: Any = self.table.cells(column)
            values = numbers_with_gaps(column, cells, lines, self.table.rules, self._feedback)
            self._numbers[column] = values * row_factors(self.table, column, self._feedback)
        return self._numbers[column]

    def title(self, column: str) -> str:
        """Give a column's name with its cell in the row of units, which may name the datum too."""
        return f"{column} {self.table.units.get(column, '')}"

    def measure(self, column: str) -> Measure | None:
        """Tell how a column gives a place down a well, or None if it gives none."""
        return measure_of(self.title(column))

    def depth_columns(self, *measures: Measure) -> list[str]:
        """List the columns that give the tops, as opposed to the bases, in those measures."""
        found = [name for name in self._numeric if self.measure(name) in measures]
        found = [name for name in found if not with_words(_BASE, [name])]
        return with_words(_TOP, found) or found

    @cached_property
    def depth_column(self) -> str:
        """The column of depths, in a table with a row for each pick."""
        if self._depth_field:
            return self._depth_field
        wanted = Measure.MEASURED if self._along is None else measure_of(self._along)
        found = [name for name in self._numeric if header_words(name) == header_words(self._along or "")]
        found = found or (self.depth_columns(wanted) if wanted else [])
        found = found or (self.depth_columns(*FROM_SEA_LEVEL) if wanted in FROM_SEA_LEVEL else [])
        found = found or self.depth_columns(*Measure)
        found = found or with_words(_TOP, self._numeric) or self._numeric
        column = only_column(self._upper_of_pair(found) or found, "TOPS_DEPTH_FIELD", self.table)
        self._feedback.note(Message("The depths of the tops are read from {name}.", name=column))
        return column

    def _upper_of_pair(self, names: list[str]) -> list[str]:
        """Find the columns at which intervals start, going by another at which they end, above or at the next."""
        joined, apart = [], []
        for pair in combinations(names, 2):
            ends = np.array([self.numbers(name)[self._rows] for name in pair]) * (-1 if self.counts_up(pair[0]) else 1)
            is_whole = ~np.isnan(ends).any(axis=0)
            ends, owners = ends[:, is_whole], self._owners[is_whole]
            upper = int((ends[0] > ends[1]).sum() > (ends[0] < ends[1]).sum())
            order = np.lexsort((ends[upper], owners))
            tops, bases = ends[upper, order], ends[1 - upper, order]
            gaps = (tops[1:] - bases[:-1])[np.diff(owners[order]) == 0]
            if len(gaps) and np.mean(tops < bases) > 0.75 and self.measure(pair[0]) == self.measure(pair[1]):
                if np.mean(gaps == 0) >= 0.5:
                    joined.append(pair[upper])
                elif len(names) == 2 and (gaps >= 0).all():
                    apart.append(pair[upper])
                    message = Message(
                        "{top} and {base} are taken as each formation's top and base. If they are not, choose "
                        "TOPS_DEPTH_FIELD.",
                        top=pair[upper],
                        base=pair[1 - upper],
                    )
                    self._feedback.warn(message)
        return joined or apart

    @cached_property
    def _formation_columns(self) -> list[str]:
        """The columns that are likeliest to name the formations. A table with a column for each has none."""
        if self._formation_field:
            return [self._formation_field]
        wells, worded = len(set(self._owners)), [name for name in self._worded if not with_words(_ABOUT_A_PICK, [name])]
        has_depths = bool(self._depth_field or self.depth_columns(*Measure))
        found = with_words(_FORMATION, worded)
        if len(self._rows) > wells and (has_depths or len(self._numeric) == 1 or with_words(_TOP, self._numeric)):
            found = found or with_words(rf"^({_UNIT})\w*( (no|number|code))?$", self._numeric)
            found = found or [name for name in worded if self._spread(name)[1] > wells]
        # Whatever the headers say. A column of remarks in a table with the odd repeated well does not do this.
        if len(self._rows) >= 1.25 * wells > 0:
            found = found or [name for name in worded if self._spread(name)[1] > max(wells, 0.8 * len(self._rows))]
        if has_depths:
            found = found or with_words(_NAME, worded) or (worded if len(worded) == 1 else [])
        scores = {name: (*self._spread(name), bool(with_words(_NAME, [name]))) for name in found}
        best = [name for name in found if scores[name] == max(scores.values())]
        return with_words(_FORMATION, best)[:1] or best

    def _spread(self, column: str) -> tuple[int, int]:
        """Count a column's different pairs of well and value: those whose value other wells have too, and all.

        A formation is picked once in a well, and in many wells.
        """
        texts = self._texts[column]
        pairs = {(well, texts[row]) for well, row in zip(self._owners.tolist(), self._rows.tolist()) if texts[row]}
        return sum(count for count in Counter(text for _, text in pairs).values() if count > 1), len(pairs)

    def _rows_by_name(self, column: str) -> dict[str, Array]:
        """Group the rows by the names in a column, whatever their letter case and spacing."""
        rows, spellings = defaultdict(list), dict[str, str]()
        for row, text in enumerate(self._texts[column]):
            if name := _plain(text):
                rows[name.casefold()].append(row)
                spellings[name.casefold()] = max(name, spellings.get(name.casefold(), ""))
        return {name: np.array(rows[name.casefold()]) for name in sorted(spellings.values())}

    @cached_property
    def axes(self) -> list[str]:
        """The columns that may hold the picks' own X and Y, as opposed to those of the well heads."""
        found = [name for name in self._numeric if is_coordinate(name) and name not in self.offsets]
        return [name for name in found if not with_words(r"\b(surf|collar|head)", [name])]

    @cached_property
    def offsets(self) -> list[str]:
        """The two columns of the picks' distances east and north of their well heads, or none."""
        found = [with_words(pattern, (name for name in self._numeric if not measure_of(name))) for pattern in _OFFSETS]
        return found[0] + found[1] if len(found[0]) == len(found[1]) == 1 else []

    @cached_property
    def _is_one_formation(self) -> bool:
        """Whether the numbers are all about one pick and its position: its depth in several measures, X and Y."""
        measures = [measure_of(name) for name in self._numeric if name not in self.axes + self.offsets]
        return bool(self.axes or self.offsets) and None not in measures and len(set(measures)) == len(measures) > 0

    @property
    def has_row_for_each_pick(self) -> bool:
        """Whether each row is one pick, as opposed to a well with a column for each formation."""
        return bool(self._formation_columns) or self._is_one_formation

    def formations(self) -> dict[str, Picked]:
        """Give the picks of every formation, by its name."""
        if not self._formation_columns:
            others = [
                name
                for name in (*self._numeric, *self._worded)
                if not (measure_of(name) or name in self.axes + self.offsets)
            ]
            if others and self.depth_columns(*Measure) and len(self._rows) >= 2 * len(set(self._owners)) > 0:
                raise InputError(
                    "Choose {parameter} from: {names}.", parameter="TOPS_FORMATION_FIELD", names=first_few(others, 30)
                )
            names = (
                [self.depth_column] if self._is_one_formation else [*self._numeric, *filter(None, [self._depth_field])]
            )
            return {name: Picked(name, np.arange(self.table.row_count)) for name in names}
        column = only_column(self._formation_columns, "TOPS_FORMATION_FIELD")
        self._feedback.note(Message("The formations are read from {name}.", name=column))
        found, depths = self._rows_by_name(column), self.numbers(self.depth_column)
        if lacking := len(depths) - sum(np.count_nonzero(~np.isnan(depths[rows])) for rows in found.values()):
            self._feedback.warn(Message("Tops left out for having no depth or no formation: {count}.", count=lacking))
        return {name: Picked(self.depth_column, rows) for name, rows in found.items()}

    def find(self, wanted: str) -> Picked | None:
        """Find the picks of a column or a formation, or None if the table has neither. A number is no formation."""
        key = _plain(wanted).casefold()
        for column in (*self._numeric, *self._worded):
            if _plain(column).casefold() == key:
                return Picked(column, np.arange(self.table.row_count))
        for column in () if re.fullmatch(r"[-+0-9.,]+", key) else (*self._formation_columns, *self._worded):
            for name, rows in self._rows_by_name(column).items():
                if name.casefold() == key:
                    return Picked(self.depth_column, rows)
        return None

    def trend(self, column: str) -> float | None:
        """Give the sign of a column's change with measured depth within wells, or None if no well shows it."""
        measured = self.depth_columns(Measure.MEASURED)
        if not measured:
            return None
        down, change = (np.diff(self.numbers(name)[self._rows]) for name in (measured[0], column))
        is_step = (np.diff(self._owners) == 0) & (np.abs(down) > 0) & ~np.isnan(change)
        return float(np.sign(np.sign(down * change)[is_step].sum())) if is_step.any() else None

    def counts_up(self, column: str) -> bool:
        """Tell whether a column's values grow upward: by its measured depths, or else by its name and its signs."""
        if self.measure(column) in FROM_SEA_LEVEL and (trend := self.trend(column)):
            return trend < 0
        values = self.numbers(column)
        return bool(names_elevation(self.title(column)) or (values < 0).sum() > (values > 0).sum())

    def highest(self, picked: Picked, counts_up: bool | None = None) -> tuple[Array, int]:
        """Choose each well's highest pick of a formation, after emptying its zeros that stand for no pick.

        Parameters
        ----------
        picked : Picked
        counts_up : bool, optional
            Whether the depths grow upward, if the caller knows.

        Returns
        -------
        rows : ndarray of int, (wells,)
            The pick of each well that was given, or -1.
        repeats : int
            How many lower picks were passed over.
        """
        for column in {picked.column, *(self.depth_columns(*Measure) if self.has_row_for_each_pick else [])}:
            own = self.numbers(column)[picked.rows]
            self._unfilled[column] += drop_unfilled(own)
            self.numbers(column)[picked.rows] = own
        depths = self.numbers(picked.column)[self._rows]
        places = np.flatnonzero(np.isin(self._rows, picked.rows) & ~np.isnan(depths))
        is_up = self.counts_up(picked.column) if counts_up is None else counts_up
        places = places[np.argsort(-depths[places] if is_up else depths[places], kind="stable")]
        wells, firsts = np.unique(self._owners[places], return_index=True)
        rows = np.full(len(self.join.rows), -1)
        rows[wells] = self._rows[places[firsts]]
        return rows[self.join.wells], len(places) - len(wells)

    def at(self, column: str, rows: Array) -> Array:
        """Give a column's numbers in the rows that `highest` chose, with NaN for a well that has none."""
        return np.where(rows >= 0, self.numbers(column)[rows], np.nan)

    def warn_of_unused(self, repeats: dict[str, int]) -> None:
        """Warn of the picks that `highest` passed over: zeros, and `repeats`, a count for each formation."""
        warn_of_unfilled(dict(sorted(self._unfilled.items())), self._feedback)
        self._unfilled.clear()
        if count := sum(repeats.values()):
            self._feedback.warn(
                Message(
                    "Tops that repeat a well and formation, of which the highest is kept: {count}. Tops: {names}.",
                    count=count,
                    names=first_few(name for name in repeats if repeats[name]),
                )
            )
