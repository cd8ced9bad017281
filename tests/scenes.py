"""A sound run of every algorithm, on the samples, for tests that must hold for all of them."""

from qgis.core import QgsApplication

from site_geodesy.plugin import provider

from running import TEMP, run
from truth import SAMPLES

ALGORITHMS = [kind.key for kind in provider.ALGORITHMS]

_SECTIONS = "from_pt,to_pt,dh,length_km\nGPS1,GPS2,4.981,1.2\nGPS2,M1,-2.104,0.8\nM1,GPS1,-2.875,0.9\n"
_VECTORS = """[General]
Station=2:?:A:21.0N:105.8E:15.0:?
Station=2:?:B:21.001N:105.8E:15.0:?
Vector=1:?:A:B:10.8:-38.2:103.4:4e-6:0:0:4e-6:0:4e-6:0
"""
_SIGHTS = """from_pt,to_pt,direction,hd
A,B,0,400.001
A,C,36.8700,500.000
A,D,90.0001,299.999
B,A,0,400.000
B,C,270.0002,300.001
B,D,323.1300,499.999
"""
_HEIGHTS = "name,epoch,h_level\n" + "".join(
    f"{name},{cycle},{5 - 0.002 * cycle * place}\n"
    for cycle in (1, 2)
    for place, name in enumerate(["GPS1", "M1", "M2", "M3"])
)


def definition(algorithm):
    return QgsApplication.processingRegistry().algorithmById(f"sitegeodesy:{algorithm}")


def output_names(algorithm):
    return [parameter.name() for parameter in definition(algorithm).destinationParameterDefinitions()]


def temporary_outputs(algorithm):
    return dict.fromkeys(output_names(algorithm), TEMP)


def build_inputs(folder):
    """Each algorithm's inputs, as files in `folder`."""
    import processing

    def imported(sample, algorithm="importpoints", **options):
        target = folder / f"{(SAMPLES / sample).stem}.gpkg"
        return run(algorithm, FILE=SAMPLES / sample, OUTPUT=target, **options)["OUTPUT"]

    def written(name, text):
        (folder / name).write_text(text, encoding="utf-8")
        return folder / name

    tower, plant = imported("keangnam.csv"), imported("synthetic_plant.csv")
    gnss, design = imported("synthetic_site_gnss.csv"), imported("synthetic_site_design.csv")
    calibration = {"INPUT": gnss, "DESIGN": design, "VERTICAL": 1, "TOLERANCE_MM": 15}
    site = run("fitsitegrid", **calibration, OUTPUT=folder / "site.gpkg", GRID=folder / "grid.json")
    model = run("fitzeta", INPUT=plant, EXCLUDE="BM9", MODEL=folder / "zeta.json")["MODEL"]
    logs = [imported(f"synthetic_logs/R{number}.pos") for number in range(1, 5)]
    merged = processing.run("native:mergevectorlayers", {"LAYERS": logs, "OUTPUT": str(folder / "logs.gpkg")})["OUTPUT"]
    rest = run("rtkpositions", INPUT=merged, GRID=site["GRID"], OUTPUT=folder / "rest.gpkg")["OUTPUT"]
    local = run("topocentric", INPUT=tower, OUTPUT=folder / "local.gpkg")
    origin = {name: local[name] for name in ("ORIGIN_LAT", "ORIGIN_LON", "ORIGIN_HEIGHT")}
    return {
        "importpoints": {"FILE": SAMPLES / "keangnam.csv"},
        "importbaselines": {"FILE": written("vectors.asc", _VECTORS)},
        "importobservations": {"FILE": written("typed.csv", _SECTIONS)},
        "exportpoints": {"INPUT": design},
        "topocentric": {"INPUT": tower},
        "fromtopocentric": {"INPUT": local["OUTPUT"], **origin},
        "fitsitegrid": calibration,
        "applysitegrid": {"INPUT": gnss, "GRID": site["GRID"]},
        "helmert": {"INPUT": design, "TARGET": design, "TOLERANCE_MM": 10},
        "checkdistances": {"INPUT": site["OUTPUT"], "DISTANCES": SAMPLES / "synthetic_site_distances.csv"},
        "comparepoints": {"INPUT": site["OUTPUT"], "REFERENCE": design, "TOLERANCE_MM": 15},
        "fitzeta": {"INPUT": plant, "CHECK_FIELD": "use", "EXCLUDE": "BM9", "TOLERANCE_MM": 20, "CELL_SIZE": 200},
        "applyzeta": {"INPUT": plant, "MODEL": model},
        "transferheights": {"INPUT": plant, "BENCHMARK": "BM1", "BENCHMARK_HEIGHT": 14.5937, "MODEL": model},
        "levelnext": {"INPUT": plant, "MODEL": model},
        "deflection": {"INPUT": plant, "EXCLUDE": "BM9"},
        "verticality": {"INPUT": tower, "ALLOWED_RATIO": 1000},
        "settlement": {
            "INPUT": written("heights.csv", _HEIGHTS),
            "POINTS": gnss,
            "REFERENCE": "GPS1",
            "TOLERANCE_MM": 20,
        },
        "displacement": {"INPUT": imported("synthetic_monitoring.csv"), "REFERENCE": "GPS1,GPS2,GPS3,GPS4,GPS5"},
        "adjustbaselines": {
            "BASELINES": imported("synthetic_network_baselines.csv", "importbaselines"),
            "CONTROL": imported("synthetic_network_control.csv"),
        },
        "adjustlevelling": {
            "OBSERVATIONS": written("sections.csv", _SECTIONS),
            "CONTROL": written("benchmarks.csv", "name,h_level\nGPS1,32.0426\n"),
            "POINTS": gnss,
        },
        "adjustnetwork": {
            "OBSERVATIONS": written("sights.csv", _SIGHTS),
            "CONTROL": written("pillars.csv", "name,northing,easting\nA,1000,1000\nB,1400,1000\n"),
        },
        "rtkpositions": {"INPUT": merged, "GRID": site["GRID"]},
        "freestation": {"CONTROL": rest, "OBSERVATIONS": SAMPLES / "synthetic_floor_sights.csv"},
        "stakeout": {
            "DESIGN": imported("synthetic_floor_design.csv"),
            "STATION_N": 5000,
            "STATION_E": 2000,
            "ORIENTATION_DEG": 30,
        },
    }
