"""Runs each case in a process of its own, so that its peak memory is its own, and checks the targets."""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple


class Measure(NamedTuple):
    seconds: float
    megabytes: float
    heavy: list[str]


def measure(name: str, size: int) -> Measure:
    command = [sys.executable, "-m", "tools.bench.measure", name, str(size)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{name} failed:\n{done.stderr}")
    result = Measure(*json.loads(done.stdout.splitlines()[-1]))
    print(f"{name:>13} {size:>10,} {result.seconds:8.2f} s {result.megabytes:7.0f} MB", flush=True)
    return result


def main() -> int:
    points, native, more_points, more_native = (
        measure(name, size) for size in (10**5, 10**6) for name in ("topocentric", "native")
    )
    grid, kriged, more_cells = (measure(*case) for case in (("surface", 10**6), ("pykrige", 10**6), ("surface", 10**7)))
    country = [measure("country", is_mapped) for is_mapped in (0, 1)]
    panel = [measure(name, 50) for name in ("toolbox", "refit")]
    peer = "gama" if shutil.which("gama-local") else "dense"
    network, theirs = measure("mesh", 2000), measure(peer, 2000)
    meshes, stars, sighted = (
        [measure(shape, size) for size in (1000, 10_000)] for shape in ("mesh", "star", "sighted")
    )
    has_railway = peer == "gama" and Path(__file__).parents[3].joinpath("shared/data/gama").is_dir()
    railway = [measure(name, 833) for name in ("railway", "gama_railway") if has_railway]
    cycles = [measure("cycles", count) for count in (5, 50)]
    tables = [measure("table", size) for size in (10**5, 10**6)]
    loading = measure("loading", 0)

    def growth(small: Measure, large: Measure) -> float:
        return large.seconds / small.seconds

    anything = float("inf")
    checks = [
        ("topocentric, time over QGIS's", points.seconds / native.seconds, 0, 1.6),
        ("topocentric, growth", growth(points, more_points), 0, 12),
        ("topocentric, memory over QGIS's", more_points.megabytes / more_native.megabytes, 0, 1.5),
        ("QGIS's, growth", growth(native, more_native), 0, anything),
        ("surface, speed over PyKrige's", kriged.seconds / grid.seconds, 20, anything),
        ("2,329 points, maps over the fit", growth(*country), 0, 2.5),
        ("refit, time over a toolbox run", growth(*panel), 0, 0.2),
        ("surface, peak MB", max(grid.megabytes, more_cells.megabytes), 0, 500),
        ("surface, growth", growth(grid, more_cells), 0, anything),
        (f"network, speed over {peer}", theirs.seconds / network.seconds, 12 * (peer == "gama"), anything),
        ("mesh, growth", growth(*meshes), 0, 20),
        ("mesh of sights, growth", growth(*sighted), 0, 20),
        *([("railway, speed over gama", growth(*railway), 20, anything)] if railway else []),
        ("cycles, growth", growth(*cycles), 0, 12),
        ("star, growth", growth(*stars), 0, 15),
        ("networks, peak MB", max(meshes[1].megabytes, stars[1].megabytes), 0, 2000),
        ("table, growth", growth(*tables), 0, 12),
        ("table, memory over QGIS's", tables[1].megabytes / more_native.megabytes, 0, 1.5),
        ("scipy or matplotlib at loading", len(loading.heavy), 0, 0),
    ]
    print()
    for label, value, least, most in checks:
        target = f"at least {least:g}" if least else f"at most {most:g}" if most < anything else ""
        print(f"{label:<34}{value:9.2f}  {target:<14}{'' if least <= value <= most else 'MISSED'}")
    return int(not all(least <= value <= most for _, value, least, most in checks))


if __name__ == "__main__":
    sys.exit(main())
