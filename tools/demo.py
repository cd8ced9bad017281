"""Installs the ZIP in a throwaway profile, and runs each sample job through qgis_process."""

from __future__ import annotations

import importlib
import shutil
import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsVectorLayer

from . import package
from .render import render
from .sandbox import Sandbox

# For each job: the columns of its OUTPUT to print, and which rows.
TABLES = {
    "tower": ("epoch name rise dn_mm de_mm dp_mm ratio status", "dp_mm IS NOT NULL"),
    "plant": ("name role zeta_fit h_fit dz_mm loo_mm sd_mm status", "TRUE"),
    "site": ("from_pt to_pt distance computed ds_mm status", "TRUE"),
    "network": ("name h_ell sd_n_mm sd_e_mm sd_u_mm", "TRUE"),
    "traverse": ("name northing easting h_level sd_n_mm sd_e_mm sd_u_mm", "TRUE"),
    "settlement": ("name du_mm step_mm rate_mm sd_mm status", "epoch = '2026-08-05'"),
    "monitoring": ("epoch name dp_mm azimuth du_mm status", "moved"),
    "floor": ("name dms distance floor_dist corr_mm needed", "TRUE"),
}


def print_table(layer: QgsVectorLayer, columns: str, where: str) -> None:
    print("".join(f"{column:>13}" for column in columns.split()))
    for feature in layer.getFeatures(where):
        print("".join(f"{_cell(feature[column], column):>13}" for column in columns.split()))


def _cell(value: Any, column: str) -> str:
    decimals = 0 if column == "ratio" else 1 if column.endswith(("_mm", "azimuth")) else 4
    return f"{value:.{decimals}f}" if isinstance(value, float) else str(value).replace("NULL", "-")


def main() -> None:
    folder = package.ROOT / "build" / "demo"
    shutil.rmtree(folder, ignore_errors=True)
    sandbox = Sandbox(folder / "profile")
    package.install(sandbox.profile)
    sandbox.enable(package.FOLDER)
    sys.path.insert(0, str(sandbox.plugins))
    samples = importlib.import_module(f"{package.FOLDER}.plugin.sample_jobs")
    reopen = importlib.import_module(f"{package.FOLDER}.layers.dressing").reopen
    application = QgsApplication([], False)
    application.initQgis()

    for job, title in samples.JOBS.items():
        print(f"\n{title}", flush=True)
        session = samples.Session(job.__name__, folder, sandbox.run)
        print_table(reopen(job(session)["OUTPUT"]), *TABLES[session.name])
        render([reopen(source) for source in session.shown], Path(session.file(".png")), title)
        print(
            "Wrote", ", ".join(str(path.relative_to(package.ROOT)) for path in sorted(folder.glob(f"{session.name}*")))
        )
    application.exitQgis()


if __name__ == "__main__":
    main()
