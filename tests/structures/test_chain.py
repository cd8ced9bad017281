"""False alarms, power and error bars through the whole chain, from observations to the test of the references."""

import numpy as np
import pytest

import trials
import truth
from networks.sighting import ends_of, every_pair, known, on_a_plane
from running import TEMP, close, column, holds_95, layer, names, run, values


def sides(count):
    """A ring with a chord from every other point."""
    ring = [(point, (point + 1) % count) for point in range(count)]
    return np.array(ring + [(point, (point + count // 2) % count) for point in range(0, count, 2)] + ring[:2])


def levelled(rng, places):
    pairs = sides(len(places[0]))
    setups = 1 + np.arange(len(pairs)) % 4
    dh = [np.diff(each[pairs, 2])[:, 0] + rng.normal(0, 0.0003 * np.sqrt(setups)) for each in places]
    rows = [{**ends_of(pairs), "dh": each, "setups": setups} for each in dh]
    return "adjustlevelling", "OBSERVATIONS", rows, {"CONTROL": layer(name=["P0"], h_level=[0]), "SIGMA_MM": 0.3}


def by_gnss(rng, places):
    pairs, frame = sides(len(places[0])), truth.axes(*truth.HANOI[:2])
    vectors = [np.diff(each[pairs], axis=1)[:, 0] @ frame + rng.normal(0, 0.003, (len(pairs), 3)) for each in places]
    rows = [{**ends_of(pairs), **dict(zip(("dx", "dy", "dz"), each.T))} for each in vectors]
    control = layer(truth.place(truth.HANOI, places[0][:1]), "EPSG:4978", name=["P0"])
    return "adjustbaselines", "BASELINES", rows, {"CONTROL": control, "SIGMA_MM": 3, "SIGMA_PPM": 0}


def sighted(rng, places):
    count = len(places[0])
    rows = [on_a_plane(each[:, :2], every_pair(count), rng) for each in places]
    return "adjustnetwork", "OBSERVATIONS", rows, {"CONTROL": known(places[0], range(count)), "DATUM": 1}


def chain(survey, rng, places, references, with_covariance=True, adjusting=None, **options):
    algorithm, name, cycles, settings = survey(rng, places)
    rows = {field: np.concatenate([each[field] for each in cycles]) for field in cycles[0]}
    epochs = np.repeat(names(len(cycles), "CK"), len(cycles[0]["from_pt"]))
    given = {name: layer(**rows, epoch=epochs), **settings, **(adjusting or {})}
    adjusted = run(algorithm, **given, EPOCH_FIELD="epoch", COVARIANCE=TEMP)
    options.update({"COVARIANCE": adjusted["COVARIANCE"]} if with_covariance else {})
    options.update({"MOTION": 1} if survey is sighted else {})
    last = "settlement" if survey is levelled else "displacement"
    return run(last, INPUT=adjusted["OUTPUT"], REFERENCE=",".join(names(references)), **options)


def site(rng, count):
    return np.column_stack([trials.ring(rng, count, 150), rng.uniform(0, 3, count)])


def named_by_cycle(done, count):
    moved, is_reference = values(done["OUTPUT"], "moved", "reference").T
    return (np.nan_to_num(moved) * is_reference).reshape(-1, count)[1:] == 1


@pytest.mark.parametrize("with_covariance", [True, False])
@pytest.mark.parametrize("survey", [levelled, by_gnss, sighted])
def test_a_still_reference_is_seldom_named(survey, with_covariance):
    """Cycles of one run share their base, so the trials are many short runs."""
    rng, named = np.random.default_rng(0), []
    for references in [3, 4, 5, 6, 7, 8] * 8:
        done = chain(survey, rng, [site(rng, references + 1)] * 6, references, with_covariance)
        named += list(named_by_cycle(done, references + 1).any(axis=1))
    assert np.mean(named) <= 0.07


@pytest.mark.parametrize("mover", [0, 2], ids=["the fixed point", "another"])
@pytest.mark.parametrize(("survey", "axis"), [(levelled, 2), (by_gnss, 0), (by_gnss, 2), (sighted, 1)])
def test_a_movement_of_the_stated_size_is_named(survey, axis, mover):
    rng, found = np.random.default_rng(1), []
    for references in (3 + (survey is sighted), 5, 8):  # three cannot tell a turn from a movement
        still, count = site(rng, references + 1), references + 1
        for _ in range(30 if survey is levelled else 12):
            moved = still.copy()
            moved[mover, axis] -= (
                values(chain(survey, rng, [still] * 2, references)["OUTPUT"], "mdb_mm")[count + mover] / 1000
            )
            found += list(named_by_cycle(chain(survey, rng, [still, moved, moved], references), count)[:, mover])
    assert np.mean(found) >= 0.75


def test_the_errors_of_settlement_hold_on_any_datum():
    rng, held = np.random.default_rng(2), []
    for _ in range(60):
        done = chain(levelled, rng, [site(rng, 12)] * 4, 4)
        du_mm, sd_mm = values(done["OUTPUT"], "du_mm", "sd_mm").reshape(4, 12, 2)[1:, 4:].T
        held += list((np.abs(du_mm) <= 2.101 * sd_mm).ravel())  # Student's, for 18 degrees of freedom
    holds_95(held)


def test_the_result_is_the_same_whichever_point_was_fixed():
    places = [site(np.random.default_rng(0), 6)] * 2
    datums = [
        {},
        {"CONTROL": layer(name=["P4"], h_level=[7])},
        {"CONTROL": layer(name=["P1", "P2"], h_level=places[0][1:3, 2]), "DATUM": 1},
    ]
    found = [chain(levelled, np.random.default_rng(3), places, 4, adjusting=each)["OUTPUT"] for each in datums]
    for other in found[1:]:
        close(values(other, "du_mm", "sd_mm", "mdb_mm"), values(found[0], "du_mm", "sd_mm", "mdb_mm"), 1e-6)


@pytest.mark.parametrize("with_covariance", [True, False])
def test_two_points_fixed_in_both_cycles_are_unchecked(with_covariance):
    rng = np.random.default_rng(0)
    still = site(rng, 6)
    control = {"CONTROL": layer(name=names(2), h_level=still[:2, 2])}
    done = chain(levelled, rng, [still] * 2, 4, with_covariance, control, TOLERANCE_MM=20)
    assert (done["VERDICT"], column(done["OUTPUT"], "status")[6:]) == ("warn", ["unchecked"] * 2 + ["ok"] * 4)
    assert "'P0', 'P1' cannot show a movement" in done["log"].warnings


def test_a_blunder_in_a_cycles_adjustment_is_not_green():
    def spoiled(rng, places):
        algorithm, name, rows, settings = levelled(rng, places)
        rows[1]["dh"][5] += 0.01
        return algorithm, name, rows, settings

    rng = np.random.default_rng(0)
    done = chain(spoiled, rng, [site(rng, 8)] * 2, 3, TOLERANCE_MM=30)
    assert (done["VERDICT"], "the adjustment of 'CK1'" in done["log"].warnings) == ("warn", True)
