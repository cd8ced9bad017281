"""Writes the synthetic samples from known truths. The seeds make them the same each time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from pyproj import Transformer

from . import swaying
from .package import ROOT

SAMPLES = ROOT / "samples"
SECOND = np.pi / 648_000
XI, ETA = 7.0, -4.0  # arc seconds
SITE = (21.05, 105.72, 0.0)
PLANT = (21.25, 105.55, 0.0)
TURN, SITE_CENTRE = 24.0, np.array([5000.0, 2000.0])  # the azimuth of the design's north, and its origin
MARKS = {
    "GPS1": (-620, -540, 4),
    "GPS2": (-580, 610, 9),
    "GPS3": (640, 570, 21),
    "GPS4": (600, -650, 12),
    "GPS5": (30, -120, 6),
    "GPS6": (-40, 690, 15),
    "M1": (-300, -90, 5),
    "M2": (310, 180, 11),
    "M3": (290, -380, 8),
    "M4": (-270, 330, 7),
}


def write(name: str, what: str, header: str, rows: Iterable[Sequence[Any]]) -> None:
    """A table that QGIS opens by itself gets no title, which it would take for the header."""
    lines = [",".join(f"{cell:.4f}" if isinstance(cell, float) else str(cell) for cell in row) for row in rows]
    title = [f"# Synthetic: {what}"] if what else []
    (SAMPLES / f"synthetic_{name}.csv").write_text("\n".join([*title, header, *lines, ""]), encoding="utf-8")


def placed(origin: Sequence[float], local: np.ndarray, geodetic: bool = False) -> np.ndarray:
    """North, east and up as geocentric coordinates, or as latitude, longitude and height."""
    steps = "+step +inv +proj=topocentric +ellps=WGS84 +lat_0={} +lon_0={} +h_0={}".format(*origin)
    steps += " +step +inv +proj=cart +ellps=WGS84" * geodetic
    moved = np.column_stack(Transformer.from_pipeline(f"+proj=pipeline {steps}").transform(*local.T[[1, 0, 2]]))
    return moved[:, [1, 0, 2]] if geodetic else moved


def zeta(plan: np.ndarray) -> np.ndarray:
    return np.asarray(-28 - plan @ [XI, ETA] * SECOND)


def to_design(plan: np.ndarray) -> np.ndarray:
    turned = (plan @ [1, 1j]) * np.exp(-1j * np.radians(TURN))
    return np.asarray(np.stack([turned.real, turned.imag], axis=-1) + SITE_CENTRE)


def plant(rng: np.random.Generator) -> None:
    control = [(-4, -6), (-3.8, -0.5), (-4, 6), (0.2, 5.8), (4, 6), (3.9, 0.4), (4, -6), (0, -5.7), (1, -2), (-1, 2.3)]
    checks = [
        (north + rng.uniform(-0.4, 0.4), east + rng.uniform(-0.7, 0.7))
        for north in (-2.6, 0, 2.6)
        for east in (-4, 0.3, 4)
    ]
    new = [(-1.4, -2.4), (1.5, 2), (3.2, -1.8), (-3.1, 2.4), (1.3, -4.8), (4.7, 3.2)]
    plan = 1000 * np.array([*control, *checks, *new])
    lat, lon, _ = placed(PLANT, np.column_stack([plan, np.zeros(len(plan))]), geodetic=True).T
    level = rng.uniform(8, 30, len(plan))
    geoid = Transformer.from_pipeline(
        f'+proj=vgridshift +grids="{ROOT}/formats/zeta/egm2008_vietnam.tif" +multiplier=1'
    )
    wave = 0.003 * np.sin(plan[:, 1] / 2500) * np.cos(plan[:, 0] / 3000)
    h_ell = geoid.transform(lon, lat, level)[2] + 0.9 + wave + rng.normal(0, 0.003, len(plan))
    level[8] -= 0.06  # the bad benchmark
    roles = [("BM", "control")] * 10 + [("KT", "check")] * 9 + [("N", "new")] * 6
    rows = (
        (
            f"{prefix}{index + 1}",
            f"{lat[index]:.9f}",
            f"{lon[index]:.9f}",
            h_ell[index],
            "" if role == "new" else level[index],
            role,
        )
        for index, (prefix, role) in enumerate(roles)
    )
    write(
        "plant",
        "GPS levelling on a 12 by 8 km plant; BM9 is levelled 60 mm too low",
        "name,lat,lon,h_ell,h_level,use",
        rows,
    )


def site(rng: np.random.Generator) -> None:
    from scipy.spatial import Delaunay

    names, local = list(MARKS), np.array(list(MARKS.values()), float)
    ecef, design = placed(SITE, local), to_design(local[:, :2])
    level = placed(SITE, local, geodetic=True)[:, 2] - zeta(local[:, :2])
    measured = ecef + rng.normal(0, 0.0012, ecef.shape)
    write(
        "site_gnss",
        "GNSS points of a building site",
        "name,X,Y,Z",
        ([name, *xyz] for name, xyz in zip(names, measured)),
    )
    rows = ([name, *place, height] for name, place, height in zip(names[:7], design, level))
    write("site_design", "design coordinates of its common points", "name,northing,easting,h_level", rows)
    corners = Delaunay(local[:, :2]).simplices
    sides = np.unique(np.sort(np.vstack([corners[:, :2], corners[:, 1:], corners[:, ::2]]), axis=1), axis=0)
    lengths = np.linalg.norm(design[sides[:, 1]] - design[sides[:, 0]], axis=1) + rng.normal(0, 0.0015, len(sides))
    rows = ([names[start], names[end], length] for (start, end), length in zip(sides[::2], lengths[::2]))
    write("site_distances", "", "from_pt,to_pt,distance", rows)

    axes = placed(SITE, np.eye(3)) - placed(SITE, np.zeros((3, 3)))
    root = axes.T * [0.0022, 0.0016, 0.005]
    vectors = ecef[sides[:, 1]] - ecef[sides[:, 0]] + rng.normal(size=(len(sides), 3)) @ root.T
    vectors[13] += 0.06 * axes[2]
    terms = [f"{term:.5e}" for term in (root @ root.T)[np.triu_indices(3)]]
    rows = ([names[start], names[end], *vector, *terms] for (start, end), vector in zip(sides, vectors))
    what = f"its baselines; {names[sides[13, 0]]} to {names[sides[13, 1]]} has an antenna height wrong by 60 mm"
    write("network_baselines", what, "from_pt,to_pt,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz", rows)
    write("network_control", "its known station", "name,X,Y,Z", [[names[0], *ecef[0]]])

    movement = np.zeros(local.shape)
    movement[2], movement[7], movement[8] = (0.009, -0.009, 0), (-0.004, 0.011, -0.006), (0, 0.003, -0.012)
    cycles = [
        placed(SITE, local + cycle * movement + rng.normal(0, 0.001, local.shape)) + cycle * 0.2 for cycle in range(3)
    ]
    rows = ([f"CK{cycle + 1}", name, *xyz] for cycle, points in enumerate(cycles) for name, xyz in zip(names, points))
    write("monitoring", "three cycles on shifted datums; GPS3, M2 and M3 move", "epoch,name,X,Y,Z", rows)


def floor(rng: np.random.Generator) -> None:
    logs, height = swaying.simulate(1), np.array([0, 0, 150.0])
    for index, track in enumerate(logs.measured.swapaxes(0, 1)):
        lines = [
            "% program   : synthetic, a receiver on a swaying floor",
            "% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float)",
            "%  GPST latitude(deg) longitude(deg) height(m) Q ns",
        ]
        for second, (lat, lon, h) in enumerate(placed(SITE, track + height, geodetic=True)):
            quality = 1 if logs.fixed[second, index] else 2
            lines.append(
                f"2026/03/02 02:{second // 60:02}:{second % 60:02}.000 {lat:.9f} {lon:.9f} {h:.4f} {quality} 21"
            )
        (SAMPLES / f"synthetic_logs/R{index + 1}.pos").write_text("\n".join([*lines, ""]), encoding="utf-8")
    rays = (to_design(swaying.RECEIVERS[:, :2]) - SITE_CENTRE - [3, -2]) @ [1, 1j]
    seconds = np.round(3600 * ((np.degrees(np.angle(rays)) - 112.5) % 360) + rng.normal(0, 2, 4)).astype(int)
    rows = (
        (f"R{index + 1}", f"{angle // 3600} {angle // 60 % 60:02} {angle % 60:02}", abs(ray) + rng.normal(0, 0.001))
        for index, (angle, ray) in enumerate(zip(seconds, rays))
    )
    write("floor_sights", "", "name,direction,distance", rows)
    columns = (
        (f"{row}{line}", 4985.0 + 15 * "ABC".index(row), 1980.0 + 8 * line) for row in "ABC" for line in range(1, 5)
    )
    write("floor_design", "column axes to set out", "name,northing,easting", columns)


def total_station(rng: np.random.Generator) -> None:
    """A flat site, in a Leica GSI-16 file with both faces."""
    names = ["DC1", "DC2", "TR1", "TR2", "TR3", "TR4", "TR5"]
    places = np.array(
        [[0, 0, 0], [-20, 210, 0.8], [95, 290, 2.1], [220, 235, 3.4], [245, 70, 2.9], [130, -45, 1.2], [110, 125, 1.7]]
    )
    places += [*SITE_CENTRE, 12]
    lines = []
    for station in range(7):
        lines.append(f"*410001+{21:016} 42....+{names[station]:0>16} 43....+{1500:016}")
        targets, zero = [(station - 1) % 6, (station + 1) % 6, 6] if station < 6 else range(6), rng.uniform(0, 360)
        for face, target in ((face, target) for face in (0, 1) for target in targets):
            north, east, up = places[target] - places[station] + [0, 0, 0.1]
            direction = np.degrees(np.arctan2(east, north)) - zero + 180 * face + rng.normal(0, 2.8 / 3600)
            zenith = np.degrees(np.arctan2(np.hypot(north, east), up)) + rng.normal(0, 2.8 / 3600)
            slope = np.linalg.norm([north, east, up]) + rng.normal(0, 0.003) + 0.03 * ((station, target) == (3, 6))
            words = (direction % 360 * 1e5, (360 - zenith if face else zenith) * 1e5, slope * 1e4, 1600)
            values = (
                f"{index}+{round(word):016}" for index, word in zip(("21.323", "22.323", "31..06", "87..10"), words)
            )
            lines.append(f"*11{len(lines):04}+{names[target]:0>16} {' '.join(values)}")
    (SAMPLES / "synthetic_total_station.gsi").write_text("\n".join([*lines, ""]), encoding="ascii")
    rows = ([name, *place] for name, place in zip(names[:2], places))
    write(
        "total_station_control", "the known points of the total-station network", "name,northing,easting,h_level", rows
    )


def settlement(rng: np.random.Generator) -> None:
    marks = [(north, east) for north in (0, 9, 18) for east in (0, 12, 24, 36)]
    names = ["RP1", "RP2", "RP3", "RP4", *(f"M{number}" for number in range(1, 13))]
    plan = np.array([(-22, -18), (-20, 52), (40, 55), (38, -20), *marks], float)
    heights = np.round(rng.uniform(4.2, 5.4, 16), 4)
    final_mm = np.append([0] * 4, 14 + 22 * np.exp(-np.sum((plan[4:] - (18, 36)) ** 2, axis=1) / 260))
    ring = [4, 5, 6, 7, 11, 15, 14, 13, 12, 8, 4]
    sections = [(0, 1, 3), (1, 2, 3), (2, 3, 3), (3, 0, 3), (0, 4, 2), (1, 7, 2), (2, 15, 2), (3, 12, 2)]
    sections += [(*ends, 1) for ends in (*zip(ring, ring[1:]), (8, 9), (9, 10), (10, 11), (5, 9), (10, 14))]
    rows = []
    for days in (0, 30, 61, 91, 150, 212):
        now = heights - final_mm * (1 - np.exp(-days / 110)) / 1000 - 0.003 * (days > 100) * (np.arange(16) == 0)
        for start, end, setups in sections:
            dh = now[end] - now[start] + rng.normal(0, 0.00015 * np.sqrt(setups))
            rows.append([np.datetime64("2026-01-05") + days, names[start], names[end], f"{dh:.5f}", setups])
    what = "six cycles of levelling round a building; the fixed benchmark RP1 sinks 3 mm before the fifth"
    write("settlement_levelling", what, "epoch,from_pt,to_pt,dh,setups", rows)
    places = ([name, *place, heights[0] if name == "RP1" else ""] for name, place in zip(names, plan + SITE_CENTRE))
    write("settlement_marks", "where its marks are, and the height of RP1", "name,northing,easting,h_level", places)


if __name__ == "__main__":
    for number, sample in enumerate((plant, site, floor, total_station, settlement)):
        sample(np.random.default_rng(number))
