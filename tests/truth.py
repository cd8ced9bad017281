"""Constructed truths that share no code with the plugin."""

import csv
from pathlib import Path

import numpy as np

DATA = Path(__file__).parent / "data"
SAMPLES = Path(__file__).parents[1] / "samples"
A, F = 6378137.0, 1 / 298.257223563
E2 = F * (2 - F)
SECOND = np.pi / 648000
HANOI = (21.0, 105.8, 20.0)


def read_csv(path):
    with open(path, encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(line for line in stream if not line.startswith("#")))


def floats(rows, *names):
    return np.array([[float(row[name] or "nan") for name in names] for row in rows])


def ecef(lat, lon, h):
    lat, lon = np.radians(lat), np.radians(lon)
    normal = A / np.sqrt(1 - E2 * np.sin(lat) ** 2)
    ring = (normal + h) * np.cos(lat)
    return np.stack([ring * np.cos(lon), ring * np.sin(lon), (normal * (1 - E2) + h) * np.sin(lat)], axis=-1)


def geodetic(xyz):
    """Latitude, longitude and height by plain fixed-point iteration."""
    x, y, z = np.moveaxis(np.asarray(xyz, float), -1, 0)
    ring = np.hypot(x, y)
    lat = np.arctan2(z, ring)
    for _ in range(12):
        normal = A / np.sqrt(1 - E2 * np.sin(lat) ** 2)
        lat = np.arctan2(z + E2 * normal * np.sin(lat), ring)
    h = ring * np.cos(lat) + z * np.sin(lat) - A * np.sqrt(1 - E2 * np.sin(lat) ** 2)
    return np.degrees(lat), np.degrees(np.arctan2(y, x)), h


def axes(lat, lon):
    """North, east and up as rows, built from cross products."""
    up = ecef(lat, lon, 1e6) - ecef(lat, lon, 0.0)
    up /= np.linalg.norm(up)
    east = np.array([-np.sin(np.radians(lon)), np.cos(np.radians(lon)), 0.0])
    return np.array([np.cross(up, east), east, up])


def place(origin, north_east_up):
    """Geocentric coordinates of offsets from an origin."""
    return ecef(*origin) + np.asarray(north_east_up, float) @ axes(*origin[:2])


def on_ground(origin, north_east):
    """Latitudes and longitudes of offsets in plan."""
    north_east = np.asarray(north_east, float)
    return geodetic(place(origin, np.column_stack([north_east, np.zeros(len(north_east))])))[:2]


def rotate(north_east, degrees):
    """Turn points clockwise about the origin."""
    moved = (np.asarray(north_east, float) @ [1, 1j]) * np.exp(1j * np.radians(degrees))
    return np.stack([moved.real, moved.imag], axis=-1)


def keangnam_ecef():
    return floats(read_csv(SAMPLES / "keangnam.csv"), "X", "Y", "Z")
