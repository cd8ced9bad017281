"""A synthetic swaying floor with RTK receivers on it, for the tests and the sample."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

RECEIVERS = np.array([[22, 17, 0], [22, -17, 0], [-22, -17, 0], [-22, 17, 0.0]])
WHITE, MULTIPATH = np.array([0.003, 0.003, 0.007]), np.array([0.0015, 0.0015, 0.004])
MULTIPATH_SECONDS = 30.0


@dataclass(frozen=True)
class Logs:
    """Arrays are (epochs, receivers, ...), at 1 Hz, in metres north, east and up from the floor's centre."""

    measured: np.ndarray
    fixed: np.ndarray
    wrong: np.ndarray
    shift: np.ndarray
    twist_sec: np.ndarray


def correlated(rng: np.random.Generator, shape: tuple[int, ...], seconds: float) -> np.ndarray:
    """Gauss-Markov noise of unit variance along the first axis."""
    keep, noise = np.exp(-1 / seconds), rng.normal(size=shape)
    for step in range(1, len(noise)):
        noise[step] = keep * noise[step - 1] + np.sqrt(1 - keep**2) * noise[step]
    return noise


def simulate(seed: int, count: int = 600, noise: float = 1.0, faults: bool = True) -> Logs:
    """50 mm of sway. With `faults`, each receiver has 25 s of float epochs and 10 s of wrong fixes."""
    rng, seconds = np.random.default_rng(seed), np.arange(count)
    periods, phases = rng.uniform([5, 4, 3], [8, 6, 4]), rng.uniform(0, 2 * np.pi, 3)
    north, east, twist_sec = (np.sin(2 * np.pi * seconds[:, None] / periods + phases) * [0.05, 0.025, 40]).T
    plan = (RECEIVERS[:, :2] @ [1, 1j]) * np.exp(1j * np.radians(twist_sec / 3600))[:, None] + (north + 1j * east)[
        :, None
    ]
    measured = np.stack([plan.real, plan.imag, 0 * plan.real], axis=2)
    measured += noise * (
        WHITE * rng.normal(size=measured.shape) + MULTIPATH * correlated(rng, measured.shape, MULTIPATH_SECONDS)
    )
    fixed, wrong = np.ones(plan.shape, bool), np.zeros(plan.shape, bool)
    for receiver in range(len(RECEIVERS) * faults):
        lost, false = rng.choice(np.arange(0, count - 60, 30), 2, replace=False)
        fixed[lost : lost + 25, receiver], wrong[false : false + 10, receiver] = False, True
        measured[lost : lost + 25, receiver] += rng.normal(0, 0.3, 3)
        measured[false : false + 10, receiver] += rng.choice([-1, 1], 3) * rng.uniform(0.05, 0.2, 3)
    return Logs(measured, fixed, wrong, np.column_stack([north, east]), twist_sec)
