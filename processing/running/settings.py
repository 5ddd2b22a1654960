"""The provider's entries in the Processing options."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QIcon

from ...core.compute.backend import allow_numba
from ...core.compute.memory import set_memory_budget
from ..common.translation import tr

_USE_NUMBA, _MEMORY = "WELLGRID_USE_NUMBA", "WELLGRID_MEMORY"


def apply_settings() -> None:
    """Pass the user's settings for numba and the memory budget on to `core`."""
    # Read directly, because qgis_process does not always load the Processing plugin.
    allow_numba(QgsSettings().value(f"Processing/Configuration/{_USE_NUMBA}", True, type=bool))
    set_memory_budget(QgsSettings().value(f"Processing/Configuration/{_MEMORY}", "", type=str))


def register(group: str, icon: QIcon) -> None:
    """Add the settings to the Processing options under `group`, where there is such a dialog."""
    try:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting
    except ImportError:  # a standalone script, with no options dialog to appear in
        return
    ProcessingConfig.settingIcons[group] = icon
    for setting in (
        Setting(group, _USE_NUMBA, tr("Use numba where it is installed (switch off if QGIS crashes)"), True),
        Setting(group, _MEMORY, tr("Memory budget in GiB (empty: taken from the machine)"), ""),
    ):
        ProcessingConfig.addSetting(setting)
        setting.read()


def unregister() -> None:
    """Remove the settings from the Processing options."""
    try:
        from processing.core.ProcessingConfig import ProcessingConfig
    except ImportError:
        return
    for name in (_USE_NUMBA, _MEMORY):
        ProcessingConfig.settings.pop(name, None)
