"""The real window, session and core. Stand-ins: the wells' panel, the layer, the tasks and the marks on the map."""

from unittest.mock import Mock

import pytest
from PyQt6.QtCore import Qt, QTimer, pyqtSignal
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication, QCheckBox, QLineEdit, QMainWindow, QWidget

from wellgrid.core import read_model
from wellgrid.plugin.variogram import window as module
from wellgrid.plugin.variogram.handles import MODEL_COLOR
from wellgrid.plugin.variogram.session import Origin
from wellgrid.tests.desktop.driving import click, drag, enter, wait_until
from wellgrid.tests.qt6.painting import colored_share, has_color_at, painted


class WellsPanelStandIn(QWidget):
    changed, layer_edited = pyqtSignal(), pyqtSignal()

    def __init__(self):
        super().__init__()
        self.layers, self.scores, self.watch = Mock(), QCheckBox(), Mock()

    def parameters(self):
        return {"FIELD": "value"}

    def trend(self):
        return None


@pytest.fixture
def window(wells, monkeypatch):
    monkeypatch.setattr(module, "WellsPanel", WellsPanelStandIn)
    monkeypatch.setattr(module, "LayerSnapshot", lambda layer: Mock(wells=lambda *_: wells))
    monkeypatch.setattr(module, "PairHighlight", lambda canvas: Mock())
    main = QMainWindow()
    window = module.create(Mock(mainWindow=lambda: main))
    window.open()
    window.resize(1200, 760)
    settle(window)
    yield window
    window.detach()


def settle(window):
    wait_until(lambda: not window.is_busy)
    return window.session.record.most_likely


def test_it_fits_and_paints_every_plot(window):
    painted(window, "variogram")
    assert window.session.origin == Origin.AUTOMATIC and window.text.text() == str(settle(window))
    assert (
        colored_share(window.map) > 0.1 and colored_share(window.preview) > 0.1 and colored_share(window.cloud) > 0.01
    )
    for plot in (window.curve, window.map):
        assert all(has_color_at(plot, each.place, MODEL_COLOR) for each in plot.handles().values())


def test_the_handles_follow_the_mouse(window):
    curve, surface = window.curve, window.map
    enter(window.text, "0.1 nugget + 0.9 spherical(400)")
    settle(window)
    drag(curve, curve.handles()["nugget"].place, curve.to_pixel(0, 0.3))
    assert settle(window).nugget == pytest.approx(0.3)
    drag(curve, curve.handles()["range"].place, curve.to_pixel(300, 1))
    assert settle(window).structures[0].anisotropy.ranges[0] == pytest.approx(300)
    drag(surface, surface.handles()["major"].place, surface.to_pixel(240, 320))
    anisotropy = settle(window).structures[0].anisotropy
    assert (anisotropy.ranges[0], anisotropy.azimuth) == pytest.approx((400, 37))


def test_the_cloud_takes_clicks_and_keys(window):
    plot = window.cloud
    click(plot, plot.to_pixel(plot.cloud.distances[0], plot.cloud.gammas[0]))
    assert plot.selected == 0 and window.highlight.show.called
    QTest.keyClick(plot, Qt.Key.Key_Down)
    painted(plot)
    assert plot.selected == 1
    QTest.keyClick(plot, Qt.Key.Key_Escape)
    assert plot.selected is None


def test_the_panels_take_clicks_and_keys(window):
    enter(window.text, "0.1 nugget + 0.9 spherical(400, 200)")
    enter(window.model.numbers["nugget"], "0,25")
    QTest.keyClick(window.model.numbers["azimuth"], Qt.Key.Key_Up)
    QTest.keyClick(window.model.shapes, Qt.Key.Key_Down)
    (structure,) = (model := settle(window)).structures
    assert (model.nugget, structure.anisotropy.azimuth, structure.shape) == (0.25, 5, "exponential")
    QTest.keyClick(window.pairs.directions, Qt.Key.Key_Down)
    enter(window.pairs.azimuth, "40")
    settle(window)
    assert window.pairs.azimuth.isVisible() and window.curve.points.direction.azimuth == 40
    click(window.model.genetic)
    assert window.model.progress.isVisible()
    click(window.model.cancel)
    assert settle(window) == model
    click(window.model.automatic)
    assert settle(window) != model
    enter(window.text, "nonsense")
    assert window.messages.toPlainText().startswith("Error")


def test_the_model_is_saved_through_the_file_dialog(window, tmp_path):
    def choose():
        dialog = QApplication.activeModalWidget()
        dialog.setDirectory(str(tmp_path))
        enter(dialog.findChild(QLineEdit, "fileNameEdit"), "model")
        dialog.close()

    QTimer.singleShot(0, choose)
    click(window.save)
    assert str(read_model(tmp_path / "model.json").most_likely) == window.text.text()
