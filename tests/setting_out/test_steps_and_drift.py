"""Telling a receiver that was moved from one that wanders with multipath."""

import numpy as np

from site_geodesy.geodesy.setting_out.series import error_of_mean, lasting_step

from running import close


def shifted(size, seconds):
    """Ten minutes at 1 Hz, moving north at an even pace for `seconds` about the middle."""
    north = size * np.clip((np.arange(600) - 299.5) / seconds + 0.5, 0, 1)
    return np.outer(north, [1, 0, 0]) + np.random.default_rng(0).normal(0, 0.001, (600, 3))


def test_five_centimetres_are_a_move_only_if_they_come_at_once():
    assert (lasting_step(shifted(0.05, 1)), lasting_step(shifted(0.05, 60))) == (300, None)


def test_more_than_a_wavelength_is_a_move_however_slow():
    close(lasting_step(shifted(0.3, 60)), 300, 30)


def test_a_position_that_never_changes_has_no_error():
    close(error_of_mean(np.ones((600, 3))), 0, 1e-12)
