"""The origin of a topocentric frame, as parameters."""

from __future__ import annotations

from typing import Any

from ...geodesy.positions import HIGHEST, LOWEST
from ...i18n import tr
from ..base import parameters as p


def origin_parameters(required: bool) -> list[Any]:
    degrees = tr("Decimal degrees on the points' datum.")
    height = tr("The ellipsoidal height of the plane, such as the foundation level.")
    return [
        p.number("ORIGIN_LAT", tr("Origin latitude (°)"), degrees, None, -90, 90, 10, required),
        p.number("ORIGIN_LON", tr("Origin longitude (°)"), degrees, None, -360, 360, 10, required),
        p.number("ORIGIN_HEIGHT", tr("Origin height (m)"), height, None, LOWEST, HIGHEST, 5, required),
    ]
