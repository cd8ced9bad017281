"""Seeded synthetic jobs with a known truth. Each gives an algorithm's parameters, sound unless told otherwise."""

import numpy as np

from tools.networks import mesh
from tools.swaying import simulate

import truth
from networks.sighting import every_pair, known, on_a_plane
from running import ecef_layer, layer, names
from setting_out.test_setting_out import logs_layer
from zeta.test_heights import survey


def ring(rng, count, radius):
    """Points round a site, as a surveyor would spread them."""
    turns = (np.arange(count) + rng.uniform(-0.3, 0.3, count)) * 360 / count
    return truth.rotate([radius, 0], turns) * rng.uniform(0.7, 1, (count, 1))


def table(plan, **columns):
    return layer(name=names(len(plan)), northing=plan[:, 0], easting=plan[:, 1], **columns)


def gnss(plan, up=0.0, **columns):
    lat, lon = truth.on_ground(truth.HANOI, plan)
    return layer(np.column_stack([lon, lat]), name=names(len(plan)), h_ell=np.zeros(len(plan)) + 20 + up, **columns)


def fitzeta(rng, count=10, error=0.0, noise=0.002, **options):
    plan = np.vstack([ring(rng, count, 800), rng.uniform(-700, 700, (4, 2))])
    errors = np.append(rng.normal(0, noise, count) + error, [np.nan] * 4)
    return {"INPUT": survey(plan, errors), "TOLERANCE_MM": 15, **options}


def deflection(rng, **options):
    return {"INPUT": fitzeta(rng, **options)["INPUT"]}


def fitsitegrid(rng, count=6, error=0.0, **options):
    plan = np.vstack([ring(rng, count, 400), rng.uniform(-250, 250, (3, 2))])
    design = table(truth.rotate(plan[:count], 30) + 5000 + error, h_level=np.full(count, 48.0))
    points = gnss(plan + rng.normal(0, 0.002, plan.shape), rng.normal(0, 0.004, len(plan)))
    return {"INPUT": points, "DESIGN": design, "TOLERANCE_MM": 20, **options}


def helmert(rng, count=6, error=0.0, **options):
    plan = ring(rng, count, 400)
    target = table(truth.rotate(plan, 30) + rng.normal(0, 0.002, plan.shape) + error)
    return {"INPUT": table(plan), "TARGET": target, "TOLERANCE_MM": 15, **options}


def checkdistances(rng, error=0.0, **options):
    plan, ends = ring(rng, 10, 160), np.arange(1, 11) % 10
    distance = np.linalg.norm(plan - plan[ends], axis=1) + rng.normal(0, 0.0022, 10) + error
    sides = layer(from_pt=names(10), to_pt=[f"P{end}" for end in ends], distance=distance)
    return {
        "INPUT": layer((plan + rng.normal(0, 0.003, plan.shape))[:, ::-1], None, name=names(10)),
        "DISTANCES": sides,
        **options,
    }


def comparepoints(rng, error=0.0):
    plan = ring(rng, 8, 50)
    built = table(plan + rng.normal(0, 0.002, plan.shape), h_level=rng.normal(5, 0.002, 8) + error)
    return {"INPUT": built, "REFERENCE": table(plan, h_level=[5] * 8), "TOLERANCE_MM": 10}


def cycles(local, count):
    epochs = np.repeat([f"CK{cycle + 1}" for cycle in range(len(local) // count)], count).tolist()
    return ecef_layer(truth.place(truth.HANOI, local), name=names(count) * (len(local) // count), epoch=epochs)


def verticality(rng, error=0.0, **options):
    base = np.column_stack([ring(rng, 4, 15), np.zeros(4)])
    local = np.vstack([base, base + [error, 0, 100], base + [0, 0, 130]]) + rng.normal(0, 0.003, (12, 3))
    return {"INPUT": cycles(local, 4), "ALLOWED_RATIO": 2000, **options}


def displacement(rng, error=0.0, **options):
    base = np.column_stack([ring(rng, 10, 200), np.zeros(10)])
    local = np.vstack([base, base + 0.1, base - 0.1 + error]) + rng.normal(0, 0.003, (30, 3))
    return {"INPUT": cycles(local, 10), "REFERENCE": "P0,P2,P4,P6", "TOLERANCE_MM": 25, **options}


def settlement(rng, error=0.0, **options):
    plan, sunk = np.vstack([ring(rng, 4, 60), ring(rng, 8, 15)]), np.repeat([0, 0.002], [4, 8])
    heights = np.concatenate([rng.normal(5 - cycle * sunk, 0.0003) for cycle in range(4)])
    heights[-1] -= error
    epochs = np.repeat([f"2026-0{month}-01" for month in range(1, 5)], 12)
    source = layer(np.tile(plan, (4, 1)), None, name=names(12) * 4, epoch=epochs, h_level=heights)
    limits = {"TOLERANCE_MM": 20, "RATE_MM": 5, "TILT_RATIO": 500}
    return {"INPUT": source, "REFERENCE": "P0,P1,P2,P3", "SIGMA_MM": 0.3, **limits, **options}


def adjustbaselines(rng, error=0.0, **options):
    from networks.test_networks import baselines

    network = mesh(8, int(rng.integers(1000)))
    observed = network.observe(rng)
    observed[0] += error
    control = layer(network.truth[:2], "EPSG:4978", name=["S0", "S1"])
    return {"BASELINES": baselines(observed, network.ends, network.covariance), "CONTROL": control, **options}


def adjustlevelling(rng, error=0.0, **options):
    starts, ends = np.array([[0, 1, 2, 3, 4, 5, 1, 2], [1, 2, 3, 4, 5, 0, 4, 5]])
    length_km = rng.uniform(0.3, 1.5, 8)
    dh = (ends - starts) + rng.normal(0, 0.002, 8) * np.sqrt(length_km) + error * (np.arange(8) == 0)
    sections = layer(
        from_pt=[f"P{each}" for each in starts], to_pt=[f"P{each}" for each in ends], dh=dh, length_km=length_km
    )
    return {"OBSERVATIONS": sections, "CONTROL": layer(name=["P0", "P3"], h_level=[0, 3]), "CLOSURE_MM": 8, **options}


def adjustnetwork(rng, error=0.0, **options):
    plan = ring(rng, 5, 200)
    columns = on_a_plane(plan, every_pair(5), rng)
    columns["distance"][2] += error
    return {"OBSERVATIONS": layer(**columns), "CONTROL": known(plan, [0, 2]), "CLOSURE_SEC": 15, **options}


def rtkpositions(rng, error=0.0):
    logs = simulate(int(rng.integers(10_000)), 240, faults=not error)
    logs.measured[100:145, 0, 0] += error
    return {"INPUT": logs_layer(logs)}


def sights(rng, control, rounds=1, two_c=0.0, distances=True):
    """From a station at the origin whose circle's zero is north, in both faces if there are several rounds."""
    rows, faces = np.tile(np.arange(len(control)), rounds), np.repeat(np.arange(rounds) % 2, len(control))
    bearing = np.degrees(np.arctan2(*control[rows].T[::-1])) + rng.normal(0, 3 / 3600, len(rows))
    direction = (bearing + 180 * faces + (0.5 - faces) * two_c / 3600) % 360
    length = np.hypot(*control[rows].T)
    return rows, direction, length + rng.normal(0, 0.002 + 2e-6 * length) if distances else length * np.nan


def freestation(rng, count=4, error=0.0, **options):
    control = ring(rng, count, 40)
    rows, direction, distance = sights(rng, control, **options)
    known = control + rng.normal(0, 0.002, control.shape)
    known[0] += error
    observations = layer(name=[f"P{row}" for row in rows], direction=direction, distance=distance)
    return {"CONTROL": table(known), "OBSERVATIONS": observations, "ANGLES": 1}


def stakeout(rng, error=0.0):
    return {"DESIGN": table(ring(rng, 8, 30)), "STATION_N": 1 + error, "STATION_E": 2, "ORIENTATION_DEG": 40}
