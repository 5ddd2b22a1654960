"""The groups of parameters that algorithms share. `inputs` reads them."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
)

from ..common.translation import tr
from .definitions import (
    LINES,
    POINTS,
    POLYGONS,
    TABLES,
    Parameter,
    advanced,
    choice,
    explained,
    field,
    file_output,
    flag,
    integer,
    name_field,
    number,
    optional,
    raster,
    raster_output,
    table,
    text,
    vector_output,
)
from .units import in_layer_units, in_z_units


def table_crs() -> Parameter:
    """Define CRS, for wells that come with none."""
    return explained(
        QgsProcessingParameterCrs("CRS", tr("CRS of the X and Y fields"), optional=True),
        tr("For a table, or a layer that has none. Empty: coordinates are planar and outputs have no CRS."),
    )


def exported_file(label: str, explanation: str) -> list[Parameter]:
    """Define INPUT, a file from another program whose ending says nothing, and the CRS that it does not state."""
    return [
        explained(QgsProcessingParameterFile("INPUT", label, fileFilter=tr("All files") + " (*)"), explanation),
        explained(
            QgsProcessingParameterCrs("CRS", tr("CRS of the file"), optional=True),
            tr("These formats state none. Empty: coordinates are planar and outputs have no CRS."),
        ),
    ]


def wells() -> list[Parameter]:
    """Define the layer of wells, the property, Z and the names, and then the advanced parameters for reading them."""
    return [
        explained(
            QgsProcessingParameterFeatureSource("INPUT", tr("Wells"), [TABLES]),
            tr("A point layer, or a table with coordinate columns, such as a CSV file or a spreadsheet."),
        ),
        field("FIELD", tr("Property"), tr("The field of values, such as porosity, in any unit."), optional=False),
        field(
            "Z_FIELD", tr("Z field, for 3-D"), tr("Depth, elevation or stratigraphic position. It makes the job 3-D.")
        ),
        name_field(
            "WELL_FIELD",
            tr("Well name field"),
            tr("Names the wells in messages and reports. In 3-D it tells which samples are from one well.")
            + " "
            + tr("Empty: guessed from the header."),
        ),
        *advanced(
            field("X_FIELD", tr("X field"), tr("For a table: easting or longitude. Empty: guessed from the header.")),
            field("Y_FIELD", tr("Y field"), tr("For a table: northing or latitude. Empty: guessed from the header.")),
            table_crs(),
            text(
                "MISSING_VALUES",
                tr("Missing-value markers"),
                tr("Numbers that stand for no value, separated by semicolons. Type none to use every number."),
                "-999; -999.25; -9999; -99999; 1e30; -1e30",
            ),
            choice(
                "DECIMAL_MARK",
                tr("Decimal mark"),
                tr("For numbers stored as text. Needed only where 1,234 could mean two things."),
                [tr("Detect"), tr("Point"), tr("Comma")],
            ),
        ),
    ]


def boundary(explanation: str) -> Parameter:
    """Define BOUNDARY, an optional polygon layer."""
    source = QgsProcessingParameterFeatureSource("BOUNDARY", tr("Boundary"), [POLYGONS], optional=True)
    return explained(source, explanation)


def grid() -> list[Parameter]:
    """Define the output grid: its boundary and faults, cell size, extent or template, and layers."""
    return [
        boundary(tr("Polygons in any CRS. Cells outside get NoData. Wells outside still inform the inside.")),
        faults(),
        number(
            "CELL_SIZE",
            in_layer_units(tr("Cell size")),
            tr("In the layer's units, or meters for a layer in degrees. Empty: up to 300 cells across, 120 in 3-D."),
        ),
        *advanced(
            explained(
                QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
                tr(
                    "As west, east, south, north. The grid starts at its top left corner. "
                    "Empty: the boundary, or the wells with a margin."
                ),
            ),
            raster(
                "TEMPLATE",
                tr("Copy the grid of"),
                tr("A raster whose extent and cells are used, in place of the extent and the cell size."),
            ),
            number("Z_MIN", in_z_units(tr("Lowest Z")), tr("In 3-D, where layer 1 starts. Empty: the lowest sample.")),
            number(
                "Z_MAX",
                in_z_units(tr("Highest Z")),
                tr("In 3-D, where the last layer ends. Empty: the highest sample."),
            ),
            integer("LAYERS", tr("Layers"), tr("In 3-D, the number of equal layers. Empty: up to 20.")),
        ),
    ]


def model(shown: bool = False, fitted: bool = True) -> list[Parameter]:
    """Define the variogram model as text and as a file, which are advanced unless `shown`.

    With `fitted`, the help says that the model is fitted if neither is given.
    """
    file = tr("A JSON file that WellGrid wrote, in place of the text.")
    both = [
        text(
            "MODEL_TEXT",
            tr("Variogram model as text"),
            tr(
                "Such as 0.2 nugget + 0.8 spherical(1600, 800, 30, azimuth=135). The ranges are major, minor and "
                "vertical, and the azimuth is in degrees clockwise from north."
            ),
        ),
        explained(
            QgsProcessingParameterFile(
                "MODEL", tr("Variogram model file"), optional=True, fileFilter=tr("Model files") + " (*.json)"
            ),
            tr("{file} With neither, the model is fitted.", file=file) if fitted else file,
        ),
    ]
    return both if shown else advanced(*both)


def model_output(by_default: bool = False) -> Parameter:
    """Define OUTPUT_MODEL, the file of the variogram model that was used."""
    explanation = tr("The model that was used, as a file that other algorithms take.")
    return file_output("OUTPUT_MODEL", tr("Variogram model"), explanation, tr("Model files") + " (*.json)", by_default)


def search() -> list[Parameter]:
    """Define the search neighborhood of a simulation."""
    return advanced(
        integer(
            "NEIGHBORS",
            tr("Neighbors"),
            tr(
                "Each cell is drawn from up to this many earlier cells, and as many samples. "
                "Nested structures with different axes take twice the cells. Empty: 24, or 48 in 3-D."
            ),
        ),
        radius(),
    )


def kriging_search(remark: str = "") -> list[Parameter]:
    """Define the search neighborhood of kriging. `remark` ends the help of NEIGHBORS."""
    explanation = tr(
        "The nearest samples behind each estimate, or 0 for all. Empty: all up to 2,000, and 48 beyond. A radius, "
        "sectors or a limit for each well make the search local sooner."
    )
    return advanced(
        integer("NEIGHBORS", tr("Neighbors"), f"{explanation} {remark}".strip()),
        radius(),
        integer(
            "SECTORS",
            tr("Sectors"),
            tr("Take equally many neighbors from each of so many directions. 4 and 8 are usual."),
            1,
        ),
        integer(
            "MAX_PER_WELL",
            tr("Most samples from one well"),
            tr("In 3-D, or 0 for no limit. Empty: a sixth of the neighbors, if one well would crowd out the others."),
        ),
    )


def faults() -> Parameter:
    """Define FAULTS, an optional layer of lines or polygons."""
    source = QgsProcessingParameterFeatureSource("FAULTS", tr("Faults"), [LINES, POLYGONS], optional=True)
    explanation = tr(
        "Lines or fault polygons, as vertical barriers. Influence passes around their tips. A layer in any CRS, or an "
        "Irap, ZMAP+ or CSV file of vertices."
    )
    return explained(source, explanation)


def secondary() -> list[Parameter]:
    """Define the secondary raster, and its correlation with the property."""
    return [
        raster(
            "SECONDARY",
            tr("Secondary raster"),
            tr("A raster in any CRS and resolution that follows the property, such as a seismic surface or attribute."),
        ),
        *advanced(
            number(
                "CORRELATION", tr("Correlation with it"), tr("Above -1 and below 1. Empty: estimated from the wells.")
            )
        ),
    ]


def targets() -> list[Parameter]:
    """Define the points to estimate at, and their Z field."""
    depth = tr("In 3-D. Empty: the field named like that of the wells, or the points' own Z.")
    return [
        table(
            "TARGETS",
            tr("Targets"),
            tr("Points in any CRS at which to estimate, such as planned wells, or a table of X and Y."),
        ),
        *advanced(field("TARGET_Z_FIELD", tr("Z field of the targets"), depth, parent="TARGETS")),
    ]


def estimate_outputs(explanation: str) -> list[Parameter]:
    """Define the outputs of kriging: the maps, whose help is `explanation`, and the estimates at the targets."""
    at_targets = tr("The targets, with a field for each band.")
    return [
        optional(raster_output("OUTPUT", tr("Maps"), explanation)),
        vector_output("OUTPUT_POINTS", tr("Estimates at the targets"), at_targets, POINTS),
    ]


def tie_wells() -> Parameter:
    """Define TIE_WELLS, whether the maps are corrected to equal the wells."""
    explanation = tr(
        "Correct the maps so that the cell of each well equals it. The correction fades within the well spacing, "
        "and stops at faults."
    )
    return optional(flag("TIE_WELLS", tr("Tie the maps to the wells"), explanation))


def well_checks() -> list[Parameter]:
    """Define the outputs that check a map against its wells: the misties, and the constraint."""
    misties = tr("Each well's value, the map's value in its cell, and the mistie: the map less the well.")
    constraint = tr("From 0, where the map is extrapolated, to 1, at a well.")
    return [
        vector_output("OUTPUT_WELLS", tr("Well ties"), misties, POINTS, by_default=False),
        raster_output("OUTPUT_CONSTRAINT", tr("Constraint by the wells"), constraint),
    ]


def radius() -> Parameter:
    """Define RADIUS, the reach of a search."""
    explanation = tr("In the layer's units, along the direction of greatest continuity. Empty: no limit.")
    return number("RADIUS", in_layer_units(tr("Search radius")), explanation)


def seed() -> Parameter:
    """Define SEED, for the random numbers."""
    return integer("SEED", tr("Seed"), tr("The same seed and inputs give the same result."), 1)


def ensemble(mirrored: bool | None) -> list[Parameter]:
    """Define the seed, the Dask scheduler, the random paths and the mirrored pairs of a simulation.

    `mirrored` is the default of that choice, or None to leave it out.
    """
    parameters = advanced(
        seed(),
        text(
            "SCHEDULER",
            tr("Dask scheduler"),
            tr(
                "Such as tcp://host:8786, to draw the realizations on a cluster that you trust. Empty: on this machine."
            ),
        ),
        integer(
            "PATHS",
            tr("Random paths"),
            tr("How many different paths the realizations share, up to one for each. One is fastest."),
            1,
        ),
        flag(
            "MIRRORED",
            tr("Mirrored pairs of realizations"),
            tr(
                "Every second realization is high where the one before is low. The median then has no sampling "
                "noise. Switch it off where realizations must be independent."
            ),
            bool(mirrored),
        ),
    )
    return parameters[:-1] if mirrored is None else parameters


def blocks(in_units: Callable[[str], str] = in_layer_units) -> list[Parameter]:
    """Define the size and the layers of the blocks that cells are averaged to. `in_units` labels the size."""
    return [
        number(
            "BLOCK_SIZE",
            in_units(tr("Block size")),
            tr("Average to square blocks of this side, in the layer's units. Empty: keep the cells."),
        ),
        integer(
            "BLOCK_LAYERS",
            tr("Block layers"),
            tr("Average to this many layers, in each slice. Empty: keep the layers."),
        ),
    ]


def logs_and_blocks() -> list[Parameter]:
    """Define the depth slices, the selection and averaging of log samples, and the blocks."""
    return advanced(
        text(
            "SLICES",
            in_z_units(tr("Depth slices")),
            tr("The lowest Z of each, such as 2200; 2300; 2400, in place of the Z limits."),
        ),
        number(
            "SLICE_THICKNESS",
            in_z_units(tr("Thickness of a slice")),
            tr("In the unit of Z. Each is divided into the layers."),
        ),
        number(
            "Z_MARGIN",
            in_z_units(tr("Use samples within")),
            tr("This distance in Z of the layers, so that other formations stay out. Empty: all."),
        ),
        flag(
            "AVERAGE_TO_LAYERS",
            tr("Average the logs to the layers"),
            tr("One sample for each well and layer thickness."),
        ),
        *blocks(),
    )


def limits(explanation: str | None = None) -> list[Parameter]:
    """Define the lowest and the highest possible value of the property. `explanation` is other help for the first."""
    return advanced(
        number(
            "MINIMUM",
            tr("Lowest possible value"),
            explanation
            or tr("In the property's unit. Empty: 0 if no well is negative, except for a depth or an elevation."),
        ),
        number(
            "MAXIMUM",
            tr("Highest possible value"),
            tr("In the property's unit, such as 1 for a saturation. Empty: no limit."),
        ),
    )


def distribution() -> list[Parameter]:
    """Define the transform, the mean and the limits of a simulated property."""
    return advanced(
        choice(
            "TRANSFORM",
            tr("Transform"),
            tr("Normal scores reproduce the wells' histogram. With none, the values are taken as Gaussian."),
            [tr("Normal scores"), tr("None")],
        ),
        number("MEAN", tr("Mean"), tr("With no transform, in the property's unit. Empty: the declustered mean.")),
        *limits(),
    )


def thresholds() -> Parameter:
    """Define THRESHOLDS, for probability maps."""
    explanation = tr(
        "In the property's unit, such as >0.12; <=0.06; 0.02..0.06. A bare number means above. "
        "Empty: above a round number near the median of the wells."
    )
    return text("THRESHOLDS", tr("Thresholds for probability maps"), explanation)


def summary() -> list[Parameter]:
    """Define the thresholds and the quantiles of a summary."""
    return [
        thresholds(),
        *advanced(
            text(
                "QUANTILES", tr("Quantiles"), tr("In percent, separated by semicolons. q10 is the low value."), "10; 90"
            )
        ),
    ]


def trend_terms() -> list[Parameter]:
    """Define the trend's degree in Z, and its raster."""
    return [
        integer("TREND_Z_DEGREE", tr("Degree of the trend in Z"), tr("From 0, none, to 3. It needs the Z field."), 0),
        raster(
            "TREND_RASTER",
            tr("Trend raster"),
            tr(
                "The external drift of kriging: a raster in any CRS, on whose first band the values are regressed. "
                "If the dialog has “Secondary raster”, use that to guide the map, and leave this empty."
            ),
        ),
    ]


def trend() -> list[Parameter]:
    """Define the whole trend: its polynomial in X and Y, its degree in Z and its raster."""
    explanation = tr(
        "A polynomial that is taken out before modeling and put back after. Automatic uses a plane if the wells "
        "clearly support it, and leaves curves to the variogram. With a model given, it "
        "uses the trend that the model's file records, or none."
    )
    explanation += " " + tr("With a degree in Z or a trend raster, Automatic means none in X and Y.")
    options = [tr("Automatic"), tr("None"), tr("Linear"), tr("Quadratic"), tr("Cubic polynomial")]
    return advanced(choice("TREND", tr("Trend in X and Y"), explanation, options), *trend_terms())


def lags() -> list[Parameter]:
    """Define the lag and the number of lags of an experimental variogram."""
    return [
        number(
            "LAG",
            in_layer_units(tr("Lag")),
            tr("In the layer's units, or meters for a layer in degrees. Empty: based on the well spacing."),
        ),
        integer("LAGS", tr("Number of lags"), tr("Empty: as many as reach half the extent of the wells.")),
    ]


def vertical_band() -> Parameter:
    """Define VERTICAL_BAND, the largest difference in Z within a horizontal pair."""
    explanation = tr(
        "In 3-D, the largest difference in Z within a horizontal pair. "
        "Empty: about one log step, or no limit for an omnidirectional variogram."
    )
    return number("VERTICAL_BAND", in_z_units(tr("Z band")), explanation)


def normal_scores() -> Parameter:
    """Define NORMAL_SCORES, whether to work on the normal scores of the values."""
    explanation = tr("Work on the declustered normal scores of the values, as simulation does.")
    return flag("NORMAL_SCORES", tr("Use normal scores"), explanation)


def score_table() -> Parameter:
    """Define TABLE, the normal-score table of a back-transform."""
    source = QgsProcessingParameterFeatureSource("TABLE", tr("Normal-score table"), [TABLES])
    return explained(source, tr("The table that the normal-score algorithm wrote, with the fields score and value."))


def stack(label: str, explanation: str) -> Parameter:
    """Define a required raster input, such as a stack of realizations."""
    return explained(QgsProcessingParameterRasterLayer("INPUT", label), explanation)
