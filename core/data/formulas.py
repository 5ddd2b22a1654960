"""Text that a spreadsheet would run as a formula."""

from __future__ import annotations

import re
from typing import Any

# GDAL writes text that starts with of:= to an ODS file as a formula.
_START = re.compile(r"\s*(?:[-+=@]|of:=)")
# Signs alone, which mark a gap, or a signed number and whatever follows it with no operator, such as -12,5 m.
_HARMLESS = re.compile(r"[-+\s]+|\s*[-+] ?[.,]?\d(?:[\d.,]*[eE][-+]\d)?[^-+*/^&=<>(|!:]*")


def is_formula(value: Any) -> bool:
    """Tell whether a spreadsheet could run this cell or heading."""
    return isinstance(value, str) and _START.match(value) is not None and _HARMLESS.fullmatch(value) is None
