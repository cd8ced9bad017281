"""A site grid as JSON. The pipeline and the CRS in it are for other programs, and are not read back."""

from __future__ import annotations

import numpy as np

from ...geodesy.frames.site_grid import SiteGrid
from ...geodesy.frames.topocentric import Frame
from ...geodesy.frames.transformations import Transformation
from ..saved import finite, opened, to_json

FORMAT, VERSION = "site-geodesy-site-grid", 1


def grid_to_json(grid: SiteGrid, wkt: str, verdict: str) -> str:
    frame, vertical = grid.frame, grid.vertical
    content = {
        "verdict": verdict,
        "origin": [frame.lat, frame.lon, frame.h],
        "tangent_plane": grid.tangent_plane,
        "a_b": grid.plan.matrix[:, 0],
        "east_north": grid.plan.shift,
        "height": vertical and np.append(vertical.shift, vertical.matrix),
        "pipeline": grid.pipeline,
        "crs": wkt,
    }
    return to_json(FORMAT, VERSION, frame.datum, content)


def load_grid(path: str) -> SiteGrid:
    with opened(path, FORMAT, VERSION) as (content, datum):
        lat, lon, h = finite(content, "origin", 3).tolist()
        a, b = finite(content, "a_b", 2)
        if abs(lat) > 90 or np.hypot(a, b) < 1e-9 or not isinstance(content["tangent_plane"], bool):
            raise ValueError("origin, a_b, tangent_plane")
        plan = Transformation(np.array([[a, -b], [b, a]]), finite(content, "east_north", 2))
        vertical = None
        if content["height"] is not None:
            height = finite(content, "height", 3)
            vertical = Transformation(height[None, 1:], height[:1])
        return SiteGrid(Frame(datum, lat, lon, h), content["tangent_plane"], plan, vertical)
