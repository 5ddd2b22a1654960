"""Matching well names between files."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

from ...common.errors import InputError
from ...common.messages import first_few
from ...data.categories import category_name


def well_key(name: str) -> str:
    """Reduce a well's name to a key that matches between files.

    Letter case and the kind of separator differ from file to file: 31/2-1 is 31_2-1, and 3. is 3.
    """
    return "-".join(re.findall(r"[^\W_]+", category_name(name).casefold()))


def name_column(columns: Mapping[str, Sequence[str]], keys: Collection[str], table: str) -> str:
    """Find the column that names the most of the wells in `keys`. `table` is what an error calls the table."""
    matches = {name: len({well_key(text) for text in texts} & set(keys)) for name, texts in columns.items()}
    if not any(matches.values()):
        raise InputError(
            "No column of {table} holds the wells' names, such as {names}. Check that they are spelled alike.",
            table=table,
            names=first_few(sorted(keys), 3),
        )
    return max(
        matches, key=lambda name: (matches[name], bool(re.search("well|hole|name|uwi|api|po[zç]o", name.casefold())))
    )
