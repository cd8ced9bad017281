"""GPX: its waypoints, or else the points of its routes and tracks."""

from __future__ import annotations

from pathlib import PurePath
from typing import Any

import numpy as np

from ...geodesy.errors import Progress, UserError
from ...geodesy.positions import Positions
from ...geodesy.proj import wgs84
from ...i18n import tr
from ..tables.cells import Row
from ..tables.dates import read_times
from ..tables.headers import Header
from ..tables.reader import Source
from ..tables.table import Table
from ..xml_elements import parse
from .model import Options, PointFile, point_sheet

_CHILDREN = ("name", "ele", "geoidheight", "time", "desc")


def is_gpx(head: str) -> bool:
    return head.lstrip().startswith("<") and "<gpx" in head


def read_gpx(source: Source, options: Options, _progress: Progress) -> PointFile:
    root = parse(source)
    waypoints, others = list(root.all("wpt")), list(root.all("rtept", "trkpt"))
    if not waypoints and not others:
        raise UserError("'{name}' holds no points. Check that the right file was chosen.", name=source.name)
    rows = [
        Row(
            each.line,
            [each.attributes.get("lat", ""), each.attributes.get("lon", ""), *map(each.child_text, _CHILDREN)],
        )
        for each in waypoints or others
    ]
    table = Table([Header(title) for title in ("lat", "lon", *_CHILDREN)], typed=True).add(rows)
    lat, lon = table.numbers(0, "lat"), table.numbers(1, "lon")
    spare = [
        str(number + 1) if waypoints else options.receiver or PurePath(source.name).stem for number in range(len(rows))
    ]
    values: dict[str, Any] = {"name": [name or other for name, other in zip(table.use(2, "name").cells, spare)]}
    elevation, separation = table.numbers(3, "", required=False), table.numbers(4, "", required=False)
    if np.isnan(separation).all() and np.isfinite(elevation).any():
        values["h_level"] = table.numbers(3, "h_level", required=False)
        table.warnings.append(
            tr("GPX does not say what its heights are. They were taken as levelled, and may be rough.")
        )
    if (times := read_times(table.column(5).cells)) is not None:
        table.use(5, "time")
        values["time"] = times
    if waypoints and others:
        table.warnings.append(
            tr("Only the waypoints were read. Points of tracks and routes: {count}.", count=len(others))
        )
    table.headers = [header if cells.is_filled else Header("") for header, cells in zip(table.headers, table.cells)]
    positions = Positions(options.datum, lat, lon, elevation + separation).require_on_earth(values["name"])
    return PointFile(
        table.with_other_columns(point_sheet(values, positions)), positions, None, table.notes, table.warnings, wgs84()
    )
