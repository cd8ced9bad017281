import numpy as np
import pytest

from site_geodesy.geodesy import proj

from running import close, layer, run, values
from zeta.test_heights import raster


@pytest.mark.parametrize(
    ("west", "columns", "seam"),
    [(-180, 360, 180), (-180.5, 360, 179.5), (-180.5, 361, 180), (0, 360, 0), (-0.5, 360, -0.5)],
)
def test_a_global_geoid_is_continuous_across_its_seam(west, columns, seam, tmp_path):
    lon, lat = np.meshgrid(west + 0.5 + np.arange(columns), 89.5 - np.arange(180))
    grid = 20 * np.sin(np.radians(lon)) + 0.3 * np.cos(np.radians(90 * lon)) + 0.1 * lat
    geoid = raster(tmp_path / "g.tif", grid, west, 90, 1)
    rng = np.random.default_rng(0)
    places = np.column_stack([(seam + rng.uniform(-0.9, 0.9, 12) + 180) % 360 - 180, rng.uniform(-17, -16, 12)])
    pipeline = f"+proj=vgridshift +grids={geoid} +multiplier=1"
    zeta = proj.run_pipeline(pipeline, np.column_stack([places, np.zeros(12)]), False)[:, 2]
    source = layer(places, h_ell=zeta, h_level=[0] * 8 + [None] * 4)
    done = run("fitzeta", INPUT=source, GEOID=geoid, METHOD=1, MODEL=tmp_path / "m.json")
    for output in (done["OUTPUT"], run("applyzeta", INPUT=source, MODEL=done["MODEL"])["OUTPUT"]):
        close(values(output, "zeta_fit"), zeta, 1e-5)
