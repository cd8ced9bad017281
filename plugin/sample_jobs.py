"""The sample jobs, which the sample project and `make demo` both run."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from ..i18n import mark

SAMPLES = Path(__file__).parents[1] / "samples"
Results = dict[str, Any]
Execute = Callable[[str, dict[str, Any]], Results]


class Session:
    """One sample job. Its layers go to one GeoPackage; `shown` lists those of its map, the top one first."""

    def __init__(self, name: str, folder: Path, execute: Execute) -> None:
        self.name, self.folder, self._execute = name, folder, execute
        self.shown: list[str] = []

    def file(self, ending: str) -> str:
        return (self.folder / f"{self.name}{ending}").as_posix()

    def run(self, algorithm: str, tables: dict[str, str], shown: bool = True, **parameters: Any) -> Results:
        """`tables` names a table for each output layer."""
        package = self.file(".gpkg").replace("'", "\\'")
        targets = {output: f"ogr:dbname='{package}' table=\"{table}\" (geom)" for output, table in tables.items()}
        results = self._execute(
            algorithm if ":" in algorithm else f"sitegeodesy:{algorithm}", {**parameters, **targets}
        )
        self.shown += [results[output] for output in tables if shown]
        return results

    def points(self, sample: str, **parameters: Any) -> str:
        table = {"OUTPUT": Path(sample).stem}
        return str(self.run("importpoints", table, shown=False, FILE=str(SAMPLES / sample), **parameters)["OUTPUT"])

    def table(self, sample: str) -> str:
        """A sample that QGIS reads by itself."""
        return str(SAMPLES / sample)


def tower(job: Session) -> Results:
    tables = {"OUTPUT": "leans", "VECTORS": "vectors", "EPOCHS": "floors"}
    # The tolerance is an example, not that of the tower's contract.
    points = job.points("keangnam.csv")
    return job.run(
        "verticality",
        tables,
        INPUT=points,
        ORIGIN_NAME="X3Y18",
        REPORT=job.file(".pdf"),
        ALLOWED_RATIO=1000,
        ALLOWED_MM=50,
    )


def plant(job: Session) -> Results:
    results = job.run(
        "fitzeta",
        {"OUTPUT": "levelled", "CONTOURS": "contours", "TRIANGLES": "triangles"},
        INPUT=job.points("synthetic_plant.csv"),
        CHECK_FIELD="use",
        TOLERANCE_MM=20,
        SURFACE=job.file("_zeta.tif"),
        MODEL=job.file("_zeta.json"),
        REPORT=job.file(".pdf"),
    )
    job.shown.append(results["SURFACE"])
    return results


def _fit_grid(job: Session, tables: dict[str, str], shown: bool, **parameters: Any) -> Results:
    points, design = job.points("synthetic_site_gnss.csv"), job.points("synthetic_site_design.csv")
    return job.run(
        "fitsitegrid", tables, shown, INPUT=points, DESIGN=design, VERTICAL=1, GRID=job.file("_grid.json"), **parameters
    )


def site(job: Session) -> Results:
    files = {"PRJ": job.file("_grid.prj"), "REPORT": job.file(".pdf")}
    fitted = _fit_grid(job, {"OUTPUT": "site_points", "VECTORS": "vectors"}, True, CHECK="M1", TOLERANCE_MM=10, **files)
    sides = job.table("synthetic_site_distances.csv")
    report = job.file("_distances.pdf")
    return job.run("checkdistances", {"OUTPUT": "distances"}, INPUT=fitted["OUTPUT"], DISTANCES=sides, REPORT=report)


def network(job: Session) -> Results:
    file = str(SAMPLES / "synthetic_network_baselines.csv")
    return job.run(
        "adjustbaselines",
        {"OUTPUT": "stations", "ELLIPSES": "ellipses", "RESIDUALS": "tested", "LOOPS": "loops"},
        BASELINES=job.run("importbaselines", {}, FILE=file, OUTPUT=job.file("_baselines.gpkg"))["OUTPUT"],
        CONTROL=job.points("synthetic_network_control.csv"),
        DROP_OUTLIERS=True,
        REPORT=job.file(".pdf"),
    )


def traverse(job: Session) -> Results:
    file = str(SAMPLES / "synthetic_total_station.gsi")
    return job.run(
        "adjustnetwork",
        {"OUTPUT": "points", "ELLIPSES": "ellipses", "RESIDUALS": "tested", "TRAVERSES": "traverses"},
        OBSERVATIONS=job.run("importobservations", {"OUTPUT": "sights"}, False, FILE=file)["OUTPUT"],
        CONTROL=job.points("synthetic_total_station_control.csv"),
        DIRECTION_SEC=2,
        CLOSURE_SEC=10,
        CLOSURE_RATIO=25000,
        DROP_OUTLIERS=True,
        REPORT=job.file(".pdf"),
    )


def settlement(job: Session) -> Results:
    file, marks = str(SAMPLES / "synthetic_settlement_levelling.csv"), job.points("synthetic_settlement_marks.csv")
    adjusted = job.run(
        "adjustlevelling",
        {"OUTPUT": "heights", "COVARIANCE": "covariance"},
        False,
        OBSERVATIONS=job.run("importobservations", {"OUTPUT": "sections"}, False, FILE=file)["OUTPUT"],
        CONTROL=marks,
        POINTS=marks,
        EPOCH_FIELD="epoch",
        SIGMA_MM=0.15,
        REPORT=job.file("_levelling.pdf"),
    )
    return job.run(
        "settlement",
        {"OUTPUT": "settlement", "PAIRS": "pairs", "CONTOURS": "contours"},
        INPUT=adjusted["OUTPUT"],
        COVARIANCE=adjusted["COVARIANCE"],
        REFERENCE="RP1,RP2,RP3,RP4",
        TOLERANCE_MM=30,
        RATE_MM=10,
        TILT_RATIO=1500,
        REPORT=job.file(".pdf"),
    )


def monitoring(job: Session) -> Results:
    return job.run(
        "displacement",
        {"OUTPUT": "movements", "VECTORS": "vectors", "ELLIPSES": "ellipses"},
        INPUT=job.points("synthetic_monitoring.csv"),
        REFERENCE="GPS1,GPS2,GPS3,GPS4,GPS5",
        SIGMA_MM=1.5,
        TOLERANCE_MM=20,
        REPORT=job.file(".pdf"),
    )


def floor(job: Session) -> Results:
    grid = _fit_grid(job, {"OUTPUT": "site_points"}, False)["GRID"]
    logs = [job.points(f"synthetic_logs/R{number}.pos") for number in range(1, 5)]
    merged = job.run("native:mergevectorlayers", {}, LAYERS=logs, OUTPUT=job.file("_logs.gpkg"))["OUTPUT"]
    rest = job.run(
        "rtkpositions",
        {"OUTPUT": "receivers", "SWAY": "sway"},
        INPUT=merged,
        GRID=grid,
        EXAGGERATION=50,
        REPORT=job.file("_sway.pdf"),
    )
    sights = job.table("synthetic_floor_sights.csv")
    station = job.run(
        "freestation",
        {"OUTPUT": "sights"},
        CONTROL=rest["OUTPUT"],
        OBSERVATIONS=sights,
        REPORT=job.file("_station.pdf"),
    )
    return job.run(
        "stakeout",
        {"OUTPUT": "marks"},
        DESIGN=job.points("synthetic_floor_design.csv"),
        GRID=grid,
        TILT_MIN=35,
        TILT_AZIMUTH=20,
        REPORT=job.file(".pdf"),
        STATION=station["OUTPUT"],
    )


JOBS: dict[Callable[[Session], Results], str] = {
    tower: mark("Verticality: Keangnam Tower A, Hanoi"),
    plant: mark("GPS levelling (synthetic)"),
    site: mark("Site grid and distances (synthetic)"),
    network: mark("Network adjustment (synthetic)"),
    traverse: mark("Total-station network (synthetic)"),
    settlement: mark("Settlement (synthetic)"),
    monitoring: mark("Displacement (synthetic)"),
    floor: mark("Setting out (synthetic)"),
}
