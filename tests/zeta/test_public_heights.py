"""Real GPS-levelling networks, where the optional test data are present."""

import numpy as np

from running import close, layer, run, values
from zeta.test_heights import raster

# South, north, west, east; points; check RMS in mm of a plane, of triangles, and of the best of three other tools.
BOXES = [
    ((59.4, 60.3, 10, 11.6), 210, 106.2, 42.5, 20.2),
    ((60, 61, 4.8, 6.6), 98, 258.3, 129.4, 63.9),
    ((63, 64, 9.5, 11.8), 82, 261.5, 75.5, 44.4),
]


def norway(shared, box, **columns):
    table = np.loadtxt(shared / "heights/norway.txt", skiprows=1, usecols=(1, 2, 3, 4), encoding="latin-1")
    table = table[np.sort(np.unique(table[:, :2], axis=0, return_index=True)[1])]
    lat, lon = table.T[:2]
    table = table[(lat >= box[0]) & (lat <= box[1]) & (lon >= box[2]) & (lon <= box[3])]
    return layer(
        table[:, 1::-1], h_level=table[:, 2], h_ell=table[:, 3], check=1.0 * (np.arange(len(table)) % 4 == 3), **columns
    )


def test_norway(shared):
    held = []
    for box, count, plane, triangles, best_peer in BOXES:
        source = norway(shared, box)
        assert source.featureCount() == count
        automatic, *others = (run("fitzeta", INPUT=source, CHECK_FIELD="check", METHOD=method) for method in (0, 1, 4))
        assert automatic["CHECK_RMS_MM"] <= best_peer
        close([done["CHECK_RMS_MM"] for done in others], [plane, triangles], 0.06)
        deviation, error = values(automatic["OUTPUT"], "dz_mm", "sd_mm")[3::4].T
        held += list(np.abs(deviation) <= 1.96 * error)
    assert 0.85 <= np.mean(held) <= 0.99


def test_the_geoid_helps_in_auvergne(shared, tmp_path):
    points, nodes = (np.loadtxt(shared / "heights" / name) for name in ("auvergne.dat", "auvergne_geoid.xyz"))
    grid = nodes[:, 2].reshape(len(np.unique(nodes[:, 0])), -1)[::-1]
    geoid = raster(tmp_path / "geoid.tif", grid, nodes[0, 1] - 0.01, nodes[-1, 0] + 0.01, 0.02)
    source = layer(points[:, 1::-1], zeta=points[:, 2])
    without, with_geoid = run("fitzeta", INPUT=source), run("fitzeta", INPUT=source, GEOID=geoid)
    assert with_geoid["LOO_RMS_MM"] < without["LOO_RMS_MM"] / 2
    close(values(with_geoid["OUTPUT"], "zeta_fit"), points[:, 2], 0.1)
