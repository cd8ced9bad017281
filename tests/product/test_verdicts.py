"""One verdict for every job: sound work passes, a gross error never does, and every place shows the same."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition

from site_geodesy.results.verdict import Check, verdict_of

import trials
from running import report_text, run
from scenes import ALGORITHMS, definition, output_names

# For each algorithm with a verdict: a gross error, and what it must give.
GROSS = {
    "fitsitegrid": (np.eye(6)[0][:, None] * 0.1, "fail"),
    "helmert": (np.eye(6)[0][:, None] * 0.1, "fail"),
    "checkdistances": (np.eye(10)[0] * 0.05, "fail"),
    "comparepoints": (np.eye(8)[0] * 0.05, "fail"),
    "fitzeta": (np.eye(10)[0] * 0.1, "fail"),
    "deflection": (np.eye(10)[0] * 0.1, "fail"),
    "verticality": (0.1, "fail"),
    "displacement": (np.eye(10)[1][:, None] * 0.05, "fail"),
    "settlement": (0.03, "fail"),
    "adjustbaselines": (0.1, "fail"),
    "adjustlevelling": (0.05, "fail"),
    "adjustnetwork": (0.05, "fail"),
    "rtkpositions": (0.14, "warn"),
    "freestation": (0.1, "fail"),
    "stakeout": (3000, "warn"),
}


def verdicts(algorithm, seeds, **options):
    make = getattr(trials, algorithm)
    return [run(algorithm, **make(np.random.default_rng(seed), **options))["VERDICT"] for seed in range(seeds)]


def test_every_algorithm_with_a_report_has_a_verdict():
    reporting = {algorithm for algorithm in ALGORITHMS if "REPORT" in output_names(algorithm)}
    assert reporting == set(GROSS) == {each for each in ALGORITHMS if definition(each).outputDefinition("VERDICT")}


@pytest.mark.parametrize("algorithm", GROSS)
def test_nine_in_ten_sound_jobs_are_ok(algorithm):
    found = verdicts(algorithm, 20 if algorithm == "rtkpositions" else 100)
    assert found.count("ok") >= 0.9 * len(found)


@pytest.mark.parametrize("algorithm", GROSS)
def test_a_gross_error_is_never_ok(algorithm):
    error, verdict = GROSS[algorithm]
    assert set(verdicts(algorithm, 5, error=error)) == {verdict}


@pytest.mark.parametrize("algorithm", GROSS)
def test_the_log_the_map_and_the_report_agree(algorithm, tmp_path):
    parameters = getattr(trials, algorithm)(np.random.default_rng(0), error=GROSS[algorithm][0])
    done = run(algorithm, **parameters, REPORT=tmp_path / "r.html")
    word, text = {"fail": "Failed", "warn": "Warning"}[done["VERDICT"]], report_text(tmp_path / "r.html")
    assert f'data-status="{done["VERDICT"]}"' in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert re.search(rf"Verdict: .\s{word}\.", done["log"].notes) and done["OUTPUT"].name().endswith(word)
    assert text.index(word) < text.index("What was checked") < text.index("Could go unseen") < text.index("Surveyed by")


@pytest.mark.parametrize(
    ("main", "other", "verdict"),
    [
        ("ok", "ok", "ok"),
        ("ok", "warn", "warn"),
        ("ok", "unchecked", "warn"),
        ("warn", "ok", "warn"),
        ("unchecked", "warn", "unchecked"),
        ("unchecked", "fail", "fail"),
        ("fail", "ok", "fail"),
    ],
)
def test_the_rule(main, other, verdict):
    assert verdict_of([Check("", "", main, "", is_main=True), Check("", "", other, "")]) == verdict


def test_no_main_check_is_no_pass():
    assert verdict_of([Check("", "", "ok", "")]) == "unchecked"


def test_a_selection_says_how_many_it_left_out(project, tmp_path):
    parameters = trials.fitzeta(np.random.default_rng(0))
    source = project.addMapLayer(parameters["INPUT"])
    source.selectByExpression("name NOT IN ('P1', 'P2')")
    parameters["INPUT"] = QgsProcessingFeatureSourceDefinition(source.id(), True)
    done = run("fitzeta", **parameters, REPORT=tmp_path / "r.html")
    assert done["VERDICT"] == "warn"
    assert all("left out 2" in text for text in (done["log"].warnings, report_text(tmp_path / "r.html")))
