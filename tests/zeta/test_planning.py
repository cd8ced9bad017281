"""How sure a surface is where: clusters, the map of errors, and where to level next."""

import json
from pathlib import Path

import numpy as np
import pytest

from site_geodesy.geodesy.zeta.collocation import Collocation
from site_geodesy.geodesy.zeta.signal import Covariance
from site_geodesy.geodesy.zeta.surface import Control
from site_geodesy.geodesy.zeta.tiles import TILE, tile_values, tile_variances

import truth
from running import TEMP, close, column, holds_95, layer, names, refused, run, values, vertices
from zeta.test_global_geoid import band
from zeta.test_heights import SQUARE, survey


def bent(plan, rng, length=3000.0, size=0.04):
    """A draw of a smooth random ζ."""
    apart = np.linalg.norm(plan[:, None] - plan, axis=2) / length
    return (
        size * np.linalg.cholesky((1 + apart) * np.exp(-apart) + 1e-9 * np.eye(len(plan))) @ rng.normal(size=len(plan))
    )


def wanted(plan):
    return layer(np.column_stack(truth.on_ground(truth.HANOI, plan)[::-1]), name=names(len(plan), "N"))


def test_a_cluster_is_left_out_whole():
    rng = np.random.default_rng(0)
    centres = np.vstack([4 * SQUARE, [[0, 0], [300, 3000]]])
    plan = np.repeat(centres, 3, axis=0) + rng.uniform(-15, 15, (18, 2))
    source = survey(plan, np.repeat([0, 0, 0, 0, 0.03, 0], 3))
    for method in (1, 4, 5):
        close(values(run("fitzeta", INPUT=source, METHOD=method)["OUTPUT"], "loo_mm")[12:15], 30, 1.5)


def test_errors_between_clusters_hold_95_percent():
    held, rng = [], np.random.default_rng(1)
    for _ in range(60):
        clusters = np.repeat(rng.uniform(-5000, 5000, (6, 2)), 3, axis=0) + rng.uniform(-30, 30, (18, 2))
        plan = np.vstack([clusters, rng.uniform(-4000, 4000, (6, 2))])
        usual = bent(plan, rng, 60e3, 1.2 * rng.lognormal())  # 20 ppm, give or take a factor of e
        source = survey(plan, usual + rng.normal(0, 0.002, 24))
        output = run("fitzeta", INPUT=source, CHECK=",".join(names(24)[18:]), GLOBAL_GEOID=2)["OUTPUT"]
        deviation, error = values(output, "dz_mm", "sd_mm")[18:].T
        held += list(np.abs(deviation) <= 1.96 * error)
    holds_95(held)


def test_the_map_of_errors_is_that_of_the_points(tmp_path):
    rng = np.random.default_rng(2)
    plan = rng.uniform(-4000, 4000, (20, 2))
    source = survey(plan, np.where(np.arange(20) < 12, bent(plan, rng), np.nan))
    done = run("fitzeta", INPUT=source, METHOD=5, ERRORS=tmp_path / "errors.tif")
    cells, (west, across, _, north, _, down) = band(done["ERRORS"])
    lon, lat = np.vstack(vertices(source)).T
    mapped = cells[((lat - north) / down).astype(int), ((lon - west) / across).astype(int)]
    close(1000 * mapped, values(done["OUTPUT"], "sd_mm"), 0.3)


def test_tiles_agree_with_the_whole_and_never_understate_an_error():
    rng = np.random.default_rng(3)
    plan = rng.uniform(-30e3, 30e3, (600, 2))
    surface = Collocation(Control(plan, bent(plan, rng, 9e3, 0.2), np.ones(600)), Covariance(9e3, 0.04, 1e-4))
    tile = np.stack(np.meshgrid(*[np.arange(TILE) * 150.0] * 2, indexing="ij"), axis=-1)
    zeta, variance = surface.predict(tile.reshape(-1, 2))
    close(tile_values(surface, tile).ravel(), zeta, 2e-5)
    ratio = np.sqrt((tile_variances(surface, tile).ravel() + 1e-4) / (variance + 1e-4))
    assert 1 - 1e-9 <= ratio.min() <= ratio.max() < 1.02


@pytest.fixture
def model(tmp_path):
    return run("fitzeta", INPUT=survey(4 * SQUARE), METHOD=5, MODEL=tmp_path / "m.json")["MODEL"]


def test_the_advice_is_the_best_by_a_direct_solution(model):
    plan = np.random.default_rng(4).uniform(-2000, 9000, (15, 2))
    saved = json.loads(Path(model).read_text(encoding="utf-8"))["covariance"]

    def expected_mm(rows):
        """Kriging with the constant and the tilt written into the covariance."""
        every = np.vstack([plan, 4 * SQUARE, plan[rows]])
        apart = np.linalg.norm(every[:, None] - every, axis=2) / saved["length"]
        joint = 100 + saved["tilt"] ** 2 * every @ every.T + saved["signal"] * (1 + apart) * np.exp(-apart)
        joint += saved["noise"] * np.eye(len(every))
        left = joint[:15, :15] - joint[:15, 15:] @ np.linalg.solve(joint[15:, 15:], joint[15:, :15])
        return 1000 * np.sqrt(np.diag(left).mean())

    chosen = []
    for _ in range(3):
        chosen.append(min(set(range(15)) - set(chosen), key=lambda row: expected_mm([*chosen, row])))
    done = run("levelnext", INPUT=wanted(plan), MODEL=model)
    assert (column(done["OUTPUT"], "name"), column(done["OUTPUT"], "rank")) == (
        [f"N{row}" for row in chosen],
        [1, 2, 3],
    )
    close(values(done["OUTPUT"], "rms_mm"), [expected_mm(chosen[:count]) for count in (1, 2, 3)], 0.05)
    close(done["RMS_BEFORE_MM"], expected_mm([]), 0.05)


def test_candidates_may_lie_apart_and_levelled_ones_are_passed_over(model):
    job = {"INPUT": wanted([[6000, 0], [6100, 100]]), "MODEL": model, "OUTPUT": TEMP}
    done = run("levelnext", **job, CANDIDATES=wanted([[-6000, 0], 4 * SQUARE[0], [5500, 0]]))
    assert (column(done["OUTPUT"], "name"), "Only 2" in done["log"].warnings) == (["N2", "N0"], True)
    refused("levelnext", "already", **job, CANDIDATES=wanted(4 * SQUARE))
