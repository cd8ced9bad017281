"""Leaving a bad point out honestly gives a clean verdict on the final fit, and lists it."""

import numpy as np
import pytest

from site_geodesy.layers.compat import new_field

import trials
from product.test_verdicts import GROSS
from running import TEMP, close, column, refused, report_text, run, values


def marked(source, **first_row):
    """The layer with text fields that are filled in its first row only."""
    source.dataProvider().addAttributes([new_field(name, "text") for name in first_row])
    source.updateFields()
    changes = {source.fields().indexOf(name): text for name, text in first_row.items()}
    source.dataProvider().changeAttributeValues({min(source.allFeatureIds()): changes})
    return source


def spoilt(algorithm):
    return getattr(trials, algorithm)(np.random.default_rng(0), error=GROSS[algorithm][0])


@pytest.mark.parametrize("option", [{"EXCLUDE": "P0"}, {"ROLE_FIELD": "use"}, {"EXCLUDE": "P0", "CHECK": "P0"}])
@pytest.mark.parametrize(
    ("algorithm", "field"), [("fitzeta", "dz_mm"), ("fitsitegrid", "dn_mm"), ("helmert", "dn_mm"), ("deflection", "")]
)
def test_an_excluded_point(algorithm, field, option, tmp_path):
    parameters = spoilt(algorithm)
    marked(parameters["INPUT"], use="Excluded", why="mark <b>dug</b> up")
    done = run(algorithm, **parameters, **option, REASON_FIELD="why", REPORT=tmp_path / "r.html")
    assert (done["VERDICT"], done.get("FAILED", 0)) == ("ok", 0)
    assert "mark <b>dug</b> up" in report_text(tmp_path / "r.html")
    if field:
        first = [column(done["OUTPUT"], name)[0] for name in ("role", "status", "reason", "loo_mm")]
        assert first == ["excluded", "unchecked", "mark <b>dug</b> up", None]
        close(values(done["OUTPUT"], field)[0], 100, 8)
        assert done.get("RMS_MM", 0) < 4


@pytest.mark.parametrize(
    ("algorithm", "table", "size"), [("adjustbaselines", "BASELINES", 3), ("adjustlevelling", "OBSERVATIONS", 1)]
)
def test_an_excluded_observation(algorithm, table, size, tmp_path):
    parameters = spoilt(algorithm)
    marked(parameters[table], out="staff not plumb")
    done = run(algorithm, **parameters, EXCLUDE_FIELD="out", RESIDUALS=TEMP, LOOPS=TEMP, REPORT=tmp_path / "r.html")
    assert (done["VERDICT"], done["FAILED"], done["DOF"]) == ("ok", 0, run(algorithm, **parameters)["DOF"] - size)
    assert [column(done["RESIDUALS"], name)[0] for name in ("role", "status")] == ["excluded", "unchecked"]
    assert values(done["RESIDUALS"], "test")[0] > 10
    assert "staff not plumb" in report_text(tmp_path / "r.html")


@pytest.mark.parametrize("algorithm", ["fitzeta", "adjustbaselines"])
def test_a_blunder_dropped_automatically_is_a_warning(algorithm):
    assert run(algorithm, **spoilt(algorithm), DROP_OUTLIERS=True)["VERDICT"] == "warn"


def test_a_role_or_a_name_that_is_unknown_is_refused():
    parameters = spoilt("fitzeta")
    marked(parameters["INPUT"], use="maybe")
    refused("fitzeta", "'maybe'", "'P0'", "excluded", **parameters, ROLE_FIELD="use")
    refused("fitzeta", "'P99'", **parameters, EXCLUDE="P99")
