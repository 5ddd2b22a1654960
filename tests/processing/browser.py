"""Runs a script on a page in a real browser engine."""

import html
import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from qgis.PyQt.QtCore import QEventLoop, QSize, QTimer, QUrl

from wellgrid.tests.conftest import unavailable

try:
    from qgis.PyQt.QtWebKitWidgets import QWebPage
except ImportError:
    QWebPage = None

# Chromium takes seconds to start, so CI uses it only where QGIS has no WebKit.
ENGINES = ["webkit", pytest.param("chromium", marks=pytest.mark.slow)] if QWebPage else ["chromium"]
_LISTEN = "<script>var errors = []; window.onerror = function (message) { errors.push(message); };</script>"
_ANSWER = """<script>{actions}
var answer = null;
try {{ answer = (function () {{ {script} }})(); }} catch (error) {{ errors.push(String(error)); }}
document.body.appendChild(document.createElement("output")).textContent = JSON.stringify([answer, errors]);
</script></body>"""


def evaluate(engine, report, script):
    """Return what the script returns, which may call the functions of `actions.js`. Any error on the page fails."""
    actions = Path(__file__).with_name("actions.js").read_text(encoding="utf-8")
    page = Path(report).read_text(encoding="utf-8").replace("<body>", f"<body>{_LISTEN}")
    copy = Path(report).with_name("tested.html")
    copy.write_text(page.replace("</body>", _ANSWER.format(actions=actions, script=script)), encoding="utf-8")
    loaded = _in_webkit(copy) if engine == "webkit" else _in_chromium(copy)
    answer, errors = json.loads(html.unescape(re.search("<output>(.*?)</output>", loaded)[1]))
    assert errors == []
    return answer


def _in_webkit(path):
    page, loop = QWebPage(), QEventLoop()
    page.setViewportSize(QSize(1200, 800))
    page.loadFinished.connect(loop.quit)
    QTimer.singleShot(60_000, loop.quit)
    page.mainFrame().load(QUrl.fromLocalFile(str(path)))
    loop.exec()
    return page.mainFrame().toHtml()


def _in_chromium(path):
    if not shutil.which("chromium"):
        unavailable("Chromium is not installed")
    options = ["--headless", "--no-sandbox", "--disable-background-networking", "--window-size=1200,800", "--dump-dom"]
    command = ["chromium", *options, f"--user-data-dir={path.parent / 'profile'}", path.as_uri()]
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8", timeout=120).stdout
