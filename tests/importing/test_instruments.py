"""Instruments' own files: real ones against an independent decoding, constructed rounds, and damage."""

import json
import re

import numpy as np
import pytest

from site_geodesy.formats import files
from site_geodesy.formats.networks.observations import read_observations
from site_geodesy.formats.tables.reader import Source
from site_geodesy.geodesy.errors import UserError

from running import TEMP, close, column, refused, run, values

STATIONS = (
    "network.gsi ertola_gsi8.gsi rilievo_cr_only.gsi badokr.sdr set1030_cp1251.sdr focus6.sdr sdr20.sdr gpt7000.gts7"
)
STATIONS += " gts210_dms.gts6 gts229_gon_framed.gts6 npl352_gon.raw npl332_dms.raw trav_19leg.rw5"
LEVELS = ["dna03_bffb.gsi", "KOL0708.gsi", "LIH2103.dat", "BOT12210.dat"]
FIELDS = {"direction": "hz_deg", "zenith": "zenith_deg", "slope": "slope_m", "hi": "hi_m", "ht": "ht_m"}


def facts_of(shared, name):
    return json.loads((shared / "instruments/facts.json").read_text(encoding="utf-8"))[name]


@pytest.mark.parametrize("name", STATIONS.split())
def test_total_stations_agree_with_the_facts(shared, name, tmp_path):
    facts, copy = facts_of(shared, name), tmp_path / "download.txt"
    copy.write_bytes((shared / "instruments" / name).read_bytes())
    done = run("importobservations", FILE=copy, REDUCE=False, POINTS=TEMP, CONTROL=TEMP)
    output, slopes = done["OUTPUT"], values(done["OUTPUT"], "slope")
    assert f"Set-ups: {facts['setups']}. Sights: {facts['sights']}." in done["log"].notes
    assert (column(output, "face").count(2), np.isnan(slopes).sum()) == (facts["face2"], facts["without_distance"])
    close(np.nansum(slopes), facts["sum_slope_m"], 1e-3)
    for row, sight in ((0, facts["first"]), (-1, facts["last"])):
        assert [column(output, end)[row] for end in ("from_pt", "to_pt")] == [
            sight["station"] or None,
            sight["target"] or None,
        ]
        expected = [
            np.nan if sight[key] is None or (key == "slope_m" and not sight[key]) else sight[key]
            for key in FIELDS.values()
        ]
        close(values(output, *FIELDS)[row], expected, 1e-6)
    assert not re.search("damaged|does not follow|cut short", done["log"].warnings)


@pytest.mark.parametrize("reduce", [True, False])
@pytest.mark.parametrize("name", LEVELS)
def test_levels_agree_with_the_facts(shared, name, reduce):
    facts, done = facts_of(shared, name), run("importobservations", FILE=shared / "instruments" / name, REDUCE=reduce)
    output, lines = done["OUTPUT"], facts["line_list"]
    is_main = values(output, "is_side") == 0 if facts["intermediate_sights"] else np.ones(output.featureCount(), bool)
    assert (~is_main).sum() == facts["intermediate_sights"]
    for number, line in enumerate(lines.values() if isinstance(lines, dict) else lines, 1):
        rows = np.flatnonzero(is_main & (values(output, "line") == number))
        length = line.get("length_m") or line["back_m"] + line["fore_m"]
        close(
            values(output, "dh", "setups", "length_km")[rows].sum(axis=0),
            [line["dh_m"], line["setups"], length / 1000],
            1e-6,
        )
        assert (column(output, "from_pt")[rows[0]], column(output, "to_pt")[rows[-1]]) == (line["start"], line["end"])
    assert re.findall(r"Line (\d+) .*? by ([\d.]+) mm", done["log"].warnings) == [
        ("8", "0.66"),
        ("11", "664.49"),
    ] * name.startswith("dna")
    assert "damaged" not in done["log"].warnings
    assert not facts.get("cancelled_records") or "cancelled: 19" in done["log"].notes


def test_a_line_with_a_missing_setup_is_not_joined_across_it(shared):
    output = run("importobservations", FILE=shared / "instruments/dna03_bffb.gsi")["OUTPUT"]
    sections = list(zip(column(output, "from_pt"), column(output, "to_pt")))
    assert (("R", "M") in sections, ("G", "U") in sections) == (False, True)


def test_the_means_are_those_of_an_independent_reduction(shared):
    text = (shared / "instruments/network.2d.gkf").read_text(encoding="utf-8")
    expected = np.array(
        re.findall(r'<direction to="\w+" val="([\d.]+)".*?<distance to="\w+" val="([\d.]+)"', text), float
    )
    done = run("importobservations", FILE=shared / "instruments/network.gsi")
    direction, zenith, slope, count = values(done["OUTPUT"], "direction", "zenith", "slope", "n_used").T
    close(direction, 0.9 * expected[:, 0], 0.01 / 3600)
    close(slope * np.sin(np.radians(zenith)), expected[:, 1], 1e-5)
    assert (count.sum(), done["log"].warnings) == (1400, "")


def test_a_nikon_backsight_is_turned_onto_the_circle_of_the_rest(shared):
    done = run("importobservations", FILE=shared / "instruments/npl332_dms.raw")
    close(values(done["OUTPUT"], "direction")[:2], [298.9936111, 268.3847222], 1e-6)
    assert "does not share the zero" in done["log"].warnings


def test_an_sdr_header_may_put_east_first(shared):
    points = run("importobservations", FILE=shared / "instruments/focus6.sdr", POINTS=TEMP)["POINTS"]
    north, east = values(points, "northing", "easting").T  # from 202, point 101 has the azimuth 260.551°
    close(np.degrees(np.arctan2(east[0] - east[2], north[0] - north[2])) % 360, 260.551, 0.01)


TRUE = {"A": (359.9990, 88.0, 80.0), "B": (75.25, 91.5, 140.0), "C": (200.125, 95.0, 60.0)}


def rounds(tmp_path, spoil=lambda line: line):
    """Three rounds on a circle moved by 60°, with a collimation of 8″ and an index error of -5″."""
    lines = ["*410001+0000000000000021 42....+000000000000000S 43....+0000000000001500"]
    for turn in (0, 60, 120):
        for face, names in ((1, "ABC"), (-1, "CBA")):
            for name in names:
                direction, zenith, slope = TRUE[name]
                hz, v = (direction + turn + 90 * (1 - face) + face * 8 / 3600) % 360, (face * zenith - 5 / 3600) % 360
                lines.append(
                    f"*11{len(lines) + 1:04}+{name:0>16} 21.323+{hz * 1e5:016.0f} 22.323+{v * 1e5:016.0f} "
                    f"31..06+{slope * 1e4:016.0f}"
                )
    (tmp_path / "rounds.gsi").write_text("\n".join(map(spoil, lines)) + "\n")
    return run("importobservations", FILE=tmp_path / "rounds.gsi")


def test_rounds_are_reduced_to_the_truth(tmp_path):
    done = rounds(tmp_path)
    close(values(done["OUTPUT"], "direction", "zenith", "slope"), list(TRUE.values()), 1e-5)
    assert (column(done["OUTPUT"], "n_used"), done["log"].warnings) == ([6, 6, 6], "")
    assert all(words in done["log"].notes for words in ("Collimation is +8.0″", "index error -5.0″"))


def test_a_bad_pointing_is_named_and_left_out(tmp_path):
    done = rounds(tmp_path, lambda line: line.replace("+0000000007525222", "+0000000007526722"))
    close(values(done["OUTPUT"], "direction")[1], 75.25, 1 / 3600)
    assert ("S–B on line 3" in done["log"].warnings, column(done["OUTPUT"], "n_used")) == (True, [6, 5, 6])


def test_a_misnamed_target_is_not_meaned(tmp_path):
    done = rounds(tmp_path, lambda line: line.replace("B 21", "A 21") if line.startswith("*110009") else line)
    assert ("S–A on line 9" in done["log"].warnings, sum(column(done["OUTPUT"], "n_used"))) == (True, 18)


def test_a_levels_balance_and_double_readings_are_checked(tmp_path):
    words = [("A", 10, 331, 1.5), ("B", 25, 332, 1.0), ("B", 25, 336, 1.002), ("A", 10, 335, 1.5)]
    lines = [
        f"110002+{name:0>8} 32...8+{far * 1e5:08.0f} {index}.08+{staff * 1e5:08.0f}"
        for name, far, index, staff in words
    ]
    (tmp_path / "level.gsi").write_text("\n".join([*lines, ""]))
    done = run("importobservations", FILE=tmp_path / "level.gsi")
    close(values(done["OUTPUT"], "dh", "length_km"), [[0.499, 0.035]], 1e-9)
    assert all(words in done["log"].warnings for words in ("out of balance", "Double readings"))


@pytest.mark.parametrize("name", [*STATIONS.split(), *LEVELS])
def test_damage_gives_a_warning_or_a_clear_error(shared, name):
    whole = (shared / "instruments" / name).read_bytes()
    whole = whole[: whole.rindex(b"\n", 0, 6000) + 1] if b"\n" in whole[:6000] and len(whole) > 7000 else whole
    sound, rng = read_observations(Source(name, whole), False), np.random.default_rng(0)
    numbers = [field.name for field in sound.sheet.columns if field.name in (*FIELDS, "dh")]
    for trial in range(60):
        at = int(rng.integers(len(whole)))
        is_cut = trial % 2 == 0
        data = (
            whole[:at]
            if is_cut
            else whole[:at]
            + bytes([rng.integers(32, 256), rng.integers(14, 26), rng.integers(32, 256)])
            + whole[at + 3 :]
        )
        try:
            read = read_observations(Source(name, data), False)
            read_observations(Source(name, data), True)
        except UserError:
            continue
        if set(read.warnings) <= set(sound.warnings):  # then every figure must be as it was
            assert is_cut or len(read.sheet) == len(sound.sheet), at
            for field in numbers:
                close(read.sheet[field], np.array(sound.sheet[field])[: len(read.sheet)], 0)


def test_the_size_limits_hold(tmp_path, monkeypatch):
    (tmp_path / "long.gsi").write_text("110001+00000001 21.322+03496940 " * 3000)
    refused("importobservations", "longer than the limit", FILE=tmp_path / "long.gsi")
    monkeypatch.setattr(files, "MAX_FILE_BYTES", 100)
    refused("importobservations", "larger than the limit", FILE=tmp_path / "long.gsi")
