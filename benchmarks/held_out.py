"""The automatic method beside gstat's automatic fit, at wells of the public data sets that neither has seen."""

from __future__ import annotations

import os
import subprocess
import tempfile
import warnings
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..core import WellGridWarning, Wells, krige
from ..core.common.arrays import Array
from .data_sets import data_sets
from .measuring import in_processes, row

_DRAWS = {20: 10, 40: 10, 100: 4, 300: 2}  # by the number of known wells
_MOST_HIDDEN = 200


class Case(NamedTuple):
    name: str
    known: Wells
    hidden: Wells


def _cases() -> list[Case]:
    cases = []
    for name, wells in data_sets():
        for count, draws in _DRAWS.items():
            for draw in range(draws if count + 10 <= len(wells) else 0):
                order = np.random.default_rng([count, draw]).permutation(len(wells))
                cases.append(Case(name, wells.subset(order[:count]), wells.subset(order[count:][:_MOST_HIDDEN])))
    return cases


def _ours(case: Case) -> list[float]:
    """The RMSE of kriging the values, that of the median through normal scores, and the latter's coverage."""
    warnings.simplefilter("ignore", WellGridWarning)
    truth = case.hidden.values
    plain, scored = (krige(case.known, case.hidden.coordinates, method=each) for each in ("ordinary", "multi-Gaussian"))
    errors = [float(np.sqrt(np.mean((each - truth) ** 2))) for each in (plain["estimate"], scored["median"])]
    return [*errors, float(np.mean((scored["q10"] <= truth) & (truth <= scored["q90"])))]


def _gstats(cases: list[Case]) -> Array:
    rows = [
        [index, hidden, *point, value]
        for index, case in enumerate(cases)
        for hidden, wells in enumerate((case.known, case.hidden))
        for point, value in zip(wells.coordinates, wells.values)
    ]
    with tempfile.TemporaryDirectory() as folder:
        table = os.path.join(folder, "cases.csv")
        np.savetxt(table, rows, "%.17g", ",", header="case,hidden,x,y,z", comments="")
        printed = subprocess.check_output(["Rscript", str(Path(__file__).with_suffix(".R")), table], text=True)
    return np.loadtxt(printed.splitlines())[:, 1]


def main() -> None:
    cases = _cases()
    peer, ours = _gstats(cases), np.array(in_processes(_ours, cases))
    ratios, answered = ours[:, :2] / peer[:, None], np.isfinite(peer)
    names, counts = np.array([case.name for case in cases]), np.array([len(case.known) for case in cases])
    groups = {name: names == name for name in dict.fromkeys(names)}
    groups.update({f"all with {count} wells": counts == count for count in _DRAWS})
    groups["all but Teapot and the Sussex top"] = np.array(
        ["Teapot" not in name and "elev" not in name for name in names]
    )
    groups["all"] = answered
    row("Data", "Cases", "Kriging", "Median map", "Between q10 and q90, %")
    row(*["---"] * 5)
    for name, chosen in groups.items():
        means = np.exp(np.log(ratios[chosen & answered]).mean(axis=0))
        coverage = 100 * ours[chosen & answered, 2].mean()
        row(name, np.count_nonzero(chosen & answered), *(f"{mean:.3f}" for mean in means), f"{coverage:.0f}")
    middle = np.median(ratios[answered], axis=0)
    print(f"\nThe middle case: {middle[0]:.3f} and {middle[1]:.3f}. gstat gave no answer in {np.sum(~answered)} more.")
