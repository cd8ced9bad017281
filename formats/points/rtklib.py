"""RTKLIB's .pos solutions, which Emlid Studio also writes."""

from __future__ import annotations

import functools
import math
import re
from collections import Counter
from collections.abc import Sequence
from datetime import date

import numpy as np

from ...geodesy.errors import Progress, UserError
from ...geodesy.positions import Positions
from ...geodesy.times import DAY
from ...i18n import tr
from ...results.sheet import Field, Sheet, free_name
from ..tables.dates import GPS_EPOCH, day_start, gps_to_utc
from ..tables.reader import Source, text_lines
from .datums import named_in
from .logs import log_file, no_epochs
from .model import FIELDS, FIX, FLOAT, OTHER, Options, PointFile

_COLUMNS = re.compile(r"%[\s,;]*(GPST|UTC|JST)[\s,;]+(latitude\(deg\)|latitude\(d'\"\)|x-ecef|e-baseline)")
_SIGNATURE = re.compile(
    r"^%\s*(?:program\s*:|\((?:lat/lon/height|x/y/z-ecef|e/n/u-baseline)=)|^" + _COLUMNS.pattern, re.MULTILINE
)
_HEADLESS = re.compile(
    r"\s*(?:\d{4}/\d\d/\d\d \d\d:\d\d:\d\d[.\d]*|[12]\d{3} +\d{1,6}\.\d+)"
    r" +(-?\d+\.\d{4,})(?: +-?\d+\.\d+){2} +[0-7] +\d+\s"
)
_USUAL_TITLES = "Q ns sdn sde sdu sdne sdeu sdun age ratio"
_SEPARATORS = str.maketrans(",;", "  ")
_QUALITIES = {1: FIX, 2: FLOAT}
_JST = 9 * 3600


def is_rtklib(head: str) -> bool:
    return bool(_SIGNATURE.search(head) or _HEADLESS.match(head))


def read_rtklib(source: Source, options: Options, progress: Progress) -> PointFile:
    lines, _, warnings = text_lines(source)
    comments = [line for line in lines if line.startswith("%")]
    records = [(number, line) for number, line in enumerate(lines, 1) if line.strip() and not line.startswith("%")]
    if not records:
        raise no_epochs(source, [])
    if not any(map(_COLUMNS.match, comments)) and (first_epoch := _HEADLESS.match(records[0][1] + " ")):
        form = "x-ecef y z" if abs(float(first_epoch[1])) > 90 else "latitude(deg) longitude height"
        comments.append(f"% GPST {form} {_USUAL_TITLES}")
        warnings.append(tr("The log has no header. Its times were taken as GPS time, as RTKLIB usually writes them."))
    scale, form, titles, above_geoid, datum = _header(comments, options, warnings)
    in_dms = "d'" in form
    # A line with more or fewer values than most was cut off or run into another.
    usual = Counter(len(line.translate(_SEPARATORS).split()) for _, line in records[:1000]).most_common()
    width = max(count for count, times in usual if times == usual[0][1])
    rows, damaged = [], []
    for count, (number, line) in enumerate(records):
        if count % 10_000 == 0:
            progress(count / len(records))
        try:
            rows.append(_epoch(line.translate(_SEPARATORS).split(), width, in_dms))
        except (ValueError, IndexError):
            damaged.append(number)
    if not rows:
        raise no_epochs(source, damaged)

    table = np.array(rows)
    seconds, first, second, third, quality = table.T[:5]
    values = {
        "time": gps_to_utc(seconds) if scale == "GPST" else seconds - _JST * (scale == "JST"),
        "quality": [_QUALITIES.get(int(code), OTHER) for code in quality],
    }
    if form == "x-ecef":
        positions = Positions.from_ecef(options.datum, table[:, 1:4])
    else:
        positions = Positions(options.datum, first, second, third * (np.nan if above_geoid else 1))
    if above_geoid:
        values["h_level"] = third
        warnings.append(
            tr("The log's heights are above a geoid, so they went to h_level. For h_ell, export ellipsoidal heights.")
        )
    taken = {field.name for field in FIELDS}
    others = Sheet.split([Field(free_name(title, taken), "") for title in titles], table[:, 5:])
    note = tr("RTKLIB solution, with {form}. Its times are {scale}, and are given in UTC.", form=form, scale=scale)
    return log_file(source, options, positions, values, others, damaged, [note], warnings, named_in([datum]))


def _header(comments: Sequence[str], options: Options, warnings: list[str]) -> tuple[str, str, list[str], bool, str]:
    """The time scale, the coordinates' form, the further columns, whether heights are above a geoid, and the datum."""
    matches = [match for match in map(_COLUMNS.match, comments) if match]
    systems = {found for line in comments for found in re.findall(r"lat/lon/height=(\w+)/(\w+)", line)}
    if len({match.groups() for match in matches}) != 1 or len(systems) > 1:
        raise UserError(
            "The log has no header, or several that differ, so its time scale and heights are unknown. Export it again "
            "as one file with its header."
        )
    scale, form = matches[0].groups()
    datum, heights = systems.pop() if systems else ("WGS84", "")
    if form == "e-baseline":
        raise UserError(
            "The log holds baselines from the base, not positions. Export it as latitude and longitude, or geocentric."
        )
    if form != "x-ecef" and not heights:
        heights = "ellipsoidal"
        warnings.append(tr("The log does not say what its heights are. They were taken as ellipsoidal, on WGS 84."))
    if datum != "WGS84" and options.system is None:
        raise UserError("The log is on the datum '{datum}'. Choose that CRS.", datum=datum)
    titles = [title.partition("(")[0] for title in matches[0].string.lstrip("%").translate(_SEPARATORS).split()]
    return scale, form, titles[5:], form != "x-ecef" and heights != "ellipsoidal", datum


def _epoch(cells: list[str], width: int, in_dms: bool) -> list[float]:
    """Seconds on the log's own time scale, three coordinates, the quality and the rest."""
    numbers = list(map(float, cells[2:]))
    if in_dms:
        numbers[:6] = [_degrees(*numbers[start : start + 3]) for start in (0, 3) if len(numbers) > 6]
    if "/" in cells[0]:
        hour, minute, second = map(float, cells[1].split(":"))
        seconds = _midnight(cells[0]) + 3600 * hour + 60 * minute + second
    else:
        seconds = GPS_EPOCH + 7 * DAY * int(cells[0][:9]) + float(cells[1])
    if len(cells) != width or len(numbers) < 4 or not all(map(math.isfinite, numbers)) or not 0 < seconds < 1e10:
        raise ValueError(cells)
    return [seconds, *numbers]


def _degrees(degrees: float, minutes: float, seconds: float) -> float:
    return math.copysign(abs(degrees) + minutes / 60 + seconds / 3600, degrees)  # keeps the sign of -0


@functools.lru_cache(maxsize=16)
def _midnight(text: str) -> float:
    year, month, day = (int(part[:9]) for part in text.split("/"))
    return day_start(date(year, month, day))
