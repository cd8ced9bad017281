"""PostGIS, on a throwaway server that listens only on a socket in its own folder."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProviderRegistry, QgsVectorLayer

from running import column, refused, run
from writing.test_second_runs import Saboteur


@pytest.fixture(scope="module")
def server():
    installed = [path.parents[1].name for path in Path("/usr/share/postgresql").glob("*/extension/postgis.control")]
    if not installed:
        pytest.skip("PostGIS is not installed")
    programs, folder = Path("/usr/lib/postgresql", installed[0], "bin"), Path(tempfile.mkdtemp())
    user = "postgres" if os.geteuid() == 0 else None  # the server refuses to run as root
    if user:
        shutil.chown(folder, user)

    def call(program, *arguments):
        subprocess.run([programs / program, *arguments], user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

    call("initdb", "-D", "data", "-U", "surveyor", "-A", "trust", "-E", "UTF8", "--no-sync")
    call("pg_ctl", "-D", "data", "-o", f"-k {folder} -h '' -F", "-w", "start")
    try:
        call("psql", "-h", folder, "-U", "surveyor", "postgres", "-c", "CREATE EXTENSION postgis")
        yield f"dbname='postgres' host={folder} user='surveyor'"
    finally:
        call("pg_ctl", "-D", "data", "-m", "immediate", "stop")
        shutil.rmtree(folder)


def source(server, name):
    return f'{server} table="public"."{name}" (geom)'


def tables(server):
    connection = QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(server, {})
    return sorted(each.tableName() for each in connection.tables("public"))


def test_the_inputs_table_is_refused(server, keangnam):
    run("topocentric", INPUT=keangnam, OUTPUT=f"postgis:{source(server, 'points')}")
    points = QgsVectorLayer(source(server, "points"), "points", "postgres")
    for prefix in ("postgis:", "postgres://"):
        refused("verticality", "(INPUT) and", "(OUTPUT) are", INPUT=points, OUTPUT=prefix + source(server, "points"))
    assert len(column(points, "name")) == 12


def test_a_stopped_run_puts_its_table_back(server, keangnam, tmp_path, monkeypatch):
    outputs = {"OUTPUT": f"postgres://{source(server, 'leans')}", "VECTORS": tmp_path / "v.gpkg"}
    run("verticality", INPUT=keangnam, **outputs)
    before, saboteur = tables(server), Saboteur(monkeypatch)
    done = {}
    while "OUTPUT" not in done:
        assert set(column(QgsVectorLayer(source(server, "leans"), "", "postgres"), "allow_mm")) == {None}
        saboteur.at, saboteur.steps = (saboteur.at or 0) + 1, 0
        try:
            done = run("verticality", INPUT=keangnam, ALLOWED_MM=50, **outputs)
        except QgsProcessingException as error:
            assert "cannot be written" in str(error)
        assert tables(server) == before
    assert saboteur.at > 8
    assert set(column(done["OUTPUT"], "allow_mm")) == {None, 50}
