"""Text that a spreadsheet would run as a formula."""

from __future__ import annotations

import re
from typing import Any


def is_formula(value: Any) -> bool:
    """Tell whether a spreadsheet would run this cell of a CSV file."""
    return isinstance(value, str) and re.match(r"[=@]|[-+].*(?:[(|!*=]|(?<![eE])\+)", value) is not None
