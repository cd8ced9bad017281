"""What every adjustment's report says of its network: counts, extremes, loops and sides."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...geodesy.arrays import Array, picked
from ...geodesy.errors import shortened
from ...geodesy.networks.adjustment import Settings
from ...geodesy.networks.sides import Sides
from ...geodesy.proj import System, zone_of
from ...geodesy.setting_out.stakeout import dms
from ...i18n import figures, tr
from ...results.fields import networks
from ...results.sheet import Sheet
from ...results.wording import number
from ..report import Facts


def counts(known: int, new: int, observations: int, datum: str, closure: str) -> Facts:
    return [
        (tr("Known points"), str(known)),
        (tr("New points"), str(new)),
        (tr("Observations"), str(observations)),
        (tr("Method"), tr("Least squares. Datum: {datum}", datum=datum)),
        (tr("Closure limit"), closure or tr("none")),
    ]


def datum_name(settings: Settings) -> str:
    return tr("Free") if settings.free else tr("Weighted") if settings.weighted else tr("Fixed")


def fit_facts(dof: int, vtpv: float, sigma0: float) -> Facts:
    return [
        (tr("Degrees of freedom"), str(dof)),
        ("vᵀPv", number(vtpv, 4)),
        (tr("Error of unit weight, σ₀"), number(sigma0, 4)),
    ]


def extremes(labels: tuple[str, str], names: Sequence[str], errors: Array, worded: Callable[[float], str]) -> Facts:
    """The weakest and the strongest, among those that are not held. Equals are named together."""
    errors = np.where(errors > 1e-9, errors, np.nan)
    ends = (np.nanmax(errors), np.nanmin(errors)) if np.isfinite(errors).any() else ()
    return [
        (label, f"{shortened(picked(names, np.abs(errors / end - 1) < 1e-9), 3)}: {worded(end)}")
        for label, end in zip(labels, ends)
    ]


def point_extremes(names: Sequence[str], sd_mm: Array) -> Facts:
    return extremes((tr("Weakest point"), tr("Strongest point")), names, sd_mm, lambda value: number(value, 2, "mm"))


def side_extremes(names: Sequence[str], sides: Sides) -> Facts:
    labels = [f"{names[start]}–{names[end]}" for start, end in zip(sides.start, sides.end)]
    lengths = extremes(
        (tr("Weakest side"), tr("Strongest side")), labels, 1e6 / sides.ratio, lambda ppm: f"1:{1e6 / ppm:.0f}"
    )
    return lengths + extremes(
        (tr("Weakest azimuth"), tr("Strongest azimuth")), labels, sides.sd_az_sec, lambda value: number(value, 2, "″")
    )


def weakest(facts: Facts) -> list[str]:
    """Sentences for the summary."""
    return [f"{label}: {value.replace(': ', ', ')}." for label, value in facts[::2][:2]]


def side_sheet(names: Sequence[str], sides: Sides) -> Sheet:
    ends = {"from_pt": picked(names, sides.start), "to_pt": picked(names, sides.end)}
    return Sheet.of(
        networks.ADJUSTED_SIDES, sides, **ends, major_mm=sides.relative.major_mm, minor_mm=sides.relative.minor_mm
    )


def side_table(names: Sequence[str], sides: Sides) -> Sheet:
    sheet = side_sheet(names, sides) + Sheet(
        {networks.AZIMUTH_DMS: [figures(dms(azimuth)) for azimuth in sides.azimuth.tolist()]}
    )
    return sheet.only("from_pt to_pt length sd_mm ratio dms sd_az_sec")


def system_facts(system: System) -> Facts:
    """The heading of a list of plane coordinates."""
    facts = [(tr("CRS"), system.name), *([(tr("Datum"), str(system.datum))] if system.datum else [])]
    zone = zone_of(system.wkt) if system.datum else None
    if zone:
        meridian, scale = zone
        width = {0.9999: "3°", 0.9996: "6°"}.get(round(scale, 6))
        facts.append(
            (tr("Central meridian"), "{}°{:02}′".format(*divmod(round(abs(meridian) * 60), 60)) + " W" * (meridian < 0))
        )
        facts.append((tr("Zone and scale"), f"{width}; " * bool(width) + number(scale, 6).rstrip("0").rstrip(".,")))
    return facts
