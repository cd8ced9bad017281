"""The jobs that the panel serves, each described by the parameters and fields of its algorithm."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsApplication

from ...geodesy.status import CHECK, CONTROL, EXCLUDED
from ...i18n import mark


@dataclass(frozen=True)
class Kind:
    """`layers` are the input parameters; the rows of the first have roles, and come back in the output `judged`.

    Each of `deviations` lists fields, of which a row shows the first that it has. `files` gives the ending of each file
    that is saved beside a job.
    """

    algorithm: str
    title: str
    layers: tuple[str, ...]
    settings: tuple[str, ...]
    more_settings: tuple[str, ...]
    deviations: dict[str, tuple[str, ...]]
    figures: dict[str, str]
    shown: tuple[str, ...]
    files: dict[str, str] = field(default_factory=dict)
    heights: tuple[str, ...] = ()
    judged: str = "OUTPUT"
    roles: tuple[str, ...] = (CONTROL, CHECK, EXCLUDED)
    importer: str = "importpoints"

    @property
    def marked(self) -> str:
        return self.layers[0]

    @property
    def marks_points(self) -> bool:
        return self.judged == "OUTPUT"

    @property
    def definition(self) -> Any:
        return QgsApplication.processingRegistry().algorithmById(f"sitegeodesy:{self.algorithm}")

    def importer_of(self, layer: str) -> str:
        return self.importer if layer == self.marked else "importbaselines" if layer == "BASELINES" else "importpoints"


_ADJUSTMENT: dict[str, Any] = {"figures": {"SIGMA0": "σ₀"}, "judged": "RESIDUALS", "roles": (CONTROL, EXCLUDED)}
KINDS = {
    kind.algorithm: kind
    for kind in (
        Kind(
            "fitzeta",
            mark("GPS levelling"),
            layers=("INPUT",),
            settings=("METHOD", "TOLERANCE_MM"),
            more_settings=("GLOBAL_GEOID", "GEOID", "DEM", "SIGMA_MM"),
            deviations={mark("Δ (mm)"): ("loo_mm", "dz_mm")},
            figures={"LOO_RMS_MM": mark("Leave-one-out RMS (mm)"), "CHECK_RMS_MM": mark("Check RMS (mm)")},
            shown=("OUTPUT", "CONTOURS"),
            files={"MODEL": "_model.json", "SURFACE": "_zeta.tif"},
            heights=("h_level", "h_ell", "zeta"),
        ),
        Kind(
            "fitsitegrid",
            mark("Site grid"),
            layers=("INPUT", "DESIGN"),
            settings=("VERTICAL", "TOLERANCE_MM"),
            more_settings=("FIX_SCALE", "SITE_HEIGHT"),
            deviations={mark("Plan (mm)"): ("loo_mm", "dp_mm"), mark("Height (mm)"): ("loo_h_mm", "dh_mm")},
            figures={"RMS_MM": mark("RMS in plan (mm)"), "SCALE_PPM": mark("Scale minus 1 (ppm)")},
            shown=("OUTPUT", "VECTORS"),
            files={"GRID": "_grid.json", "PRJ": "_grid.prj"},
            heights=("h_ell",),
        ),
        Kind(
            "adjustnetwork",
            mark("Total-station network"),
            layers=("OBSERVATIONS", "CONTROL", "POINTS", "BASELINES"),
            settings=("DATUM", "DIRECTION_SEC"),
            more_settings=(
                "DIMENSIONS",
                "EDM_MM",
                "EDM_PPM",
                "CENTRING_MM",
                "REDUCTIONS",
                "CLOSURE_SEC",
                "CLOSURE_RATIO",
                "VARIANCE_COMPONENTS",
            ),
            deviations={mark("Test"): ("test",), "v (″)": ("v_sec",), "v (mm)": ("v_mm",)},
            **_ADJUSTMENT,
            shown=("OUTPUT", "ELLIPSES", "RESIDUALS"),
            importer="importobservations",
        ),
        Kind(
            "adjustlevelling",
            mark("Levelling network"),
            layers=("OBSERVATIONS", "CONTROL", "POINTS"),
            settings=("DATUM", "SIGMA_MM"),
            more_settings=("WEIGHTS", "CLOSURE_MM", "CONTROL_MM"),
            deviations={mark("Test"): ("test",), "v (mm)": ("v_mm",)},
            **_ADJUSTMENT,
            shown=("OUTPUT", "RESIDUALS"),
            importer="importobservations",
        ),
        Kind(
            "adjustbaselines",
            mark("GNSS network"),
            layers=("BASELINES", "CONTROL"),
            settings=("DATUM", "SIGMA_SCALE"),
            more_settings=("CLOSURE_MM", "CLOSURE_PPM", "CONTROL_MM"),
            deviations={mark("Test"): ("test",), "vn (mm)": ("vn_mm",), "ve (mm)": ("ve_mm",), "vu (mm)": ("vu_mm",)},
            **_ADJUSTMENT,
            shown=("OUTPUT", "ELLIPSES", "RESIDUALS"),
            importer="importbaselines",
        ),
    )
}
