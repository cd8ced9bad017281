"""Installs the ZIP in a throwaway profile, and runs each sample job through qgis_process."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

from . import package
from .render import open_layer, render
from .sandbox import Sandbox


class Demo:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.sandbox = Sandbox(folder / "profile")
        self.samples = package.install(self.sandbox.profile) / "samples"
        self.sandbox.enable(package.FOLDER)

    def table(self, job: str, name: str) -> str:
        return f"ogr:dbname='{self.folder / job}.gpkg' table=\"{name}\" (geom)"

    def show(self, source: str, columns: str, where: str = "") -> None:
        layer = open_layer(source)
        print("".join(f"{column:>11}" for column in columns.split()))
        for feature in layer.getFeatures(where) if where else layer.getFeatures():
            print("".join(f"{_cell(feature[column], column):>11}" for column in columns.split()))


def _cell(value: Any, column: str) -> str:
    decimals = 0 if column == "ratio" else 1 if column.endswith(("_mm", "_sec", "azimuth")) else 3
    return f"{value:.{decimals}f}" if isinstance(value, float) else str(value).replace("NULL", "-")


def main() -> None:
    folder = Path(sys.argv[1]).resolve()
    demo = Demo(folder)
    application = QgsApplication([], False)
    application.initQgis()
    points = demo.sandbox.run(
        "importpoints", FILE=demo.samples / "keangnam.csv", OUTPUT=demo.table("keangnam", "points")
    )
    done = demo.sandbox.run(
        "verticality",
        INPUT=points["OUTPUT"],
        ORIGIN_NAME="X3Y18",
        ALLOWED_RATIO=1000,
        ALLOWED_MM=50,
        OUTPUT=demo.table("keangnam", "leans"),
        VECTORS=demo.table("keangnam", "vectors"),
        EPOCHS=demo.table("keangnam", "floors"),
        REPORT=folder / "keangnam.html",
    )
    demo.show(done["OUTPUT"], "epoch name rise dn_mm de_mm dp_mm ratio status", "dp_mm IS NOT NULL")
    render([open_layer(done[name]) for name in ("OUTPUT", "VECTORS", "EPOCHS")], folder / "keangnam.png", "Keangnam")


if __name__ == "__main__":
    main()
