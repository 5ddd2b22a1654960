"""Telling files apart, however their names are spelled."""

from __future__ import annotations

import os
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path


def identity(path: str | Path) -> Hashable:
    """Give what is equal for all names of one file: through links, and in any letter case that its disk accepts."""
    with suppress(OSError):
        if (found := os.stat(path)).st_ino:  # which is 0 on some network drives
            return found.st_dev, found.st_ino
    return os.path.normcase(os.path.realpath(path))
