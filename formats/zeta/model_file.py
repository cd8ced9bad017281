"""A ζ model as JSON. It holds the control and the parameters, from which the surface is rebuilt."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from ...geodesy.errors import UserError
from ...geodesy.frames.topocentric import Frame
from ...geodesy.positions import Positions
from ...geodesy.zeta.geoid import Geoid, Georeference
from ...geodesy.zeta.methods import fit, require_fittable
from ...geodesy.zeta.model import Model
from ...geodesy.zeta.priors import covariance_of
from ...geodesy.zeta.signal import Covariance
from ...geodesy.zeta.surface import METHODS, TRIANGLES, Control, Surface, plan_of
from ...geodesy.zeta.survey import prior_for
from ...geodesy.zeta.terrain import PlanGrid
from ...geodesy.zeta.triangles import Triangles
from ..saved import finite, opened, to_json

FORMAT, VERSION = "site-geodesy-zeta-model", 2


def model_to_json(model: Model, verdict: str) -> str:
    surface, control = model.surface, model.surface.control
    content: dict[str, Any] = {
        "verdict": verdict,
        "method": model.method,
        "centre": [model.frame.lat, model.frame.lon],
        "names": model.names,
        "lat_lon": np.column_stack([model.positions.lat, model.positions.lon]),
        "values": control.zeta,
        "weights": control.weight,
        "sigma": control.sigma,
    }
    content["covariance"] = asdict(covariance_of(control))
    content["terrain"] = control.terrain and asdict(control.terrain)
    if isinstance(surface, Triangles):
        # Delaunay's are saved too: on a square of points, another library could draw the other diagonal.
        content["triangles"] = surface.corners.tolist()
    geoid = model.geoid
    content["geoid"] = geoid and {
        "name": geoid.name,
        **asdict(geoid.place),
        "values": geoid.values,
        "cubic": geoid.is_cubic,
        "may_tilt": geoid.may_tilt,
    }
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
        geoid = None if content["geoid"] is None else _geoid(content["geoid"])
        terrain = None if content.get("terrain") is None else _terrain(content["terrain"])
        sigma = float(finite(content, "sigma", least=0))
        control = Control(
            plan_of(frame, positions),
            finite(content, "values", len(names)),
            finite(content, "weights", len(names), least=0),
            sigma,
            prior_for(sigma, geoid, terrain),
            terrain,
            [_covariance(content["covariance"])] if "covariance" in content or content["version"] > 1 else [],
        )
        try:
            surface = _surface(content, control)
        except UserError as error:
            raise ValueError("lat_lon") from error
        return Model(frame, content["method"], surface, names, positions, geoid)


def _surface(content: dict[str, Any], control: Control) -> Surface:
    method = content["method"]
    if not len(control) or method not in METHODS:
        raise ValueError("method")
    require_fittable(method, control)
    if method != TRIANGLES:
        return fit(method, control)
    corners = finite(content, "triangles", len(content["triangles"]), 3, least=-1).astype(int)
    if corners.max() >= len(control) or not np.diff(np.sort(corners)).all():
        raise ValueError("triangles")
    return Triangles(control, corners)


def _covariance(content: dict[str, Any]) -> Covariance:
    """Version 1 had no tilt: its plane was free."""
    keys = ("length", "signal", "noise", *["tilt"] * ("tilt" in content))
    return Covariance(*(float(finite(content, key, least=0)) for key in keys))


def _terrain(content: dict[str, Any]) -> PlanGrid:
    values = finite(content, "values", len(content["values"]), len(content["values"][0]))
    return PlanGrid(str(content["name"]), finite(content, "corner", 2), float(finite(content, "cell", least=0)), values)


def _geoid(content: dict[str, Any]) -> Geoid:
    transform = finite(content, "transform", 6)
    values = np.array(content["values"], float).reshape(content["height"], content["width"])
    if transform[1] * transform[5] == transform[2] * transform[4] or not values.size:
        raise ValueError("geoid")
    return Geoid(
        str(content["name"]),
        Georeference(str(content["crs"]), tuple(transform), *values.shape[::-1]),
        values,
        content.get("cubic") is True,
        content.get("may_tilt") is True,
    )
