"""The parameters that the algorithms for volumes share, read as arguments of `volumes`."""

from __future__ import annotations

from typing import Any

from ..running.job import Job
from .areas import read_regions
from .arguments import read_geometry
from .frame import Frame


def read_volume_options(job: Job, frame: Frame) -> dict[str, Any]:
    """Read the cutoffs, the distributions, the units, and the polygons in the frame's CRS."""
    return {
        **job.keywords("POROSITY_CUTOFF", "SATURATION_CUTOFF", "DISTRIBUTIONS"),
        **read_geometry(job),
        "polygons": read_regions(job, frame),
    }
