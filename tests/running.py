"""Making layers, running algorithms through `processing.run`, and reading what they give."""

import html
import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from site_geodesy.layers.compat import is_null, new_field

from truth import geodetic

TEMP = "TEMPORARY_OUTPUT"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings = "", ""

    def pushInfo(self, text):
        self.notes += text + "\n"

    def pushWarning(self, text):
        self.warnings += text + "\n"


def run(algorithm, log=None, **parameters):
    """The results, with the log under "log"."""
    import processing

    log = log or Log()
    plain = {name: _plain(value) for name, value in parameters.items()}
    name = f"sitegeodesy:{algorithm}" if isinstance(algorithm, str) else algorithm
    return {**processing.run(name, {"OUTPUT": TEMP, **plain}, feedback=log), "log": log}


def _plain(value):
    return str(value) if isinstance(value, Path) else value.item() if isinstance(value, np.generic) else value


def refused(algorithm, *words, **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, **parameters)
    message = str(caught.value)
    assert "Traceback" not in message, message
    for word in words:
        assert word in message, message


def layer(coordinates=None, crs="EPSG:4326", **columns):
    """A scratch layer of points, or a table where there are no coordinates."""
    kind = "None" if coordinates is None else "PointZ" if np.shape(coordinates)[-1] == 3 else "Point"
    made = QgsVectorLayer(kind, "survey", "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    columns = {name: np.asarray(values, object).tolist() for name, values in columns.items()}
    kinds = {
        name: "text" if any(isinstance(value, str) for value in values) else "real" for name, values in columns.items()
    }
    made.dataProvider().addAttributes([new_field(name, kind) for name, kind in kinds.items()])
    made.updateFields()
    features = []
    for index in range(len(coordinates) if coordinates is not None else len(next(iter(columns.values())))):
        feature = QgsFeature(made.fields())
        feature.setAttributes([_attribute(values[index]) for values in columns.values()])
        if coordinates is not None:
            feature.setGeometry(QgsGeometry(QgsPoint(*map(float, coordinates[index]))))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    return made


def _attribute(value):
    if isinstance(value, str):
        return str(value)
    return None if value is None or np.isnan(value) else float(value)


def ecef_layer(xyz, **columns):
    """A WGS 84 layer with h_ell, from geocentric coordinates."""
    lat, lon, h = geodetic(xyz)
    return layer(np.column_stack([lon, lat]), h_ell=h, **columns)


def names(count, prefix="P"):
    return [f"{prefix}{index}" for index in range(count)]


def opened(output):
    return output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output), "output", "ogr")


def column(output, field):
    return [None if is_null(feature[field]) else feature[field] for feature in opened(output).getFeatures()]


def values(output, *fields):
    """Numbers with NaN for NULL: a vector for one field, else a column for each."""
    table = np.array([column(output, field) for field in fields], float).T
    return table[:, 0] if len(fields) == 1 else table


def where(output, field, wanted=True, key="name"):
    return [name for name, value in zip(column(output, key), column(output, field)) if value == wanted]


def vertices(output):
    return [
        np.array([(v.x(), v.y()) for v in feature.geometry().vertices()]) for feature in opened(output).getFeatures()
    ]


def report_text(path):
    page = re.sub(r"<(svg|style)\b.*?</\1>", "", Path(path).read_text(encoding="utf-8"), flags=re.DOTALL)
    return html.unescape(re.sub(r"<[^>]+>", " ", page))


def close(actual, expected, within):
    np.testing.assert_allclose(actual, np.broadcast_to(expected, np.shape(actual)), rtol=0, atol=within)


def holds_95(held, most=0.98):
    """What is called 95 % must hold the truth in 90 to 98 % of seeded trials."""
    assert 0.9 <= np.mean(held) <= most, np.mean(held)
