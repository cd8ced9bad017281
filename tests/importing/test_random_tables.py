"""Seeded property tests: tables in random forms read back, and damaged files never crash."""

import random
import unicodedata
from contextlib import suppress

import pytest

from site_geodesy.formats.points.model import Options
from site_geodesy.formats.points.reader import read_points
from site_geodesy.formats.tables.reader import Source
from site_geodesy.geodesy.errors import UserError

from running import close
from truth import DATA, SAMPLES

HEADERS = {
    "name": ["name", "Point", "Tên điểm", "TEN MOC", "Số hiệu điểm"],
    "epoch": ["Cycle", "Chu kỳ", "chu ky"],
    "lat": ["Latitude", "Vĩ độ", "B", "lat (deg)"],
    "lon": ["LONGITUDE", "Kinh độ", "L", "lon (deg)"],
    "northing": ["Northing", "X (Bắc)", "north (m)"],
    "easting": ["Easting", "Y (Đông)", "east (m)"],
    "h_ell": ["h_ell", "Độ cao trắc địa (m)", "Ellipsoidal height"],
}
# The bytes of these letters in TCVN 5712, as glibc's iconv gives them.
TCVN3 = dict(zip("êđểốệỳĩộắĐôịảọườậ°", b"\xaa\xae\xd3\xe8\xd6\xfa\xdc\xe9\xbe\xa7\xab\xde\xb6\xe4\xad\xea\xcb\xb0"))


def encode(text, encoding):
    if encoding == "tcvn3":
        return bytes(TCVN3.get(letter) or ord(letter) for letter in text)
    if encoding == "cp1258":
        return b"".join(map(in_cp1258, text))
    return unicodedata.normalize("NFD", text).encode() if encoding == "decomposed" else text.encode(encoding)


def in_cp1258(letter):
    with suppress(UnicodeEncodeError):
        return letter.encode("cp1258")
    parts = unicodedata.normalize("NFD", letter)
    tone = next(part for part in parts if part in "\u0300\u0301\u0303\u0309\u0323")
    return (unicodedata.normalize("NFC", parts.replace(tone, "")) + tone).encode("cp1258")


def write_angle(degrees, form, letters):
    seconds = round(abs(degrees) * 3600, 5)
    parts = (int(seconds // 3600), int(seconds % 3600 // 60), seconds % 60)
    sign = "-" * (degrees < 0)
    return {
        "decimal": f"{degrees:.10f}",
        "marks": sign + "{}°{:02}'{:08.5f}\"".format(*parts),
        "letters": "{}°{:02}'{:08.5f}\"".format(*parts) + letters[degrees < 0],
        "spaces": sign + "{} {:02} {:08.5f}".format(*parts),
    }[form]


def write_table(rng, rows):
    encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "decomposed", "cp1258", "tcvn3"])
    separator = rng.choice([",", ";", "\t", "   ", " | "])
    comma, group, angle_form = (
        rng.random() < 0.5,
        rng.random() < 0.4,
        rng.choice(["decimal", "marks", "letters", "spaces"]),
    )
    minus = "−" if encoding.startswith("utf") and rng.random() < 0.3 else "-"

    def cell(field, value):
        if isinstance(value, str):
            return value
        if field in ("lat", "lon"):
            text = write_angle(value, angle_form, "NS" if field == "lat" else "EW")
        else:
            text = f"{value:,.4f}" if group else f"{value:.4f}"
        return (text.translate(str.maketrans(".,", ",.")) if comma else text).replace("-", minus)

    def line(cells):
        quoted = ['"' + text.replace('"', '""') + '"' if separator == "," and "," in text else text for text in cells]
        return f"| {separator.join(quoted)} |" if "|" in separator else separator.join(quoted)

    fields = rng.sample(list(rows[0]), len(rows[0]))
    lines = ["Bảng tọa độ", ""] * rng.randint(0, 1) + [line(["STT"] + [rng.choice(HEADERS[field]) for field in fields])]
    for number, row in enumerate(rows, 1):
        lines += [line([str(number)] + [cell(field, row[field]) for field in fields])] + [""] * (rng.random() < 0.2)
    lines += ["", "Người lập bảng"] * rng.randint(0, 1)
    return encode(rng.choice(["\n", "\r\n", "\r"]).join(lines), encoding)


@pytest.mark.parametrize("seed", range(0, 400, 50))
def test_random_forms_read_back_the_same(seed):
    for rng in map(random.Random, range(seed, seed + 50)):
        ranges = rng.choice([{"lat": 80, "lon": 179}, {"lat": 0.9, "lon": 0.9}, {"northing": 3e6, "easting": 2000}])
        rows = [
            {
                "name": rng.choice(["Mốc ", "GPS-", "00"]) + str(index),
                "epoch": f"CK{index // 2}",
                **{field: round(rng.uniform(-most, most), 4) for field, most in {**ranges, "h_ell": 3000}.items()},
            }
            for index in range(rng.randint(1, 6))
        ]
        data = write_table(rng, rows)
        sheet = read_points(Source("random.txt", data), Options()).sheet
        for field in rows[0]:
            if field in ("name", "epoch"):
                assert sheet[field] == [row[field] for row in rows], data
            else:
                close(sheet[field], [row[field] for row in rows], 2e-9)


def damage(rng, data):
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(data) + 1)
        junk = rng.choice([b"", rng.randbytes(3), b'"', b"\n", b",", b"\x00", b"1e999", b"9" * 400, bytes(data[:40])])
        data[start : start + rng.choice([0, 1, 10, len(data)])] = junk
    return bytes(data)


@pytest.mark.parametrize(
    "path", [*sorted((DATA / "typed").iterdir()), SAMPLES / "keangnam.csv"], ids=lambda path: path.name
)
def test_damaged_files_give_a_result_or_a_clear_error(path):
    rng = random.Random(path.name)
    for _ in range(120):
        source = Source(path.name, damage(rng, path.read_bytes()))
        try:
            assert len(read_points(source, Options(layout=rng.choice([0, 0, 0, 1, 2, 3]))).sheet) > 0
        except UserError as error:
            assert str(error).endswith(".")
