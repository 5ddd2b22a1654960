"""The public Python API, which `wellgrid.core` hands out. These names stay; the modules behind them may move."""

from .common.errors import CanceledError, ClusterError, InputError, ModelError, OutputError, WellGridError
from .common.feedback import Feedback, WellGridWarning
from .data.categories import Categories
from .data.ensemble import Ensemble
from .data.grid import Grid
from .data.maps import Maps
from .data.table import WellTable
from .data.thresholds import above, at_least, at_most, below, between
from .data.trend import Trend
from .data.wells import Wells
from .diagnostics.cross_plots import CrossPlot
from .diagnostics.cross_validation import CrossValidationScores
from .diagnostics.ensemble_checks import EnsembleCheck
from .diagnostics.misties import WellTies
from .diagnostics.siting import Siting
from .formats.las import LasFile, read_las, write_las
from .formats.model_file import read_model, write_model
from .reservoir.geomechanics.calibration import Calibration
from .reservoir.geomechanics.rock import Rock
from .reservoir.geomechanics.rock_file import read_rock, write_rock
from .stats.cell_distribution import Chance
from .variography.constructors import Cubic, Exponential, Gaussian, Hole, Matern, Nugget, Power, Spherical
from .variography.models import Model
from .variography.notation import parse_model
from .variography.record import ModelRecord
from .workflows.compaction import compaction
from .workflows.contours import Contours, contours
from .workflows.cosimulation import RelatedEnsembles, cosimulate
from .workflows.ensemble_checks import check_ensemble
from .workflows.ensembles import summarize, upscale
from .workflows.exploring import Declustering, DescribeResult, Detrended, decluster, describe, detrend
from .workflows.exports import GridExport, export_grid
from .workflows.facies import simulate_facies
from .workflows.fitting import FitResult, GeneticResult, fit_genetic, fit_variogram
from .workflows.grids import GridOptions
from .workflows.importing import import_las, import_wells
from .workflows.inspection import InspectedCell, inspect_cell
from .workflows.kriging import cokrige, indicator_krige, krige
from .workflows.maps import MapsResult, wells_to_maps
from .workflows.planning import NextWells, next_well
from .workflows.prepared_simulation import SimulatedEnsemble
from .workflows.rock import geomechanics
from .workflows.rock_calibration import calibrate_rock
from .workflows.rock_maps import GeomechanicsResult, wells_to_geomechanics
from .workflows.sample_field import SampleData, sample_data
from .workflows.scores import NormalScores, back_transform, back_transform_raster, normal_score
from .workflows.sections import SectionResult, section
from .workflows.simulation import simulate
from .workflows.stacks import read_stack, write_stack
from .workflows.subsidence import SubsidenceResult, subsidence
from .workflows.support import Corrected, SupportResult, affine_correction, change_support
from .workflows.surfaces import Lines, import_lines, import_surface
from .workflows.tables import read_table, write_table
from .workflows.targets import Estimates
from .workflows.traps import ClosureResult, closure
from .workflows.validation import CrossValidation, cross_validate
from .workflows.variograms import VariogramMapResult, Variograms, variogram, variogram_map
from .workflows.volumetrics import VolumesResult, volumes
from .workflows.wells import read_wells
from .workflows.wells_to_volumes import WellVolumesResult, wells_to_volumes
from .workflows.zones import stratigraphic, true_depth, zone_average

__all__ = [
    "Calibration",
    "CanceledError",
    "Categories",
    "Chance",
    "ClosureResult",
    "ClusterError",
    "Contours",
    "Corrected",
    "CrossPlot",
    "CrossValidation",
    "CrossValidationScores",
    "Cubic",
    "Declustering",
    "DescribeResult",
    "Detrended",
    "Ensemble",
    "EnsembleCheck",
    "Estimates",
    "Exponential",
    "Feedback",
    "FitResult",
    "Gaussian",
    "GeneticResult",
    "GeomechanicsResult",
    "Grid",
    "GridExport",
    "GridOptions",
    "Hole",
    "InputError",
    "InspectedCell",
    "LasFile",
    "Lines",
    "Maps",
    "MapsResult",
    "Matern",
    "Model",
    "ModelError",
    "ModelRecord",
    "NextWells",
    "NormalScores",
    "Nugget",
    "OutputError",
    "Power",
    "RelatedEnsembles",
    "Rock",
    "SampleData",
    "SectionResult",
    "SimulatedEnsemble",
    "Siting",
    "Spherical",
    "SubsidenceResult",
    "SupportResult",
    "Trend",
    "VariogramMapResult",
    "Variograms",
    "VolumesResult",
    "WellGridError",
    "WellGridWarning",
    "WellTable",
    "WellTies",
    "WellVolumesResult",
    "Wells",
    "above",
    "affine_correction",
    "at_least",
    "at_most",
    "back_transform",
    "back_transform_raster",
    "below",
    "between",
    "calibrate_rock",
    "change_support",
    "check_ensemble",
    "closure",
    "cokrige",
    "compaction",
    "contours",
    "cosimulate",
    "cross_validate",
    "decluster",
    "describe",
    "detrend",
    "export_grid",
    "fit_genetic",
    "fit_variogram",
    "geomechanics",
    "import_las",
    "import_lines",
    "import_surface",
    "import_wells",
    "indicator_krige",
    "inspect_cell",
    "krige",
    "next_well",
    "normal_score",
    "parse_model",
    "read_las",
    "read_model",
    "read_rock",
    "read_stack",
    "read_table",
    "read_wells",
    "sample_data",
    "section",
    "simulate",
    "simulate_facies",
    "stratigraphic",
    "subsidence",
    "summarize",
    "true_depth",
    "upscale",
    "variogram",
    "variogram_map",
    "volumes",
    "wells_to_geomechanics",
    "wells_to_maps",
    "wells_to_volumes",
    "write_las",
    "write_model",
    "write_rock",
    "write_stack",
    "write_table",
    "zone_average",
]
