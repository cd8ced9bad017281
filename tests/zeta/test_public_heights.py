"""Real GPS-levelling networks, where the optional test data are present."""

import numpy as np
import pytest
from scipy.interpolate import Rbf

import truth
from running import close, holds_95, layer, run, values
from zeta.test_global_geoid import egm
from zeta.test_heights import raster

# South, north, west, east; points; check RMS in mm of a plane and of triangles, with every fourth point withheld.
BOXES = [
    ((59.4, 60.3, 10, 11.6), 210, 106.2, 42.5),
    ((60, 61, 4.8, 6.6), 98, 258.3, 129.4),
    ((63, 64, 9.5, 11.8), 82, 261.5, 75.5),
]
# RMS in mm over four folds from independent prototypes: on EGM2008, and with a DEM too.
PROTOTYPES = [(13.3, 11.6), (26.2, 23.8), (21.1, 17.8)]


def points_in(shared, box=(50, 80, 0, 40)):
    """Latitude, longitude, levelled and ellipsoidal height."""
    table = np.loadtxt(shared / "heights/norway.txt", skiprows=1, usecols=(1, 2, 3, 4), encoding="latin-1")
    table = table[np.sort(np.unique(table[:, :2], axis=0, return_index=True)[1])]
    lat, lon = table.T[:2]
    return table[(lat >= box[0]) & (lat <= box[1]) & (lon >= box[2]) & (lon <= box[3])]


def as_layer(table, check, **columns):
    return layer(table[:, 1::-1], h_level=table[:, 2], h_ell=table[:, 3], check=1.0 * check, **columns)


def norway(shared, box, **columns):
    table = points_in(shared, box)
    return as_layer(table, np.arange(len(table)) % 4 == 3, **columns)


def rasters(shared, count):
    files = {"GEOID": shared / "geoids/egm2008_norway.tif", "DEM": shared / "geoids/dem_south_norway_30s.tif"}
    return {"GLOBAL_GEOID": 2, **dict(list(files.items())[:count])}


def at_checks(table, check, **options):
    """The deviations and standard errors of the check points."""
    output = run("fitzeta", INPUT=as_layer(table, check), CHECK_FIELD="check", **options)["OUTPUT"]
    return values(output, "dz_mm", "sd_mm")[check]


def four_folds(table, **options):
    return np.vstack([at_checks(table, np.arange(len(table)) % 4 == fold, **options) for fold in range(4)])


def rms(deviations):
    return np.sqrt(np.mean(np.square(deviations)))


def plan_of(table):
    lat, lon = table[:, :2].mean(axis=0)
    return (truth.ecef(*table.T[:2], 0.0) - truth.ecef(lat, lon, 0.0)) @ truth.axes(lat, lon)[:2].T


def thin_plate(table, geoid=None):
    plan, zeta, fold = plan_of(table) / 1e4, table[:, 3] - table[:, 2], np.arange(len(table)) % 4
    zeta = zeta - (egm(*table.T[:2], geoid) if geoid else 0)
    misses = []
    for held in (fold == each for each in range(4)):
        trend = np.column_stack([np.ones(len(plan)), plan])
        rest = zeta - trend @ np.linalg.lstsq(trend[~held], zeta[~held], rcond=None)[0]
        misses += list(rest[held] - Rbf(*plan[~held].T, rest[~held], function="thin_plate")(*plan[held].T))
    return 1000 * rms(misses)


@pytest.mark.parametrize(("box", "count", "plane", "triangles"), BOXES)
def test_methods_asked_for_by_name_keep_their_values(shared, box, count, plane, triangles):
    source = norway(shared, box)
    assert source.featureCount() == count
    found = [run("fitzeta", INPUT=source, CHECK_FIELD="check", METHOD=method)["CHECK_RMS_MM"] for method in (1, 4)]
    close(found, [plane, triangles], 0.06)


@pytest.mark.parametrize("count", [0, 1, 2])
def test_norway_over_four_folds(shared, count):
    held = []
    for (box, *_), prototype in zip(BOXES, PROTOTYPES):
        table = points_in(shared, box)
        deviation, error = four_folds(table, **rasters(shared, count)).T
        assert rms(deviation) <= (1.05 * prototype[count - 1] if count else 1.15 * thin_plate(table))
        assert not count or rms(deviation) < thin_plate(table, shared / "geoids/egm2008_norway.tif")
        held += list(np.abs(deviation) <= 1.96 * error)
    holds_95(held)


def small_sites(shared, count):
    """Tables of 4 to 12 control points and a check point, all within 7.5 km of it."""
    table, rng = points_in(shared, (59.2, 64.2, 4.5, 12.4)), np.random.default_rng(0)
    xyz, sites = truth.ecef(*table.T[:2], 0.0), []
    for row in rng.permutation(len(table)):
        near = np.setdiff1d(np.flatnonzero(np.linalg.norm(xyz - xyz[row], axis=1) < 7500), row)
        if len(near) >= 4:
            sites.append(table[[row, *rng.permutation(near)[: rng.integers(4, 13)]]])
    return sites[:count]


@pytest.mark.parametrize(("method", "count"), [(0, 0), (0, 1), (0, 2), (1, 0), (4, 0), (1, 1)])
def test_small_real_sites_hold_95_percent(shared, method, count):
    found = [
        at_checks(site, np.arange(len(site)) == 0, METHOD=method, **rasters(shared, count))
        for site in small_sites(shared, 150)
    ]
    deviation, error = np.vstack(found).T
    holds_95(np.abs(deviation) <= 1.96 * error)


@pytest.mark.parametrize("benchmarks", [1, 2])
def test_one_or_two_benchmarks_on_a_geoid_have_errors_to_match(shared, benchmarks):
    sites = [site[: benchmarks + 1] for site in small_sites(shared, 150)]
    deviation, error = np.vstack([at_checks(site, np.arange(len(site)) == 0, **rasters(shared, 1)) for site in sites]).T
    assert np.mean(np.abs(deviation) <= 1.96 * error) >= 0.9
    assert rms(error) < 3 * rms(deviation)


def test_the_geoid_helps_in_auvergne(shared, tmp_path):
    points, nodes = (np.loadtxt(shared / "heights" / name) for name in ("auvergne.dat", "auvergne_geoid.xyz"))
    grid = nodes[:, 2].reshape(len(np.unique(nodes[:, 0])), -1)[::-1]
    geoid = raster(tmp_path / "geoid.tif", grid, nodes[0, 1] - 0.01, nodes[-1, 0] + 0.01, 0.02)
    source = layer(points[:, 1::-1], zeta=points[:, 2])
    without, with_geoid = run("fitzeta", INPUT=source, GLOBAL_GEOID=2), run("fitzeta", INPUT=source, GEOID=geoid)
    egm = {"GEOID": shared / "geoids/egm2008_auvergne.tif"}
    on_egm, with_dem = (
        run("fitzeta", INPUT=source, **egm, **more) for more in ({}, {"DEM": shared / "geoids/dem_auvergne_30s.tif"})
    )
    assert max(with_geoid["LOO_RMS_MM"], on_egm["LOO_RMS_MM"]) < without["LOO_RMS_MM"] / 2
    assert with_dem["LOO_RMS_MM"] < on_egm["LOO_RMS_MM"]
    close(values(with_geoid["OUTPUT"], "zeta_fit"), points[:, 2], 0.1)
