"""Where a file says a thing twice: each account is checked against the other, and the finer one is used."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...geodesy import proj
from ...geodesy.arrays import MM, Array
from ...geodesy.errors import UserError
from ...geodesy.frames.topocentric import Frame
from ...geodesy.positions import Positions, to_system
from ...i18n import tr
from ..tables import angles
from ..tables.headers import LENGTH_UNITS
from ..tables.table import Table, line_ranges
from . import coordinates
from .coordinates import ECEF, GEOGRAPHIC, PLANE, XY, XYZ
from .model import DETECT, Options

_DEGREE = 111_200.0  # metres
_ROUNDING, _COARSE = 0.003, 0.002  # metres
_LARGEST_ZETA = 120.0  # metres: the geoid keeps within 107
_SCALES = (1.0, 0.3048, 0.001)  # of plane columns that name no unit


@dataclass(frozen=True)
class Accounts:
    """The columns of each kind of coordinates that the table has."""

    geographic: list[int]
    geocentric: list[int]
    plane: list[int]

    @classmethod
    def of(cls, table: Table, options: Options) -> Accounts:
        geocentric, plane = _filled(table, ECEF), _filled(table, PLANE)
        if not geocentric and _filled(table, XYZ) and _is_geocentric(table, options):
            return cls(_filled(table, GEOGRAPHIC), _filled(table, XYZ), plane)
        return cls(_filled(table, GEOGRAPHIC), geocentric, plane or _filled(table, XY))


def prefers_geocentric(table: Table, accounts: Accounts, options: Options) -> bool:
    """Over the angles beside them."""
    if options.layout != DETECT or not accounts.geocentric or _values(table, accounts.geocentric) is None:
        return False
    coarse, fine = _step(table, accounts.geographic, True), _step(table, accounts.geocentric)
    is_finer = coarse > max(_COARSE, 3 * fine)
    if is_finer:
        table.notes.append(
            tr("The geocentric columns were used: the angles are only given to {step:.2g} m.", step=coarse)
        )
    return is_finer


def proves_packed(table: Table, accounts: Accounts, options: Options) -> bool | None:
    """Whether other coordinates agree with packed angles or with decimal ones. None if they do not settle it."""
    if not (accounts.geocentric or accounts.plane) or not coordinates.may_be_packed(
        table, accounts.geographic, options
    ):
        return None
    verdicts = []
    for packed in (False, True):
        positions = _geographic(table, accounts, options, packed)
        gaps = None if positions is None else _gaps(table, positions, accounts.geocentric or accounts.plane)
        verdicts.append(gaps is not None and bool(np.median(gaps) < 4 * _allowed(table, accounts, positions) + 0.05))
    return verdicts[1] if verdicts[0] != verdicts[1] else None


def compare(table: Table, accounts: Accounts, positions: Positions, used: list[int], options: Options) -> None:
    """Warns where the columns that were not `used` disagree with the positions, or are much finer."""
    for columns in (accounts.geocentric, accounts.plane, accounts.geographic):
        if not columns or set(columns) & set(used):
            continue
        if columns is accounts.geographic:
            readings = (_geographic(table, accounts, options, packed) for packed in (False, True))
            tried = [_plan_gaps(table, each, positions, used, options) for each in readings if each is not None]
            gaps = min((each for each in tried if each is not None), key=np.median, default=None)
        else:
            gaps = _gaps(table, positions, columns)
        titles = [", ".join(f"'{table.headers[index].title}'" for index in each) for each in (columns, used)]
        if gaps is not None and (wrong := gaps > _allowed(table, accounts, positions)).any():
            _warn(table, titles[0], titles[1], gaps, wrong)
        coarse = _step(table, used, used == accounts.geographic)
        if columns is accounts.plane and coarse > max(5 * _COARSE, 10 * _step(table, columns)):
            table.warnings.append(
                tr(
                    "Columns {used} are only given to {step:.2g} m, and {others} are finer. To use those, choose their "
                    "CRS or set LAYOUT.",
                    used=titles[1],
                    step=coarse,
                    others=titles[0],
                )
            )


def compare_heights(table: Table, values: dict[str, Array], ellipsoidal: Array, is_computed: bool) -> None:
    """`ellipsoidal` is `is_computed` where geocentric coordinates gave it."""
    for index in table.find_filled("h_ell") if is_computed else ():
        stated = _values(table, [index])
        gaps = np.abs(stated[:, 0] - ellipsoidal) if stated is not None else np.zeros(1)
        if (wrong := gaps > _ROUNDING + _step(table, [index])).any():
            _warn(table, f"'{table.headers[index].title}'", tr("geocentric coordinates"), gaps, wrong)
    zeta = ellipsoidal - values.get("h_level", np.nan)
    if "zeta" in values:
        gaps = np.abs(values["zeta"] - zeta)
        if (wrong := gaps > _ROUNDING).any():
            _warn(table, "ζ", tr("the two heights"), gaps, wrong)
    zeta = np.where(np.isnan(zeta), values.get("zeta", np.nan), zeta)
    if (wrong := np.abs(zeta) > _LARGEST_ZETA).any():
        table.warnings.append(
            tr(
                "ζ is {zeta:.0f} m on lines {lines}, which it is nowhere on Earth. Check the heights, their units and "
                "their decimal marks.",
                zeta=zeta[wrong][0],
                lines=line_ranges([table.lines[row] for row in np.flatnonzero(wrong)], 8),
            )
        )


def _warn(table: Table, others: str, used: str, gaps: Array, wrong: Array) -> None:
    table.warnings.append(
        tr(
            "{others} and {used} disagree by up to {mm:.0f} mm, on lines {lines}. Check which is right.",
            others=others,
            used=used,
            mm=MM * np.nanmax(gaps),
            lines=line_ranges([table.lines[row] for row in np.flatnonzero(wrong)], 8),
        )
    )


def _filled(table: Table, roles: tuple[str, ...]) -> list[int]:
    try:
        return table.find_filled(*roles)
    except UserError:  # two columns of one meaning, which matters only if they are used
        return []


def _is_geocentric(table: Table, options: Options) -> bool:
    return _values(table, _filled(table, XYZ), True) is not None and coordinates.is_geocentric(table, options, False)


def _values(table: Table, columns: list[int], may_lack: bool = False) -> Array | None:
    """In metres. None if they cannot be read: a column that is not needed must not stop the import."""
    try:
        values = np.column_stack([table.lengths(index, "", required=False) for index in columns])
    except UserError:
        return None
    return values if may_lack or len(columns) == 1 or np.isfinite(values).all() else None


def _geographic(table: Table, accounts: Accounts, options: Options, packed: bool) -> Positions | None:
    try:
        lat, lon = (
            angles.read_angles(table.column(index), signs, packed)
            for index, signs in zip(accounts.geographic, (angles.LATITUDE, angles.LONGITUDE))
        )
    except UserError:
        return None
    is_negative = [table.headers[index].unit == "negative" for index in accounts.geographic]
    lat, lon = (-np.abs(values) if negative else values for values, negative in zip((lat, lon), is_negative))
    positions = Positions(options.datum, lat, lon, np.zeros(len(lat)))
    return positions if positions.possible.all() else None


def _step(table: Table, columns: list[int], is_angle: bool = False) -> float:
    """What the last digit is worth, in metres. A spreadsheet drops trailing zeros, so the finest cell counts."""
    steps = []
    for index in columns:
        for cell in filter(None, table.cells[index].first(200)):
            parts = re.findall(r"\d+(?:[.,]\d+)?" if is_angle else r"[\d.,]+", cell)[:3] or [""]
            decimals = len(re.split("[.,]", parts[-1])[-1]) if re.search("[.,]", parts[-1]) else 0
            unit = _DEGREE / 60 ** (len(parts) - 1) if is_angle else LENGTH_UNITS.get(table.headers[index].unit, 1.0)
            steps.append(unit * 10.0**-decimals)
    return min(steps, default=0.0)


def _allowed(table: Table, accounts: Accounts, positions: Positions | None) -> float:
    """Rounding, and what a projection bends over the points' reach."""
    steps = [
        3 * _step(table, accounts.geographic, True),
        _step(table, accounts.geocentric),
        _step(table, accounts.plane),
    ]
    reach = _DEGREE * float(np.ptp(positions.lat) + np.ptp(positions.lon)) if positions and accounts.plane else 0.0
    return _ROUNDING + 1.5 * max(steps) + 3e-9 * reach**2


def _plan_gaps(
    table: Table, stated: Positions, positions: Positions, used: list[int], options: Options
) -> Array | None:
    if len(used) == 3:
        return np.asarray(np.linalg.norm(stated.ecef - positions.at_height(0).ecef, axis=1))
    if options.system and options.system.kind == proj.PROJECTED:
        gaps = np.linalg.norm(to_system(options.system, stated) - to_system(options.system, positions), axis=1)
        if gaps.min() > 1000:  # less may be a difference of datum; this is another zone
            return np.asarray(gaps)
    return _gaps(table, stated, used)


def _gaps(table: Table, positions: Positions, columns: list[int]) -> Array | None:
    """In plan. Plane coordinates may be on any grid, so only their shape and scale are compared."""
    values, ground = _values(table, columns), positions.at_height(0)
    if values is None or (len(columns) == 2 and len(values) < 2):
        return None
    if len(columns) == 3:
        return np.asarray(
            np.linalg.norm(Positions.from_ecef(ground.datum, values).at_height(0).ecef - ground.ecef, axis=1)
        )
    local = Frame.at_centroid(ground).to_local(ground)[:, :2] @ [1, 1j]
    local -= local.mean()
    tried = []
    for stated in (values @ [1, 1j], values @ [1j, 1]):
        stated = stated - stated.mean()
        factor = np.vdot(stated, local) / (np.vdot(stated, stated).real or 1) or 1
        sizes = [np.clip(abs(factor), 0.997 * scale, 1.003 * scale) for scale in _SCALES]
        tried += [np.abs(local - size * factor / abs(factor) * stated) for size in sizes]
    return min(tried, key=lambda gaps: float(np.sum(gaps**2)))
