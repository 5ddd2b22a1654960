"""The provider's entries in the Processing options."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QIcon

from .translation import tr

_USE_NUMBA = "WELLGRID_USE_NUMBA"


def numba_is_allowed() -> bool:
    # Read directly, because qgis_process does not always load the Processing plugin.
    return QgsSettings().value(f"Processing/Configuration/{_USE_NUMBA}", True, type=bool)


def register(group: str, icon: QIcon) -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting
    except ImportError:  # a standalone script, with no options dialog to appear in
        return
    ProcessingConfig.settingIcons[group] = icon
    setting = Setting(group, _USE_NUMBA, tr("Use numba where it is installed (switch off if QGIS crashes)"), True)
    ProcessingConfig.addSetting(setting)
    setting.read()


def unregister() -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig
    except ImportError:
        return
    ProcessingConfig.settings.pop(_USE_NUMBA, None)
