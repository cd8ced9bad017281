"""The four forms of a report."""

import re

import numpy as np
import pytest
from qgis.core import QgsExpressionContextUtils, QgsProcessingContext
from qgis.PyQt.QtGui import QImage

from site_geodesy.reports import layout

from product.test_verdicts import GROSS
from reporting.reading import FORMS, lines_of, pdf_pages, text_of, word_file, workbook
from running import TEMP, Log, close, column, layer, names, refused, run, values
from zeta.test_heights import noisy_site, survey

TITLES = {
    "project": "Nhà máy Đông Hưởng <b>&amp;",
    "client": "=1+1",
    "company": "Công ty {{ 7*7 }}",
    "checker": "Người kiểm",
}


def titled(algorithm, project, variables, **parameters):
    import processing

    for name, text in variables.items():
        QgsExpressionContextUtils.setProjectVariable(project, f"sitegeodesy_{name}", str(text))
    context, log = QgsProcessingContext(), Log()
    context.setProject(project)
    parameters = {"OUTPUT": TEMP, **parameters, "REPORT": str(parameters["REPORT"])}
    return {**processing.run(f"sitegeodesy:{algorithm}", parameters, feedback=log, context=context), "log": log}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_has_the_layers_figures_and_the_users_words(form, project, tmp_path):
    plan, error = noisy_site(0, 12)
    called = ["Mốc Đ1", "=SUM(A1)", "<i>x</i>&", "$a_b$", "_x0041_", "<?part x?>", "B. → C", *names(5)]
    source = survey(plan, error, name=called)
    done = titled("fitzeta", project, TITLES, INPUT=source, REPORT=tmp_path / f"r.{form}", LANGUAGE=2)
    lines, text = lines_of(done["REPORT"]), text_of(done["REPORT"])
    for name, (zeta, fitted, dz, loo) in zip(called, values(done["OUTPUT"], "zeta", "zeta_fit", "dz_mm", "loo_mm")):
        row = f"{name} {zeta:.4f} {fitted:.4f} {round(dz, 1) + 0:.1f} {round(loo, 1) + 0:.1f}"
        assert any(line.replace("_x005F_", "_").startswith(row) for line in lines), row
    assert [words for words in (*TITLES.values(), "Đo cao GPS") if words not in text] == []
    assert ("Verdict" in done["log"].notes, done["OUTPUT"].fields().field("dz_mm").alias()) == (True, "Deviation (mm)")
    assert done["FINDING"].isascii()


@pytest.mark.parametrize("algorithm", GROSS)
def test_every_report_comes_in_every_form_and_in_order(algorithm, inputs, tmp_path):
    for form in FORMS:
        done = run(algorithm, **inputs[algorithm], REPORT=tmp_path / f"r.{form}")
        lines = lines_of(done["REPORT"])
        assert " ".join(done["FINDING"].split(". →")[0].split()[:4]) in " ".join(lines)
        assert "→" not in " ".join(lines)
        if form != "xlsx":
            order = [lines.index(heading) for heading in ("Checks", "Overview", "Settings")]
            assert order == sorted(order)
    last = pdf_pages(tmp_path / "r.pdf")[-1]
    assert len([line for line in last.splitlines() if line.strip()]) >= 5, last


def test_a_long_pdf_numbers_its_pages_and_repeats_table_heads(tmp_path):
    done = run("fitzeta", INPUT=survey(*noisy_site(0, 300)), METHOD=1, REPORT=tmp_path / "r.pdf")
    pages = pdf_pages(done["REPORT"])
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "Known ζ" in page or not re.search(r"^ *P\d+ +-2[78]\.\d{4} +-2", page, re.MULTILINE)
    assert sum(bool(re.match(r"P\d+ 2[01]\.\d+ 105", line)) for line in lines_of(done["REPORT"])) == 300


@pytest.mark.parametrize("count", range(30, 90, 3))
def test_signatures_never_stand_alone(count, monkeypatch, tmp_path):
    monkeypatch.setattr(layout, "can_draw", lambda: False)  # only to be quick
    last = pdf_pages(
        run("fitzeta", INPUT=survey(*noisy_site(0, count)), METHOD=1, REPORT=tmp_path / "r.pdf")["REPORT"]
    )[-1]
    assert (f"P{count - 1} " in last, "Checked by" in last) == (True, True)


def test_word_has_real_parts_and_excel_real_numbers(keangnam, project, tmp_path):
    logo = QImage(300, 100, QImage.Format.Format_RGB32)
    logo.fill(0x0072B2)
    logo.save(str(tmp_path / "logo.jpg"))
    job = {"INPUT": keangnam, "ALLOWED_MM": 50}
    word = word_file(
        titled("verticality", project, {"logo": tmp_path / "logo.jpg"}, **job, REPORT=tmp_path / "r.docx")["REPORT"]
    )
    assert {"Checks", "Leans"} <= {each.text for each in word.paragraphs if each.style.name == "Heading 1"}
    assert (len(word.inline_shapes), word.inline_shapes[0].width / word.inline_shapes[0].height) == (3, 3)
    assert "NUMPAGES" in word.sections[0].footer._element.xml
    done = run("verticality", **job, REPORT=tmp_path / "r.xlsx")
    heading, *rows = workbook(done["REPORT"])["Leans"].values
    leans = values(done["OUTPUT"], "dp_mm")
    close(sorted(row[heading.index("Δ in plan (mm)")] for row in rows), np.sort(leans[np.isfinite(leans)]), 1e-12)


def test_no_text_becomes_a_formula(project, tmp_path):
    source = survey(*noisy_site(0, 4), name=["=1+1", "+2", "-3", "@A1"])
    book = workbook(titled("fitzeta", project, TITLES, INPUT=source, REPORT=tmp_path / "r.xlsx")["REPORT"])
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}


def test_the_job_can_be_recomputed_from_its_report(inputs, tmp_path):
    done = run("fitzeta", **inputs["fitzeta"], REPORT=tmp_path / "r.html")
    lines = lines_of(done["REPORT"])
    table = lines[lines.index("Input: Points") + 1 :][:26]
    (tmp_path / "again.csv").write_text("\n".join(line.replace(" ", ",").replace("–", "") for line in table))
    assert {"Tolerance (mm) 20", "Excluded points BM9", "Field that marks check points use"} <= set(lines)
    again = run("fitzeta", **{**inputs["fitzeta"], "INPUT": run("importpoints", FILE=tmp_path / "again.csv")["OUTPUT"]})
    close(values(again["OUTPUT"], "h_fit"), values(done["OUTPUT"], "h_fit"), 1e-6)


def test_the_decimal_comma_spares_names(project, tmp_path):
    source = survey(*noisy_site(0, 8), name=[f"A1.{index}" for index in range(8)])
    done = titled(
        "fitzeta", project, {"decimal": ","}, INPUT=source, TOLERANCE_MM=7.5, LANGUAGE=2, REPORT=tmp_path / "r.html"
    )
    text = text_of(done["REPORT"]).rpartition("Site Geodesy")[0]
    assert f"A1.3 {values(done['OUTPUT'], 'zeta')[3]:.4f}".replace("-27.", "-27,").replace("-28.", "-28,") in text
    assert re.findall(r"\S*\d\.\d\S*", re.sub(r"A1\.\d", "", text)) == []
    english = titled("fitzeta", project, {}, INPUT=source, TOLERANCE_MM=7.5, REPORT=tmp_path / "r.html")
    assert "7.5 mm" in text_of(english["REPORT"])


@pytest.mark.parametrize("content", [None, b"not a picture"])
def test_a_bad_logo_is_a_warning(content, keangnam, project, tmp_path):
    if content:
        (tmp_path / "logo.png").write_bytes(content)
    done = titled(
        "verticality",
        project,
        {"logo": tmp_path / "logo.png"},
        INPUT=keangnam,
        ALLOWED_MM=50,
        REPORT=tmp_path / "r.pdf",
    )
    assert ("logo.png" in done["log"].warnings, "logo.png" in text_of(done["REPORT"]), done["VERDICT"]) == (
        True,
        False,
        "ok",
    )


@pytest.mark.parametrize("form", FORMS)
def test_a_table_cut_short_says_so(form, inputs, tmp_path):
    text = text_of(run("rtkpositions", **inputs["rtkpositions"], REPORT=tmp_path / f"r.{form}")["REPORT"])
    assert ("The first 20 of 2400 rows" in text) == (form != "xlsx")


def test_an_unknown_form_is_refused(keangnam, tmp_path):
    refused("verticality", "r.doc", ".docx", INPUT=keangnam, REPORT=tmp_path / "r.doc")


def test_a_levelling_report_has_what_a_client_expects(tmp_path):
    """A loop of three equal sections that misses by 3 mm: each is corrected by -1 mm."""
    sections = layer(from_pt=["A", "B", "C"], to_pt=["B", "C", "A"], dh=[1, 2, -2.997], length_km=[1, 1, 1])
    done = run(
        "adjustlevelling", OBSERVATIONS=sections, CONTROL=layer(name=["A"], h_level=[10]), CLOSURE_MM=10, REPORT=TEMP
    )
    lines = lines_of(done["REPORT"])
    wanted = [
        "Known points 1",
        "New points 2",
        "Closure limit 10 mm/√km",
        "A 10.0000",
        "A B 1.000 1.0000 -1.0 0.9990 1.4",
    ]
    assert [line for line in wanted if line not in lines] == []
    assert all(words in " ".join(lines) for words in ("Weakest point", "not to scale", "Computed by", "3.000 3.0 17.3"))
    assert column(done["OUTPUT"], "name") == ["A", "B", "C"]


def test_a_gnss_report_names_its_zone_and_its_weakest_side(inputs, tmp_path):
    done = run("adjustbaselines", **inputs["adjustbaselines"], RESIDUALS=TEMP, REPORT=tmp_path / "r.html")
    lines, ratios = lines_of(done["REPORT"]), values(done["RESIDUALS"], "ratio")
    start, end = (column(done["RESIDUALS"], name)[np.argmin(ratios)] for name in ("from_pt", "to_pt"))
    assert {
        f"Weakest side {start}–{end}: 1:{ratios.min():.0f}",
        "Central meridian 105°00′",
        "Zone and scale 6°; 0.9996",
    } <= set(lines)
