"""The public Python API, which `wellgrid.core` hands out. These names stay; the modules behind them may move."""

from .errors import CanceledError, ClusterError, InputError, ModelError, OutputError, WellGridError
from .estimation.kriging import krige
from .feedback import Feedback, WellGridWarning
from .formats.model_file import read_model, write_model
from .grid import Grid
from .simulation.ensemble import Ensemble, simulate
from .simulation.summary import summarize
from .simulation.thresholds import above, at_least, at_most, below, between
from .stats.trend import Trend
from .variogram.models import Cubic, Exponential, Gaussian, Hole, Matern, Model, Nugget, Power, Spherical
from .variogram.notation import parse_model
from .variogram.record import ModelRecord
from .wells import Wells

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
