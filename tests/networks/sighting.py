"""Total-station observations of a known truth: on a plane, or between geocentric points. No code is the plugin's."""

import numpy as np

import truth
from running import layer, names


def every_pair(count):
    return np.array([(start, end) for start in range(count) for end in range(count) if start != end])


def ends_of(pairs):
    return {"from_pt": [f"P{each}" for each in pairs[:, 0]], "to_pt": [f"P{each}" for each in pairs[:, 1]]}


def on_a_plane(plan, pairs, rng=None):
    """Columns of directions and distances, with the dialog's default noise where there is an `rng`."""
    rays = (plan[pairs[:, 1]] - plan[pairs[:, 0]]) @ [1, 1j]
    direction, distance = np.degrees(np.angle(rays)) - 37.0 * pairs[:, 0], np.abs(rays)
    if rng is not None:
        direction, distance = rng.normal(direction, 3 / 3600), rng.normal(distance, 0.002 + 2e-6 * distance)
    return {**ends_of(pairs), "direction": direction % 360, "distance": distance}


def on_earth(ecef, pairs, hi=1.5, ht=1.7):
    """Sights along each station's own normal, bent by a refraction of 0.13."""
    frames = np.array([truth.axes(lat, lon) for lat, lon, _ in zip(*truth.geodetic(ecef))])
    start, end = pairs.T
    rays = ecef[end] + ht * frames[end, 2] - ecef[start] - hi * frames[start, 2]
    north, east, up = np.einsum("nij,nj->in", frames[start], rays)
    slope = np.linalg.norm(rays, axis=1)
    return {
        **ends_of(pairs),
        "direction": (np.degrees(np.arctan2(east, north)) - 37.0 * start) % 360,
        "zenith": np.degrees(np.arccos(up / slope) - 0.13 * slope / (2 * 6_371_000)),
        "slope": slope,
        "hi": np.full(len(pairs), hi),
        "ht": np.full(len(pairs), ht),
    }


def known(plan, rows, **columns):
    rows = list(rows)
    return layer(name=np.array(names(len(plan)))[rows], northing=plan[rows, 0], easting=plan[rows, 1], **columns)
