import json
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from wellgrid.core import parse_model
from wellgrid.core.data.batch import Batch
from wellgrid.core.formats.stacks import write_realizations
from wellgrid.core.formats.staging import Staging
from wellgrid.processing.algorithms.data.sample_data import SampleData
from wellgrid.processing.running.job import Job
from wellgrid.tests.support import gaussian_wells

MODEL = "0.05 nugget + 0.95 spherical(600)"
_SCORES = gaussian_wells(parse_model(MODEL), 40)
POINTS, POROSITY = _SCORES.coordinates.round(1), (0.15 + 0.03 * _SCORES.values).round(4)
# A model of the porosities themselves, and the same as gstat writes it.
RAW_MODEL, GSTAT_MODEL = "0.0001 nugget + 0.0008 spherical(600)", 'vgm(0.0008, "Sph", 600, 0.0001)'
QUICK = {"FIELD": "por", "MODEL_TEXT": MODEL, "REALIZATIONS": 40, "CELL_SIZE": 50}


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings = [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


class Outcome(NamedTuple):
    results: dict
    log: Log
    context: object

    def warned(self, words):
        return any(words in warning for warning in self.log.warnings)

    def noted(self, words):
        return any(words in note for note in self.log.notes)

    def raster(self, output="OUTPUT"):
        return Raster(self.results[output])

    def layer(self, output="OUTPUT"):
        return QgsVectorLayer(self.results[output])

    def column(self, name, output="OUTPUT"):
        layer = self.layer(output)
        return [feature[name] for feature in layer.getFeatures()]

    def points(self):
        return [tuple(feature.geometry().asPoint()) for feature in self.layer().getFeatures()]

    @property
    def page(self):
        """The report without its script."""
        return Path(self.results["REPORT"]).read_text(encoding="utf-8").split("<script>")[0]

    @property
    def charts(self):
        return charts_of(self.page)


def floats(outcome, *names):
    """Fields of OUTPUT as an array, (rows, fields), with NaN for whatever is no float."""
    return np.array(
        [[value if isinstance(value, float) else np.nan for value in outcome.column(name)] for name in names]
    ).T


def charts_of(page):
    """Each chart's data by its title, with its traces in place and its caption."""
    data = json.loads(re.search(r'id="charts">(.*?)</script>', page)[1])
    captions = re.findall(r'<figcaption><b>(.*?)</b><span class="remark">(.*?)</span>', page, re.DOTALL)
    assert len(captions) == len(data["charts"])
    return {
        title: {**chart, "remark": remark, "traces": [data["traces"][index] for index in chart["traces"]]}
        for (title, remark), chart in zip(captions, data["charts"])
    }


class Raster:
    """Read through GDAL alone, so that our own reader cannot hide a fault of our writer."""

    def __init__(self, path):
        self.dataset = gdal.Open(str(path))
        bands = [self.dataset.GetRasterBand(index + 1) for index in range(self.dataset.RasterCount)]
        self.names = [band.GetDescription() for band in bands]
        self.values = np.array([band.ReadAsArray() for band in bands])
        self.values[self.values == bands[0].GetNoDataValue()] = np.nan
        self.transform = self.dataset.GetGeoTransform()

    def __getitem__(self, name):
        return self.values[self.names.index(name)]

    def at(self, x, y):
        west, width, _, north, _, height = self.transform
        return self.values[
            0, ((np.array(y) - north) // height).astype(int), ((np.array(x) - west) // width).astype(int)
        ]


def memory_layer(kind, crs, rows, fields="field=por:double"):
    layer = QgsVectorLayer(f"{kind}?crs={crs}&{fields}", "wells", "memory")
    for wkt, *attributes in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(attributes)
        assert layer.dataProvider().addFeature(feature)
    return layer


def point_layer(points=POINTS, values=POROSITY, crs="EPSG:32631"):
    return memory_layer("Point", crs, [(f"POINT({x} {y})", float(value)) for (x, y), value in zip(points, values)])


def write_table(path, header, rows, delimiter=","):
    path.write_text("\n".join(delimiter.join(map(str, row)) for row in [header, *rows]) + "\n", encoding="utf-8")
    return path


def write_csv(folder, name, text):
    """Write NAME.csv from text that has | between its rows."""
    (folder / f"{name}.csv").write_text(text.replace("|", "\n"), encoding="utf-8")
    return folder / f"{name}.csv"


def table_of(wells, folder, **more):
    header = [*"xyz"[: wells.dimensions], "por", *more]
    rows = zip(*wells.coordinates.T.tolist(), wells.values.tolist(), *more.values())
    return write_table(folder / "table.csv", header, rows)


def write_raster(path, values, west, north, size, crs=""):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((west, size, 0, north, 0, -size))
    dataset.SetProjection(crs and QgsCoordinateReferenceSystem(crs).toWkt())
    dataset.GetRasterBand(1).WriteArray(values)
    dataset.FlushCache()
    return path


def write_stack(path, realizations, grid, crs="EPSG:32631", **run):
    batches = (Batch(index, np.broadcast_to(values, (1, *grid.shape))) for index, values in enumerate(realizations))
    write_realizations(path, batches, len(realizations), grid, QgsCoordinateReferenceSystem(crs).toWkt(), run)
    return path


def line_layer(*lines, crs="EPSG:32631"):
    return memory_layer("LineString", crs, [(f"LINESTRING({line})",) for line in lines], "")


def crs_transform(source, target):
    return QgsCoordinateTransform(*map(QgsCoordinateReferenceSystem, (source, target)), QgsProject.instance())


def area_on_the_globe(crs, shape):
    globe = QgsDistanceArea()
    globe.setSourceCrs(QgsCoordinateReferenceSystem(crs), QgsProject.instance().transformContext())
    globe.setEllipsoid("WGS84")
    return globe.measureArea(shape.densifyByCount(50))


def load_results(algorithm, context):
    """Load a run's outputs into its project, as Processing's dialog does."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    assert handleAlgorithmResults(algorithm, context, Log())


def groups(project):
    return {one.name(): [each.name() for each in one.children()] for one in project.layerTreeRoot().findGroups()}


def bare_job():
    """A run of an algorithm with no inputs, for a report that a test fills."""
    return Job(SampleData().create(), {}, QgsProcessingContext(), QgsProcessingFeedback(), Staging())
