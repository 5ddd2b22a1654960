"""The JSON file of rock constants."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any

from ...common.errors import InputError
from ...common.public import public, unusable
from ...formats.staging import staged
from .rock import Modulus, Rock

FORMAT = 1


def rock_as_json(rock: Rock) -> dict[str, Any]:
    """Convert rock constants to the dictionary that their file, and the record of a run, hold."""
    moduli = {name: each._asdict() for name, each in zip("MKG", (rock.m, rock.k, rock.g))}
    return {"format": FORMAT, **moduli, "strength": list(rock.strength), "porosities": list(rock.porosities)}


@public
def write_rock(rock: Rock, path: str | Path) -> None:
    """Write rock constants as a JSON file that the algorithms take.

    Parameters
    ----------
    rock : Rock
    path : str or Path
    """
    if not isinstance(rock, Rock):
        raise unusable("rock", rock)
    with staged(path) as temporary:
        temporary.write_text(json.dumps(rock_as_json(rock), indent=2) + "\n", encoding="utf-8")


@public
def read_rock(path: str | Path) -> Rock:
    """Read rock constants from a JSON file that `write_rock` or the calibration wrote.

    Parameters
    ----------
    path : str or Path

    Returns
    -------
    Rock
        A file that cannot be used raises an `InputError`.
    """
    try:
        with open(path, "rb") as file:
            document = json.loads(file.read(100_000), parse_int=float)
        if isinstance(document, dict) and isinstance(document.get("format"), float) and document["format"] > FORMAT:
            raise InputError(
                "{path} has format {found}, and this version reads format {known}. Update WellGrid.",
                path=path,
                found=int(document["format"]),
                known=FORMAT,
            )
        moduli = [Modulus(**document[name]) for name in "MKG"]
        strength, porosities = tuple(document["strength"]), tuple(document["porosities"])
        numbers = [*(number for modulus in moduli for number in modulus), *strength, *porosities]
        is_whole = set(document) == set(rock_as_json(Rock())) and (len(strength), len(porosities)) == (4, 2)
        if is_whole and all(isinstance(each, float) and math.isfinite(each) for each in numbers) and strength[0] > 0:
            return Rock(moduli[0], moduli[1], moduli[2], strength, porosities)
    except OSError as error:
        raise InputError("{path} could not be opened: {reason}.", path=path, reason=error.strerror) from None
    except (ValueError, TypeError, KeyError, RecursionError):
        pass
    raise InputError("{path} is not a file of rock constants. Compare it with one that calibraterock wrote.", path=path)
