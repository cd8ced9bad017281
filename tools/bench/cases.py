"""The timed jobs. Each prepares its data, and returns the call to time."""

from __future__ import annotations

import importlib
import subprocess
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import ogr, osr
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop

from .. import networks
from ..checkout import import_plugin
from ..package import ROOT

Timed = Callable[[], Any]
CELL, CELLS = 10.0, 1000


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    return dict(importlib.import_module("processing").run(algorithm, parameters))


def _package(path: Path, lon_lat: np.ndarray | None, **columns: Any) -> str:
    store, wgs84 = ogr.GetDriverByName("GPKG").CreateDataSource(str(path)), osr.SpatialReference()
    wgs84.ImportFromEPSG(4326)
    layer = store.CreateLayer("rows", wgs84, ogr.wkbNone if lon_lat is None else ogr.wkbPoint)
    for name, values in columns.items():
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if isinstance(values[0], str) else ogr.OFTReal))
    layer.StartTransaction()
    for index, row in enumerate(zip(*columns.values())):
        feature = ogr.Feature(layer.GetLayerDefn())
        for place, value in enumerate(row):
            feature.SetField(place, value if isinstance(value, str) else float(value))
        if lon_lat is not None:
            feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT ({} {})".format(*lon_lat[index])))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def _points(folder: Path, count: int) -> str:
    rng = np.random.default_rng(0)
    names = [f"P{index}" for index in range(count)]
    return _package(
        folder / "in.gpkg", rng.uniform(0, 0.03, (count, 2)) + [105.8, 21], name=names, h_ell=rng.uniform(0, 50, count)
    )


def topocentric(folder: Path, count: int) -> Timed:
    source = _points(folder, count)

    def to_a_new_file() -> None:
        (folder / "out.gpkg").unlink(missing_ok=True)  # as QGIS's own tools do
        run("sitegeodesy:topocentric", INPUT=source, OUTPUT=str(folder / "out.gpkg"))

    return to_a_new_file


def native(folder: Path, count: int) -> Timed:
    source = _points(folder, count)

    def both() -> None:
        moved = run("native:reprojectlayer", INPUT=source, TARGET_CRS="EPSG:32648", OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
        run("native:addxyfields", INPUT=moved, CRS="EPSG:32648", OUTPUT=str(folder / "out.gpkg"))

    return both


def _levelled() -> tuple[np.ndarray, np.ndarray]:
    rng = np.random.default_rng(0)
    plan = rng.uniform(0, CELL * CELLS, (200, 2))
    return plan, 3e-5 * plan[:, 0] + 0.05 * np.sin(plan[:, 0] / 1500) * np.cos(plan[:, 1] / 2000) + rng.normal(
        0, 0.002, 200
    )


def surface(folder: Path, cells: int) -> Timed:
    plan, zeta = _levelled()
    metres_per_degree = np.array([111_319.49, 110_574.28])  # on the equator
    source = _package(folder / "in.gpkg", (plan - plan.mean(axis=0)) / metres_per_degree, zeta=zeta)
    east, north = CELL * (CELLS - 0.01) / 2 / metres_per_degree
    grid = {"EXTENT": f"{-east},{east},{-north},{north} [EPSG:4326]", "CELL_SIZE": CELL * CELLS / np.sqrt(cells).item()}
    return lambda: run(
        "sitegeodesy:fitzeta", INPUT=source, METHOD=5, OUTPUT="memory:", SURFACE=str(folder / "z.tif"), **grid
    )


def _norway(folder: Path) -> str:
    """The optional test data, or a synthetic stand-in of their size."""
    path = ROOT.parent / "shared/data/heights/norway.txt"
    if path.is_file():
        table = np.loadtxt(path, skiprows=1, usecols=(2, 1, 3, 4), encoding="latin-1")
        table = table[np.sort(np.unique(table[:, :2], axis=0, return_index=True)[1])]
        return _package(folder / "in.gpkg", table[:, :2], zeta=table[:, 3] - table[:, 2])
    rng = np.random.default_rng(0)
    places = rng.uniform([5, 58], [25, 70], (2329, 2))
    return _package(folder / "in.gpkg", places, zeta=np.sin(places).sum(axis=1) + rng.normal(0, 0.02, len(places)))


def country(folder: Path, is_mapped: int) -> Timed:
    maps = {"SURFACE": str(folder / "z.tif"), "CONTOURS": "memory:", "REPORT": str(folder / "r.html")}
    source = _norway(folder)
    return lambda: run("sitegeodesy:fitzeta", INPUT=source, OUTPUT="memory:", **(maps if is_mapped else {}))


def _fifty(folder: Path) -> str:
    plan, zeta = (each[:50] for each in _levelled())
    return _package(
        folder / "in.gpkg", plan / 111e3 + [105.8, 21], name=[f"P{row}" for row in range(50)], zeta=zeta - 28
    )


def toolbox(folder: Path, _count: int) -> Timed:
    outputs = dict.fromkeys(
        ("OUTPUT", "SURFACE", "ERRORS", "CONTOURS", "TRIANGLES", "MODEL", "REPORT"), "TEMPORARY_OUTPUT"
    )
    source = _fifty(folder)
    return lambda: run("sitegeodesy:fitzeta", INPUT=source, **outputs)


def refit(folder: Path, _count: int) -> Timed:
    """From a change of role to the new figures in the panel's layers."""
    session = importlib.import_module("site_geodesy.plugin.panel.session").Session(None)
    layer = session.project.addMapLayer(QgsVectorLayer(_fifty(folder), "points"))
    session.use_layer("INPUT", layer.id())

    def change() -> None:
        session.change("roles", {"P7": None if session.choices.roles else "excluded"})
        loop = QEventLoop()
        session.changed.connect(loop.quit)
        while session.is_busy:
            loop.exec()
        if not session.is_fitted:
            raise RuntimeError(session.fit.problem)

    return change


def pykrige(_folder: Path, cells: int) -> Timed:
    from pykrige.uk import UniversalKriging

    plan, zeta = _levelled()
    axis = np.linspace(0, CELL * CELLS, round(np.sqrt(cells)))

    def krige() -> None:
        model = UniversalKriging(*plan.T, zeta, variogram_model="gaussian", drift_terms=["regional_linear"])
        model.execute("grid", axis, axis)

    return krige


def _adjustment(folder: Path, network: networks.Synthetic) -> Timed:
    terms = {f"c{'xyz'[i]}{'xyz'[j]}": network.covariance[:, i, j] for i, j in zip(*np.triu_indices(3))}
    vectors = dict(zip(("dx", "dy", "dz"), network.observe(np.random.default_rng(0)).T))
    rows = _package(folder / "in.gpkg", None, from_pt=network.ends[0], to_pt=network.ends[1], **vectors, **terms)
    (folder / "control.csv").write_text("name,X,Y,Z\nS0,{},{},{}\n".format(*network.truth[0]))
    control = run("sitegeodesy:importpoints", FILE=str(folder / "control.csv"), OUTPUT="memory:")["OUTPUT"]
    outputs = dict.fromkeys(("OUTPUT", "RESIDUALS", "ELLIPSES", "LOOPS"), "memory:")
    return lambda: run("sitegeodesy:adjustbaselines", BASELINES=rows, CONTROL=control, **outputs)


def mesh(folder: Path, count: int) -> Timed:
    return _adjustment(folder, networks.mesh(count))


def star(folder: Path, count: int) -> Timed:
    return _adjustment(folder, networks.star(count))


def gama(folder: Path, count: int) -> Timed:
    network = networks.mesh(count)
    lines = ['<?xml version="1.0"?><gama-local><network axes-xy="ne"><parameters sigma-apr="1"/><points-observations>']
    for name, (x, y, z) in zip(network.names, network.truth):
        lines.append(f'<point id="{name}" x="{x}" y="{y}" z="{z}" {"fix" if name == "S0" else "adj"}="xyz"/>')
    for start, end, (dx, dy, dz), covariance in zip(
        *network.ends, network.observe(np.random.default_rng(0)), network.covariance
    ):
        terms = " ".join(map(str, 1e6 * covariance[np.triu_indices(3)]))
        vector = f'<vec from="{start}" to="{end}" dx="{dx}" dy="{dy}" dz="{dz}"/>'
        lines.append(f'<vectors>{vector}<cov-mat dim="3" band="2">{terms}</cov-mat></vectors>')
    (folder / "in.xml").write_text("\n".join([*lines, "</points-observations></network></gama-local>"]))
    command = ["gama-local", "in.xml", "--algorithm", "envelope", "--text", "out.txt"]
    return lambda: subprocess.run(command, cwd=folder, check=True)


_RAILWAY = ROOT.parent / "shared/data/gama/railway_survey.gkf"
_NETWORK_LAYERS = dict.fromkeys(("OUTPUT", "RESIDUALS", "ELLIPSES", "SIDES", "TRAVERSES"), "memory:")


def railway(_folder: Path, _count: int) -> Timed:
    def from_the_file() -> None:
        tables = dict.fromkeys(("OUTPUT", "CONTROL", "POINTS"), "memory:")
        read = run("sitegeodesy:importobservations", FILE=str(_RAILWAY), **tables)
        given = {"OBSERVATIONS": read["OUTPUT"], "CONTROL": read["CONTROL"], "POINTS": read["POINTS"]}
        run("sitegeodesy:adjustnetwork", **given, DATUM=1, **_NETWORK_LAYERS)

    return from_the_file


def gama_railway(folder: Path, _count: int) -> Timed:
    command = ["gama-local", str(_RAILWAY), "--algorithm", "envelope", "--text", "out.txt"]
    return lambda: subprocess.run(command, cwd=folder, check=True)


def sighted(folder: Path, count: int) -> Timed:
    """Directions and distances both ways along each side of a mesh, with no approximate coordinates."""
    network, rng = networks.mesh(count), np.random.default_rng(0)
    places, pairs = network.plan @ [1, 1j], np.vstack([network.pairs, network.pairs[:, ::-1]])
    rays, names = np.diff(places[pairs])[:, 0], np.array(network.names)
    sights = _package(
        folder / "in.gpkg",
        None,
        from_pt=names[pairs[:, 0]].tolist(),
        to_pt=names[pairs[:, 1]].tolist(),
        direction=rng.normal(np.degrees(np.angle(rays)), 3 / 3600) % 360,
        distance=rng.normal(np.abs(rays), 0.002),
    )
    fixed = network.pairs[0]
    control = _package(
        folder / "control.gpkg",
        None,
        name=names[fixed].tolist(),
        northing=places[fixed].real,
        easting=places[fixed].imag,
    )
    return lambda: run("sitegeodesy:adjustnetwork", OBSERVATIONS=sights, CONTROL=control, **_NETWORK_LAYERS)


def cycles(folder: Path, count: int) -> Timed:
    """Of 200 marks, from height differences through their covariances to settlement."""
    network, rng = networks.mesh(200), np.random.default_rng(0)
    sunk = np.outer(np.arange(count), (np.arange(200) > 4) * (1 + network.plan[:, 0] / 3000) / 1000)
    dh = rng.normal(-np.diff(sunk[:, network.pairs])[..., 0], 0.0002).ravel()
    epochs = np.repeat(np.datetime64("2026-01-01") + 14 * np.arange(count), len(network.pairs)).astype(str).tolist()
    starts, ends = (each * count for each in network.ends)
    rows = _package(folder / "in.gpkg", None, epoch=epochs, from_pt=starts, to_pt=ends, dh=dh, setups=1 + 0 * dh)
    marks = _package(folder / "marks.gpkg", network.plan / 1e7 + [105.8, 21], name=network.names)
    control = _package(folder / "control.gpkg", None, name=["S0"], h_level=[5])

    def chain() -> None:
        given = {"OBSERVATIONS": rows, "CONTROL": control, "EPOCH_FIELD": "epoch", "SIGMA_MM": 0.2}
        adjusted = run("sitegeodesy:adjustlevelling", **given, OUTPUT="memory:", COVARIANCE="memory:")
        given = {"INPUT": adjusted["OUTPUT"], "COVARIANCE": adjusted["COVARIANCE"], "POINTS": marks}
        outputs = dict.fromkeys(("OUTPUT", "PAIRS", "CONTOURS"), "memory:")
        run("sitegeodesy:settlement", **given, REFERENCE="S0,S1,S2,S3,S4", **outputs, REPORT=str(folder / "r.html"))

    return chain


def dense(_folder: Path, count: int) -> Timed:
    from scipy import linalg, sparse

    network = networks.mesh(count)
    observed, sides = network.observe(np.random.default_rng(0)), len(network.pairs)
    incidence = sparse.csr_matrix((np.tile([-1.0, 1], sides), (np.repeat(np.arange(sides), 2), network.pairs.ravel())))

    def invert() -> None:
        design = sparse.kron(incidence[:, 1:], np.eye(3))
        weighted = design.T @ sparse.block_diag(np.linalg.inv(network.covariance))
        np.dot(linalg.inv((weighted @ design).toarray()), weighted @ observed.ravel())

    return invert


def table(folder: Path, count: int) -> Timed:
    rows = (f"P{index};{2325000 + index % 997},1371;{581000 + index % 991},3293;14,912" for index in range(count))
    (folder / "in.csv").write_text("\n".join(["name;northing;easting;h_ell", *rows]))
    return lambda: run("sitegeodesy:importpoints", FILE=str(folder / "in.csv"), CRS="EPSG:5897", OUTPUT="memory:")


def loading(_folder: Path, _count: int) -> Timed:
    return lambda: import_plugin().classFactory().initProcessing()
