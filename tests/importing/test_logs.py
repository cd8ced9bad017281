import functools
import operator
import random
from contextlib import suppress
from datetime import datetime, timezone

import pytest

from site_geodesy.geodesy.errors import UserError

import truth
from importing.test_point_lists import read, table
from importing.test_random_tables import damage
from running import close

NOON = datetime(2024, 6, 24, 12, tzinfo=timezone.utc).timestamp()
LEGEND = "% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float)\n"
DEGREES = (
    LEGEND + "%  GPST latitude(deg) longitude(deg) height(m) Q ns\n2024/06/24 12:00:18.000 -0.51 105.25 12.5 1 9\n"
)
XYZ = " ".join(f"{value:.6f}" for value in truth.ecef(-0.51, 105.25, 12.5))


def sentence(body):
    return f"${body}*{functools.reduce(operator.xor, body.encode()):02X}\r\n"


def gga(clock, quality=4, separation="-28.0"):
    return sentence(f"GNGGA,{clock},0030.6000,S,10515.0000,E,{quality},12,0.7,40.5,M,{separation},M,1.0,0001")


@pytest.mark.parametrize(
    "text",
    [
        DEGREES,
        LEGEND
        + "%  UTC ,latitude(deg),longitude(deg),height(m),Q,ns\n2024/06/24 12:00:00.0, -0.51, 105.25, 12.5, 1, 9\n",
        LEGEND
        + "%  JST latitude(d'\") longitude(d'\") height(m) Q ns\n2024/06/24 21:00:00 -0 30 36 105 15 00 12.5 1 9\n",
        f"%  GPST x-ecef(m) y-ecef(m) z-ecef(m) Q ns\n2320 129618.000 {XYZ} 1 9\n",
        gga("120000.00") + sentence("GNRMC,120000.00,A,0030.6,S,10515.0,E,0,0,240624,,,R"),
        sentence("GPZDA,115959.00,24,06,2024,07,00") + gga("120000.00"),
        "Name,Longitude,Latitude,Elevation,Ellipsoidal height,Solution status,Averaging start\n"
        "survey,105.25,-0.51,40.5,12.5,FIX,2024-06-24 19:00:00.0 UTC+07:00\n",
    ],
)
def test_one_epoch_in_every_form(text):
    result = read(text)
    close(table(result, "lat", "lon", "h_ell", "time") * [1e5, 1e5, 1, 1], [[-0.51e5, 105.25e5, 12.5, NOON]], 1e-5)
    assert (result.sheet["name"], result.sheet["quality"], result.warnings) == (["survey"], ["fix"], [])
    assert "h_level" not in [field.name for field in result.sheet.columns]


def test_times_run_on_across_midnight():
    log = gga("235959.00") + gga("000000.00") + sentence("GPZDA,000000.00,25,06,2024,,") + gga("000001.00", 5)
    close(read(log).sheet["time"], [NOON + 43199, NOON + 43200, NOON + 43201], 0)
    close(read(gga("235959.00") + gga("000000.00")).sheet["time"], [86399, 86400], 0)


@pytest.mark.parametrize("text", [DEGREES.replace("ellipsoidal", "geodetic"), gga("120000.00", separation="")])
def test_geoid_heights_are_never_ellipsoidal(text):
    result = read(text)
    assert "h_ell" not in [field.name for field in result.sheet.columns]
    assert "h_ell" in " ".join(result.warnings)


def test_damage_is_counted():
    log = gga("120000.00") + gga("120001.00").replace("10515", "10516") + gga("120002.00") + gga("120003.00")[:40]
    assert "2 damaged or cut-off lines were skipped: 2, 4." in read(log).warnings
    assert read(DEGREES + "2024/06/24 12:00:19.000 -0.51 105.25 1").warnings == [
        "1 damaged or cut-off lines were skipped: 4."
    ]


@pytest.mark.parametrize(
    ("text", "word"),
    [
        (DEGREES.rpartition("2024")[0], "only a header"),
        (DEGREES.replace("latitude(deg)", "e-baseline(m)"), "baselines"),
        (DEGREES.replace("WGS84", "Tokyo"), "Tokyo"),
        (DEGREES + DEGREES.replace("GPST", "UTC"), "several"),
        (sentence("GPGGA,,,,,,0,00,,,M,,M,,"), "no positions"),
    ],
)
def test_unusable_logs_are_named(text, word):
    with pytest.raises(UserError, match=word):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        DEGREES * 3,
        (gga("120000.00") + sentence("GPZDA,120000.00,24,06,2024,,")) * 3,
        "$GPGGA,120000,0030.6,S,10515.0,E,4,9,1,4,M,2,M,,\n" * 3,
    ],
)
def test_damaged_logs_give_a_result_or_a_clear_error(text):
    rng = random.Random(0)
    for _ in range(400):
        with suppress(UserError):
            assert len(read(damage(rng, text.encode())).sheet) > 0
