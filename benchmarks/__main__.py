"""Runs the benchmarks that are named on the command line, or all of them, and prints Markdown tables."""

from __future__ import annotations

import sys

from . import (
    calibration,
    closure,
    crest,
    distributions,
    drilling,
    facies,
    fitting,
    held_out,
    inspector,
    kriging,
    main_job,
    memory,
    mirrored,
    next_well,
    outer_wells,
    related,
    rock_scatter,
    scaling,
    seismic,
    simulation,
    subsidence,
    thesis,
    variogram,
    volumes,
    whole_run,
    window,
)
from .measuring import machine

BENCHMARKS = {
    "main-job": main_job.main,
    "simulation": simulation.main,
    "whole-run": whole_run.main,
    "kriging": kriging.main,
    "thesis": thesis.main,
    "scaling": scaling.main,
    "memory": memory.main,
    "variogram": variogram.main,
    "fitting": fitting.main,
    "calibration": calibration.main,
    "mirrored": mirrored.main,
    "volumes": volumes.main,
    "distributions": distributions.main,
    "related": related.main,
    "held-out": held_out.main,
    "seismic": seismic.main,
    "drilling": drilling.main,
    "crest": crest.main,
    "closure": closure.main,
    "rock-scatter": rock_scatter.main,
    "subsidence": subsidence.main,
    "next-well": next_well.main,
    "facies": facies.main,
    "outer-wells": outer_wells.main,
    "inspector": inspector.main,
    "window": window.main,
}

if __name__ == "__main__":
    names = sys.argv[1:] or list(BENCHMARKS)
    if not set(names) <= BENCHMARKS.keys():
        sys.exit(f"The benchmarks are: {', '.join(BENCHMARKS)}")
    print(machine())
    for name in names:
        print(flush=True)
        BENCHMARKS[name]()
