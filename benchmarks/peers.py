"""The reference cases in gaussianfft, GSTools and PyKrige. It runs as a script, in an environment of its own."""

from __future__ import annotations

import importlib
import math
import sys
import time
from typing import Any, Callable

import numpy as np

CENTERS = np.arange(10.0, 10_000, 20)
_TIMED_REALIZATIONS = 3  # of the 100, in GSTools: all would take many minutes


def _semivariance(fields: Any) -> float:
    return float(np.mean(np.square(fields[..., 25:] - fields[..., :-25])) / 2)


def _gstools_model(gstools: Any) -> Any:
    return gstools.Spherical(dim=2, var=0.9, len_scale=2000, nugget=0.1)


def gaussianfft_simulation(gaussianfft: Any, x: Any, y: Any, z: Any) -> dict[str, float]:
    """It has no nugget and no conditioning."""
    gaussianfft.seed(1)
    model = gaussianfft.variogram("spherical", 2000.0)
    fields = np.array([gaussianfft.simulate(model, 500, 20.0, 500, 20.0) for _ in range(100)])
    return {"end": time.perf_counter(), "gamma": _semivariance(fields.reshape(100, 500, 500))}


def gstools_simulation(gstools: Any, x: Any, y: Any, z: Any) -> dict[str, float]:
    field = gstools.CondSRF(gstools.krige.Simple(_gstools_model(gstools), (x, y), z, mean=0, exact=True))
    field.set_pos((CENTERS, CENTERS), "structured")
    fields, start = [field(seed=0).copy()], time.perf_counter()  # the first also kriges
    fields += [field(seed=seed).copy() for seed in range(1, _TIMED_REALIZATIONS)]
    end = start + (time.perf_counter() - start) * 99 / (_TIMED_REALIZATIONS - 1)
    return {"end": end, "gamma": _semivariance(np.array(fields))}


def _kriged(estimates: Any, variances: Any) -> dict[str, float]:
    return {"estimate": np.mean(np.square(estimates)), "variance": np.mean(variances)}


def _in_part(krige: Callable[[Any], Any]) -> dict[str, float]:
    """Scaled from every tenth row."""
    start = time.perf_counter()
    return {**_kriged(*krige(CENTERS[5::10])), "end": start + 10 * (time.perf_counter() - start)}


def gstools_kriging(gstools: Any, x: Any, y: Any, z: Any) -> dict[str, float]:
    kriging = gstools.krige.Ordinary(_gstools_model(gstools), (x, y), z, exact=True)
    return _in_part(lambda rows: kriging.structured((CENTERS, rows), chunk_size=10_000))


def pykrige_kriging(pykrige: Any, x: Any, y: Any, z: Any) -> dict[str, float]:
    kriging = pykrige.OrdinaryKriging(x, y, z, "spherical", {"psill": 0.9, "range": 2000, "nugget": 0.1})
    if len(z) > 500:
        return _kriged(*kriging.execute("grid", CENTERS, CENTERS, backend="C", n_closest_points=32))
    return _in_part(lambda rows: kriging.execute("grid", CENTERS, rows))


def gstools_variogram(gstools: Any, x: Any, y: Any, z: Any) -> dict[str, float]:
    edges = 5000 * math.sqrt(2) / 15 * np.r_[0, np.arange(16) + 0.5]
    directions = [(math.sin(angle), math.cos(angle)) for angle in np.radians([0, 45, 90, 135])]
    found = gstools.vario_estimate((x, y), z, edges, direction=directions, angles_tol=math.pi / 8, return_counts=True)
    return {"pairs": found[2].sum()}


if __name__ == "__main__":
    name, table = sys.argv[1:]
    package, columns = importlib.import_module(name.split("_")[0]), np.loadtxt(table, delimiter=",", skiprows=1).T
    start, busy = time.perf_counter(), time.process_time()
    results = globals()[name](package, *columns)
    results["cores"] = (time.process_time() - busy) / (time.perf_counter() - start)
    results["seconds"] = results.pop("end", time.perf_counter()) - start
    for key, value in results.items():
        print(key, value)
