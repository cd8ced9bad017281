"""Finding EGM2008: the piece for Vietnam that the plugin ships, or PROJ's grid of the world."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geodesy.errors import UserError
from ...geodesy.positions import Positions
from ...geodesy.proj import wgs84
from ...geodesy.zeta.geoid import Geoid
from ...i18n import tr
from .rasters import read_geoid

NAME = "EGM2008"
SHIPPED = Path(__file__).with_name("egm2008_vietnam.tif")
_PROJ_FILES = ("us_nga_egm08_25.tif", "egm08_25.gtx")


def egm2008(positions: Positions, proj_folders: Sequence[str]) -> Geoid | None:
    """A window that covers every point, if any grid has one."""
    for path in (SHIPPED, *(Path(folder, name) for folder in proj_folders for name in _PROJ_FILES)):
        with suppress(UserError):  # it lies elsewhere
            geoid = (
                replace(read_geoid(str(path), wgs84().wkt, positions, []), name=NAME, is_cubic=True)
                if path.is_file()
                else None
            )
            if geoid and np.isfinite(geoid.sample(positions)).all():
                return geoid
    return None


def where_to_get_it() -> str:
    return tr(
        "No EGM2008 grid covers this site. Outside Vietnam, put {file} from PROJ's data package, proj-data, in the "
        "folder proj of your QGIS profile, or choose any geoid raster as the geoid.",
        file=_PROJ_FILES[0],
    )
