"""The public Python API, which `wellgrid.core` hands out. These names stay; the modules behind them may move."""

from .common.errors import CanceledError, ClusterError, InputError, ModelError, OutputError, WellGridError
from .common.feedback import Feedback, WellGridWarning
from .data.grid import Grid
from .data.thresholds import above, at_least, at_most, below, between
from .data.trend import Trend
from .data.wells import Wells
from .estimation.kriging import krige
from .formats.model_file import read_model, write_model
from .simulation.ensemble import Ensemble, simulate
from .stats.summary import summarize
from .variography.models import Cubic, Exponential, Gaussian, Hole, Matern, Model, Nugget, Power, Spherical
from .variography.notation import parse_model
from .variography.record import ModelRecord

__all__ = [
    "CanceledError",
    "ClusterError",
    "Cubic",
    "Ensemble",
    "Exponential",
    "Feedback",
    "Gaussian",
    "Grid",
    "Hole",
    "InputError",
    "Matern",
    "Model",
    "ModelError",
    "ModelRecord",
    "Nugget",
    "OutputError",
    "Power",
    "Spherical",
    "Trend",
    "WellGridError",
    "WellGridWarning",
    "Wells",
    "above",
    "at_least",
    "at_most",
    "below",
    "between",
    "krige",
    "parse_model",
    "read_model",
    "simulate",
    "summarize",
    "write_model",
]
