"""The public data sets, as wells on a map."""

from __future__ import annotations

import csv
import os
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..core import Wells
from ..core.common.arrays import group_means, row_groups


def data_folder() -> Path:
    return Path(os.environ.get("WELLGRID_TEST_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))


def _rows(name: str) -> list[dict[str, str]]:
    with open(data_folder() / name, newline="", encoding="latin-1") as file:
        return list(csv.DictReader(file))


def _averaged(table: np.ndarray) -> Wells:
    """One value for each position, since gstat cannot krige repeats."""
    table = group_means(row_groups(table[:, :2]), table)
    return Wells(table[:, :2], table[:, 2])


def _from_csv(name: str, x: str, y: str, *fields: str) -> Iterator[tuple[str, Wells]]:
    rows = _rows(name)
    for field in fields:
        yield field, _averaged(np.array([[row[x], row[y], row[field]] for row in rows if row[field]], dtype=float))


def _from_geo_eas(name: str, x: int, y: int, **fields: int) -> Iterator[tuple[str, Wells]]:
    lines = (data_folder() / name).read_text().splitlines()
    table = np.loadtxt(lines[2 + int(lines[1].split()[0]) :])
    for field, column in fields.items():
        yield field, _averaged(table[:, [x, y, column]])


def _teapot(*formations: str) -> Iterator[tuple[str, Wells]]:
    heads = {row["API Number"]: row for row in _rows("teapot_dome_tops/TeapotDomeWellHeaders.csv")}
    tops = [(heads.get(row["API"]), row) for row in _rows("teapot_dome_tops/teapot.csv")]
    for formation in formations:
        table = [
            [float(head["Easting"]), float(head["Northing"]), float(head["Datum Elevation"]) - float(top["MD"])]
            for head, top in tops
            if head and top["Formation"] == formation and top["MD"] and head["Datum Elevation"]
        ]
        yield formation, _averaged(np.array(table))


def data_sets() -> Iterator[tuple[str, Wells]]:
    pyrcz, ccg = "pyrcz_geodatasets/", "ccg_reservoir_3d/"
    sources = {
        "Sussex": _from_csv(
            "usgs_sussex_house_creek/wells.csv", "x_m", "y_m", "mean_por_pct", "thickness_ft", "top_elev_ft"
        ),
        "Teapot": _teapot("F2WC", "SHNNu", "SSXbase"),
        "CCG": _from_geo_eas(ccg + "reservoir_surface.dat", 1, 2, top=3, thickness=4),
        "CCG well means": _from_geo_eas(ccg + "reservoir_data.dat", 1, 2, Phi=7, Sw=10),
        "Pyrcz v13": _from_csv(pyrcz + "spatial_nonlinear_MV_facies_v13.csv", "X", "Y", "Por", "Perm", "AI"),
        "Pyrcz biased": _from_csv(pyrcz + "sample_data_biased.csv", "X", "Y", "Porosity", "Perm"),
        "Pyrcz res21": _from_csv(pyrcz + "res21_2D_wells.csv", "X", "Y", "Por", "Youngs"),
        "GSLIB": _from_geo_eas("gslib_examples/cluster.dat", 0, 1, Primary=2),
    }
    for source, fields in sources.items():
        yield from ((f"{source}, {field}", wells) for field, wells in fields)
