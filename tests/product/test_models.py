"""The example models and the sample project."""

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProject

from site_geodesy.geodesy.errors import no_progress
from site_geodesy.plugin.menu import MODELS
from site_geodesy.plugin.sample_project import fill_project, run_samples
from tools.package import ROOT

import truth
from running import TEMP, close, column, report_text, run, values, where
from truth import SAMPLES


def run_model(file, /, **parameters):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models" / file))
    assert model.validate()[0]
    outputs = {output.name(): output.description() for output in model.destinationParameterDefinitions()}
    results = run(model, **dict.fromkeys(outputs, TEMP), **parameters)
    return {title: results[name] for name, title in outputs.items()}


def test_the_menu_offers_every_model():
    assert set(MODELS) == {path.name for path in (ROOT / "models").iterdir()}


def test_gps_levelling_from_a_file():
    done = run_model("gps_levelling_qa.model3", file=SAMPLES / "synthetic_plant.csv", check="KT11,KT12")
    assert where(done["Levelled points"], "role", "check") == ["KT11", "KT12"]
    assert "Blunders in the control: BM9" in report_text(done["Report"])


def test_the_deflection_straightens_a_plumb_tower(tmp_path):
    slope = np.array([9, -6]) * truth.SECOND
    plan = np.array([[-400, -400], [-400, 400], [400, 400], [400, -400.0]])
    rows = [
        f"B{i},{lat:.10f},{lon:.10f},{-28 - plan[i] @ slope:.6f}"
        for i, (lat, lon) in enumerate(zip(*truth.on_ground(truth.HANOI, plan)))
    ]
    (tmp_path / "levelled.csv").write_text("\n".join(["name,lat,lon,zeta", *rows]))
    rows = [
        "{},A,{:.6f},{:.6f},{:.6f}".format(rise, *truth.place(truth.HANOI, [*(rise * slope), rise]))
        for rise in (0, 160)
    ]
    (tmp_path / "tower.csv").write_text("\n".join(["epoch,name,X,Y,Z", *rows]))
    done = run_model("corrected_verticality.model3", levelling=tmp_path / "levelled.csv", tower=tmp_path / "tower.csv")
    close(values(done["Leans"], "dp_mm")[1], 0, 0.01)


def test_baselines_to_a_distance_check():
    files = {
        "baselines": "network_baselines",
        "control": "network_control",
        "design": "site_design",
        "distances": "site_distances",
    }
    done = run_model(
        "baselines_to_site_grid.model3",
        drop=True,
        **{name: SAMPLES / f"synthetic_{file}.csv" for name, file in files.items()},
    )
    assert set(column(done["Checked distances"], "status")) == {"ok"}
    assert "Left out 'GPS5–M1'" in report_text(done["Adjustment report"])


def test_a_total_stations_file_to_a_report():
    files = {"file": "synthetic_total_station.gsi", "control": "synthetic_total_station_control.csv"}
    done = run_model(
        "total_station_network.model3", drop=True, **{name: SAMPLES / file for name, file in files.items()}
    )
    close(values(done["Adjusted points"], "northing", "easting", "h_level")[-1], [5110, 2125, 13.7], 0.004)
    assert where(done["Tested observations"], "status", "fail", "from_pt") == ["TR2"]
    assert "Weakest side" in report_text(done["Report"])


def test_levelling_cycles_to_a_settlement_report():
    files = {name: SAMPLES / f"synthetic_settlement_{name}.csv" for name in ("levelling", "marks")}
    done = run_model("settlement_from_levelling.model3", **files, reference="RP1,RP2,RP3,RP4", tolerance=30)
    close(np.nanmin(values(done["Settlement"], "du_mm")), -36 * (1 - np.exp(-212 / 110)), 0.5)
    assert where(done["Settlement"], "status", "fail") == ["M12"]
    assert "kept out of the datum: 'RP1'" in report_text(done["Settlement report"])


@pytest.mark.usefixtures("qgis_new_project")
def test_the_sample_project_has_styled_results_for_every_job(tmp_path):
    jobs = fill_project(QgsProject.instance(), run_samples(tmp_path, no_progress))
    layers = {node.name(): node.layer() for node in jobs.findLayers()}
    assert [group.isVisible() for group in jobs.children()] == [True] + [False] * 7
    assert all(layer.isValid() for layer in layers.values())
    assert layers["Lean vectors ×200"].renderer().classAttribute() == "status"
    assert layers["ζ surface"].renderer().type() == "singlebandpseudocolor"
    assert set(where(layers["Movements: ✗\u00a0Failed"], "moved")) == {"GPS3", "M2", "M3"}
    QgsProject.instance().clear()
