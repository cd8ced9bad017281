"""A ζ model as JSON. It holds the control and the parameters, from which the surface is rebuilt."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from ...geodesy.errors import UserError
from ...geodesy.frames.topocentric import Frame
from ...geodesy.positions import Positions
from ...geodesy.zeta.collocation import Collocation, Covariance
from ...geodesy.zeta.geoid import Geoid, Georeference
from ...geodesy.zeta.methods import fit, require_fittable
from ...geodesy.zeta.model import Model
from ...geodesy.zeta.surface import COLLOCATION, TRIANGLES, Control, Surface, plan_of
from ...geodesy.zeta.triangles import Triangles
from ..saved import finite, opened, to_json

FORMAT, VERSION = "site-geodesy-zeta-model", 1


def model_to_json(model: Model) -> str:
    surface, control = model.surface, model.surface.control
    content: dict[str, Any] = {
        "method": model.method,
        "centre": [model.frame.lat, model.frame.lon],
        "names": model.names,
        "lat_lon": np.column_stack([model.positions.lat, model.positions.lon]),
        "values": control.zeta,
        "weights": control.weight,
        "sigma": control.sigma,
    }
    if isinstance(surface, Collocation):
        content["covariance"] = asdict(surface.parameters)
    if isinstance(surface, Triangles):
        # Delaunay's are saved too: on a square of points, another library could draw the other diagonal.
        content["triangles"] = surface.corners.tolist()
    geoid = model.geoid
    content["geoid"] = geoid and {"name": geoid.name, **asdict(geoid.place), "values": geoid.values}
    return to_json(FORMAT, VERSION, model.frame.datum, content)


def load_model(path: str) -> Model:
    with opened(path, FORMAT, VERSION) as (content, datum):
        names = [str(name) for name in content["names"]]
        lat, lon = finite(content, "lat_lon", len(names), 2).T
        positions = Positions(datum, lat, lon, np.zeros(len(names)))
        centre = finite(content, "centre", 2)
        frame = Frame(datum, float(centre[0]), float(centre[1]), 0.0)
        if not (np.abs([frame.lat, *lat]) <= 90).all():
            raise ValueError("lat_lon")
        control = Control(
            plan_of(frame, positions),
            finite(content, "values", len(names)),
            finite(content, "weights", len(names), least=0),
            float(finite(content, "sigma", least=0)),
        )
        try:
            surface = _surface(content, control)
        except UserError as error:
            raise ValueError("lat_lon") from error
        geoid = None if content["geoid"] is None else _geoid(content["geoid"])
        return Model(frame, content["method"], surface, names, positions, geoid)


def _surface(content: dict[str, Any], control: Control) -> Surface:
    method = content["method"]
    require_fittable(method, control)
    if method == COLLOCATION:
        parameters = (float(finite(content["covariance"], key, least=0)) for key in ("length", "signal", "noise"))
        return Collocation(control, Covariance(*parameters))
    if method != TRIANGLES:
        return fit(method, control)
    corners = finite(content, "triangles", len(content["triangles"]), 3, least=-1).astype(int)
    if corners.max() >= len(control) or not np.diff(np.sort(corners)).all():
        raise ValueError("triangles")
    return Triangles(control, corners)


def _geoid(content: dict[str, Any]) -> Geoid:
    transform = finite(content, "transform", 6)
    values = np.array(content["values"], float).reshape(content["height"], content["width"])
    if transform[1] * transform[5] == transform[2] * transform[4] or not values.size:
        raise ValueError("geoid")
    return Geoid(str(content["name"]), Georeference(str(content["crs"]), tuple(transform), *values.shape[::-1]), values)
