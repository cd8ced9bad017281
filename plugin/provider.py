"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..processing_algs.base.algorithm import ICON
from ..processing_algs.base.outputs import plugin_version
from ..processing_algs.frames.apply_site_grid import ApplySiteGrid
from ..processing_algs.frames.check_distances import CheckDistances
from ..processing_algs.frames.compare_points import ComparePoints
from ..processing_algs.frames.fit_site_grid import FitSiteGrid
from ..processing_algs.frames.from_topocentric import FromTopocentric
from ..processing_algs.frames.helmert import Helmert
from ..processing_algs.frames.to_topocentric import ToTopocentric
from ..processing_algs.importing.export_points import ExportPoints
from ..processing_algs.importing.import_baselines import ImportBaselines
from ..processing_algs.importing.import_observations import ImportObservations
from ..processing_algs.importing.import_points import ImportPoints
from ..processing_algs.networks.adjust_baselines import AdjustBaselines
from ..processing_algs.networks.adjust_levelling import AdjustLevelling
from ..processing_algs.networks.adjust_network import AdjustNetwork
from ..processing_algs.setting_out.free_station import FreeStation
from ..processing_algs.setting_out.rtk_positions import RtkPositions
from ..processing_algs.setting_out.stakeout import Stakeout
from ..processing_algs.structures.displacement import Displacement
from ..processing_algs.structures.settlement import Settlement
from ..processing_algs.structures.verticality import Verticality
from ..processing_algs.zeta.apply_zeta import ApplyZeta
from ..processing_algs.zeta.deflection import Deflection
from ..processing_algs.zeta.fit_zeta import FitZeta
from ..processing_algs.zeta.level_next import LevelNext
from ..processing_algs.zeta.transfer_heights import TransferHeights

ALGORITHMS = (
    ImportPoints,
    ImportBaselines,
    ImportObservations,
    ExportPoints,
    ToTopocentric,
    FromTopocentric,
    FitSiteGrid,
    ApplySiteGrid,
    Helmert,
    CheckDistances,
    ComparePoints,
    FitZeta,
    ApplyZeta,
    TransferHeights,
    LevelNext,
    Deflection,
    Verticality,
    Settlement,
    Displacement,
    AdjustBaselines,
    AdjustLevelling,
    AdjustNetwork,
    RtkPositions,
    FreeStation,
    Stakeout,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "sitegeodesy"

    def name(self) -> str:
        return "Site Geodesy"

    def versionInfo(self) -> str:
        return plugin_version()

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks instead."""
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
