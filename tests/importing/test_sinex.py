"""SINEX written from a known covariance, in each of its forms, and the covariance table that comes of it."""

import numpy as np
import pytest

import truth
from running import TEMP, close, column, layer, refused, run, values

ECEF = truth.place(truth.HANOI, [[0, 0, 0], [300, 0, 2], [0, 400, 5]])
ROOT = np.random.default_rng(0).normal(0, 0.001, (9, 12))
COVARIANCE = ROOT @ ROOT.T


def sinex(day, form="L COVA", ecef=ECEF):
    errors = np.sqrt(COVARIANCE.diagonal())
    correlation = COVARIANCE / np.outer(errors, errors) + np.diag(errors - 1)
    matrix = {"COVA": COVARIANCE, "CORR": correlation, "INFO": np.linalg.inv(COVARIANCE)}[form[2:]]
    lines = ["%=SNX 2.02 XYZ", "+SOLUTION/STATISTICS", " NUMBER OF DEGREES OF FREEDOM 5000", " VARIANCE FACTOR 4.0"]
    lines += ["-SOLUTION/STATISTICS", "+SOLUTION/ESTIMATE", "*INDEX TYPE"]
    for row, (value, error) in enumerate(zip(ecef.ravel(), errors)):
        what = f"STA{'XYZ'[row % 3]}   ST0{row // 3}  A    1 26:{day:03}:43200 m    2"
        lines.append(f"{row + 1:6} {what} {value:21.14E} {error:.5E}")
    lines += ["-SOLUTION/ESTIMATE", f"+SOLUTION/MATRIX_ESTIMATE {form}"]
    for row in range(9):
        first, end = (0, row + 1) if form[0] == "L" else (row, 9)
        for start in range(first, end, 3):
            terms = " ".join(f"{term:21.14E}" for term in matrix[row, start : min(start + 3, end)])
            lines.append(f"{row + 1:6}{start + 1:6} {terms}")
    return "\n".join([*lines, f"-SOLUTION/MATRIX_ESTIMATE {form}", "%ENDSNX", ""])


@pytest.mark.parametrize("form", ["L COVA", "U COVA", "L CORR", "U INFO"])
def test_each_form_of_the_matrix(form, tmp_path):
    (tmp_path / "a.snx").write_text(sinex(32, form))
    done = run("importpoints", FILE=tmp_path / "a.snx", COVARIANCE=tmp_path / "q.gpkg")
    close(values(done["OUTPUT"], "ecef_x", "ecef_y", "ecef_z"), ECEF, 1e-6)
    assert column(done["OUTPUT"], "epoch") == ["2026-02-01"] * 3
    terms = np.array(" ".join(column(done["COVARIANCE"], "cofactors")).split(), float)
    close(4 * terms, COVARIANCE[np.tril_indices(9)], 1e-13)
    up = truth.axes(*truth.HANOI[:2])[2]
    close(values(done["OUTPUT"], "sd_u_mm")[0], 1000 * np.sqrt(up @ COVARIANCE[:3, :3] @ up), 1e-6)


def test_several_solutions_in_each_way(tmp_path):
    first, second, both = (tmp_path / name for name in ("a.snx", "b.snx", "both.txt"))
    for path, text in ((first, sinex(1)), (second, sinex(31)), (both, sinex(31) + sinex(1))):
        path.write_text(text)
    for given in ({"FILE": both}, {"FILE": f"{first};{second}"}, {"FILE": first, "MORE_FILES": [str(second)]}):
        assert column(run("importpoints", **given)["OUTPUT"], "epoch") == ["2026-01-01"] * 3 + ["2026-01-31"] * 3
    refused("importpoints", "given twice", FILE=first, MORE_FILES=[str(both)])


@pytest.mark.parametrize("line", range(1, 37))
def test_a_file_cut_short_or_damaged_is_refused(line, tmp_path):
    lines = sinex(1).splitlines()
    (tmp_path / "a.snx").write_text("\n".join(lines[:line]))
    refused("importpoints", "a.snx", FILE=tmp_path / "a.snx")
    if "E-0" in lines[line]:
        (tmp_path / "a.snx").write_text(
            "\n".join([*lines[:line], lines[line].replace("E-0", "?-0"), *lines[line + 1 :]])
        )
        refused("importpoints", f"Line {line + 1} ", FILE=tmp_path / "a.snx")


def test_a_covariance_table_must_suit_the_points(tmp_path):
    (tmp_path / "a.snx").write_text(sinex(1) + sinex(2))
    read = run("importpoints", FILE=tmp_path / "a.snx", COVARIANCE=TEMP)
    table = {name: column(read["COVARIANCE"], name) for name in read["COVARIANCE"].fields().names()}
    for words, change in (
        ("lacks the cycles", {"epoch": ["1"] * 9 + ["2"] * 9}),
        ("'ST02'", {"name": [name.replace("ST02", "X") for name in table["name"]]}),
        ("may have been cut", {"cofactors": [text[:80] for text in table["cofactors"]]}),
        ("newer", {"format": ["site-geodesy-covariance 2"] * 18}),
    ):
        refused("displacement", words, INPUT=read["OUTPUT"], COVARIANCE=layer(**{**table, **change}))
